package org.refscope.codec.format.lab.ideas;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.refscope.codec.format.lab.file.Purpose;
import org.refscope.codec.format.lab.pixels.Sketch;

/**
 * Idea 4, the encoder's half. It finds cuts and partial changes, keeps the first picture of each
 * new scene as long-term, and recognises a scene that comes back.
 */
public final class SceneMemory {
  /** A cut changes at least this share of the picture more than motion does. */
  private static final double CUT_SHARE = 0.3;

  private static final double PARTIAL_SHARE = 0.03;

  /** A change must be this many times what motion changes in the pictures around it. */
  private static final double SUDDENNESS = 3;

  /**
   * Two pictures are of one scene if one holds this share of the other's detail; unrelated ones
   * reach 0.2.
   */
  private static final double KNOWN_SHARE = 0.35;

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

  /**
   * Compares a picture with the one displayed before it; the outer two tell a change from motion.
   */
  public static Change compare(Sketch earlier, Sketch previous, Sketch current, Sketch next) {
    double changed = current.shareNotIn(previous);
    if (changed < PARTIAL_SHARE) {
      return Change.NONE;
    }
    double usual = Math.max(previous.shareNotIn(earlier), next.shareNotIn(current));
    if (changed - usual >= CUT_SHARE && current.detailFoundIn(previous) < KNOWN_SHARE) {
      return Change.CUT;
    }
    return current.shareReplacedSince(previous) > Math.max(PARTIAL_SHARE, SUDDENNESS * usual)
        ? Change.PARTIAL
        : Change.NONE;
  }

  /** Judges a P picture, given the last picture before its change. */
  public Verdict judge(Change change, Sketch current, Sketch before) {
    if (change == Change.NONE || (cap == 0 && change == Change.PARTIAL)) {
      return Verdict.PLAIN;
    }
    Map<Integer, Double> held = new TreeMap<>(Comparator.reverseOrder());
    for (Scene scene : scenes.values()) {
      held.put(
          scene.display,
          change == Change.CUT
              ? current.detailFoundIn(scene.sketch)
              : changeFoundIn(scene.sketch, current, before));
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
                            scenes.entrySet(),
                            Comparator.comparingInt(
                                scene -> lastUse.applyAsInt(scene.getValue().display)))
                        .getKey());
    scenes.put(index, new Scene(display, sketch));
    return index;
  }

  /** The share of the changed region that a long-term picture holds. */
  private static double changeFoundIn(Sketch known, Sketch current, Sketch before) {
    BitSet region = current.cellsNotIn(before);
    int changed = Math.max(1, region.cardinality());
    region.andNot(current.cellsNotIn(known));
    return (double) region.cardinality() / changed;
  }

  /** A refresh drops all long-term pictures before its own. */
  public void forgetBefore(int display) {
    scenes.values().removeIf(scene -> scene.display < display);
  }
}
