package org.refscope.codec.lab.ideas;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.function.IntUnaryOperator;
import java.util.List;
import java.util.Map;
import org.refscope.codec.lab.format.Purpose;
import org.refscope.codec.lab.pixels.Sketch;
import java.util.TreeMap;

/**
 * Idea 4, the encoder's half. It finds cuts and partial changes, keeps the first picture of each new
 * scene as long-term, and recognises a scene that comes back.
 */
public final class SceneMemory {
  /** A cut changes at least this share of the picture. */
  private static final double CUT_SHARE = 0.6;

  private static final double PARTIAL_SHARE = 0.03;

  /** A change must be this many times what motion changes in the pictures around it. */
  private static final double SUDDENNESS = 3;

  /** A scene is known if its long-term picture holds this share of the new picture. */
  private static final double KNOWN_SHARE = 0.5;

  /** What happens from one picture to the next. */
  public enum Change {
    NONE,
    PARTIAL,
    CUT
  }

  /**
   * How to code a picture.
   *
   * @param purpose what it is to the scenes
   * @param intra whether nothing in the buffer can predict it
   * @param remembered whether it is stored as long-term
   * @param matches the display numbers of long-term pictures to predict from, the best first
   */
  public record Verdict(Purpose purpose, boolean intra, boolean remembered, List<Integer> matches) {
    public static final Verdict PLAIN = new Verdict(Purpose.PLAIN, false, false, List.of());
  }

  private record Scene(int display, Sketch sketch) {}

  private final int cap;

  /** By long-term index. */
  private final Map<Integer, Scene> scenes = new TreeMap<>();

  /** With a {@code cap} of 0 nothing is remembered, and every cut is coded as intra. */
  public SceneMemory(int cap) {
    this.cap = cap;
  }

  /** Compares a picture with the one displayed before it; the outer two tell a change from motion. */
  public static Change compare(Sketch earlier, Sketch previous, Sketch current, Sketch next) {
    double changed = current.shareNotIn(previous);
    if (changed < PARTIAL_SHARE) {
      return Change.NONE;
    }
    double usual = Math.max(previous.shareNotIn(earlier), next.shareNotIn(current));
    if (changed >= CUT_SHARE && changed - usual >= CUT_SHARE / 2) {
      return Change.CUT;
    }
    return changed < CUT_SHARE && changed > SUDDENNESS * usual && usual < PARTIAL_SHARE ? Change.PARTIAL : Change.NONE;
  }

  /** Judges a P picture, given the last picture before its change. */
  public Verdict judge(Change change, Sketch current, Sketch before) {
    if (change == Change.NONE || (cap == 0 && change == Change.PARTIAL)) {
      return Verdict.PLAIN;
    }
    BitSet changed = change == Change.CUT ? current.allCells() : current.cellsNotIn(before, Sketch.NEAR);
    Map<Integer, Double> held = new TreeMap<>(Comparator.reverseOrder());
    for (Scene scene : scenes.values()) {
      BitSet found = (BitSet) changed.clone();
      found.andNot(current.cellsNotIn(scene.sketch, change == Change.CUT ? Sketch.FAR : Sketch.NEAR));
      held.put(scene.display, (double) found.cardinality() / Math.max(1, changed.cardinality()));
    }
    List<Integer> matches =
        held.entrySet().stream()
            .filter(scene -> scene.getValue() >= KNOWN_SHARE)
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(Map.Entry::getKey)
            .toList();
    if (change == Change.PARTIAL) {
      return new Verdict(Purpose.PARTIAL_CHANGE, false, matches.isEmpty(), matches);
    }
    return matches.isEmpty()
        ? new Verdict(Purpose.NEW_SCENE, true, cap > 0, matches)
        : new Verdict(Purpose.RETURN, false, false, matches);
  }

  /**
   * Remembers a picture, and returns its long-term index. At the cap it takes the place of the one
   * unused for longest; {@code lastUse} gives that by display number.
   */
  public int remember(int display, Sketch sketch, IntUnaryOperator lastUse) {
    int index =
        IntStream.range(0, cap)
            .filter(free -> !scenes.containsKey(free))
            .findFirst()
            .orElseGet(
                () ->
                    Collections.min(
                            scenes.entrySet(), Comparator.comparingInt(scene -> lastUse.applyAsInt(scene.getValue().display)))
                        .getKey());
    scenes.put(index, new Scene(display, sketch));
    return index;
  }

  /** A refresh drops all long-term pictures before its own. */
  public void forgetBefore(int display) {
    scenes.values().removeIf(scene -> scene.display < display);
  }
}
