package org.refscope.codec.format.lab.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.refscope.codec.format.lab.ideas.SceneMemory;
import org.refscope.codec.format.lab.pixels.Kernels;
import org.refscope.codec.format.lab.pixels.Plane;
import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.format.lab.pixels.Sketch;

/** The source frames around the encoder's position, and what changes between them. */
public final class Lookahead {
  /**
   * The most that a square of 8 may differ, summed over its samples, in a picture that stands
   * still.
   */
  private static final int STILL_DIFFERENCE = 24;

  /** Scene analysis looks back over a whole group of pictures, and a little further. */
  private static final int SKETCHES_KEPT = 32;

  private final Clip clip;
  private final int frames;
  private final NavigableMap<Integer, Samples> samples = new TreeMap<>();
  private final NavigableMap<Integer, Sketch> sketches = new TreeMap<>();
  private final Map<Integer, SceneMemory.Change> changes = new HashMap<>();
  private final boolean findsScenes;
  private int loaded;

  public Lookahead(Clip clip, Switches switches) {
    this.clip = clip;
    frames = switches.framesOf(clip.frames());
    findsScenes = !switches.isWritten();
  }

  public int frames() {
    return frames;
  }

  /** Hands a frame to the encoder, and forgets it. */
  public Samples take(int display) {
    Samples frame = samples(display);
    samples.remove(display);
    changes.remove(display);
    return frame;
  }

  Samples samples(int display) {
    for (; loaded <= display; loaded++) {
      Samples frame = Samples.of(clip.frame(loaded), clip.video().format());
      samples.put(loaded, frame);
      if (findsScenes) {
        sketches.put(loaded, new Sketch(frame));
        sketches.headMap(loaded - SKETCHES_KEPT).clear();
      }
    }
    return requireNonNull(samples.get(display));
  }

  Sketch sketch(int display) {
    int inside = Math.max(0, Math.min(display, frames - 1));
    if (inside >= loaded) {
      samples(inside);
    }
    return requireNonNull(sketches.get(inside));
  }

  /** What happens from the frame before to this one. */
  SceneMemory.Change changeAt(int display) {
    return changes.computeIfAbsent(
        display,
        at -> SceneMemory.compare(sketch(at - 2), sketch(at - 1), sketch(at), sketch(at + 1)));
  }

  /** Whether a frame is there, and looks like {@code other} in every square. */
  boolean repeats(int display, Samples other) {
    return display < frames
        && IntStream.range(0, 3)
            .allMatch(plane -> isAlike(samples(display).plane(plane), other.plane(plane)));
  }

  private static boolean isAlike(Plane one, Plane other) {
    for (int y = 0; y < one.height; y += 8) {
      for (int x = 0; x < one.width; x += 8) {
        int at = one.at(x, y);
        if (Kernels.BEST.differenceFromAverage(one.samples, at, at, one.stride, other, at, 8, 8)
            > STILL_DIFFERENCE) {
          return false;
        }
      }
    }
    return true;
  }
}
