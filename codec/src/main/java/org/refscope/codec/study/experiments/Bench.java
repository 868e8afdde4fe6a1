package org.refscope.codec.study.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.refscope.codec.format.lab.encode.LabEncoder;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Refusal;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.Frame;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.study.experiments.clip.Clips;
import org.refscope.codec.study.experiments.clip.Source;

/** The clips of an experiment, and the means to encode them. */
public final class Bench {
  /** The quantiser of single encodings. */
  static final int QP = 32;

  /** A clip is held in memory, in at most this share of the heap. */
  private static final int HEAP_SHARE = 3;

  public static final int USUAL_FRAMES = 300;

  public static final int USUAL_STARTS = 4;
  public static final int MAX_STARTS = 16;

  private final List<InputFile> files;
  private final int maxFrames;
  private final int starts;
  private final ObjDoubleConsumer<String> progress;
  private final BooleanSupplier cancelled;
  private int encodings;

  /**
   * With no files, the clip is the built-in scene. Of each, at most {@code maxFrames} are used,
   * from {@code starts} start frames. {@code progress} hears which encoding runs, and how far it
   * is.
   */
  public Bench(
      List<InputFile> files,
      int maxFrames,
      int starts,
      ObjDoubleConsumer<String> progress,
      BooleanSupplier cancelled) {
    if (starts < 1 || starts > MAX_STARTS) {
      throw new Refusal("--starts takes a number from 1 to " + MAX_STARTS);
    }
    this.starts = starts;
    this.cancelled = cancelled;
    this.files = files;
    this.maxFrames = maxFrames;
    this.progress = progress;
    // A wrong name should show now, not after the first clip's minutes.
    files.forEach(file -> file.open().close());
  }

  /** Runs on each clip in turn; the flag tells the first. */
  void forEachClip(BiConsumer<Clip, Boolean> work) {
    for (int i = 0; i < Math.max(1, files.size()); i++) {
      try (Source source = files.isEmpty() ? Source.open(null) : open(i)) {
        long room =
            Runtime.getRuntime().maxMemory() / HEAP_SHARE / source.video().format().sizeBytes();
        work.accept(
            Clips.inMemory(Clips.range(source, 0, (int) Math.min(maxFrames, room))), i == 0);
      }
    }
  }

  /**
   * The clip from its first frames on, one start each, all of one length. A very short one has
   * fewer.
   */
  List<Clip> startsOf(Clip clip) {
    int count = Math.max(1, Math.min(starts, clip.frames() / 2));
    return IntStream.range(0, count)
        .mapToObj(start -> Clips.range(clip, start, clip.frames() - count + 1))
        .toList();
  }

  /** How long each of those is. */
  int framesOf(Clip clip) {
    return startsOf(clip).get(0).frames();
  }

  /** The end of the caption of a table with verdicts. */
  String method() {
    return " Means over "
        + (starts == 1 ? "1 start frame" : "up to " + starts + " start frames")
        + "; the spread is from the least to the most, and a verdict needs a mean larger than its width.";
  }

  /** For work between encodings: throws {@link CancellationException} if it is no longer wanted. */
  void checkpoint() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  boolean usesBuiltInScene() {
    return files.isEmpty();
  }

  /** The A-B-A-B edit of the first two files, if there are two. */
  Optional<Clip> alternating() {
    if (files.size() < 2) {
      return Optional.empty();
    }
    try (Source first = open(0);
        Source second = open(1)) {
      return Optional.of(Clips.inMemory(Clips.alternating(first, second)));
    }
  }

  private Source open(int clip) {
    return Source.open(files.get(clip).path(), files.get(clip).options());
  }

  /** Encodes at {@link #QP}, whatever the switches say. */
  Trial encodeAtFixedQp(Clip clip, Switches switches) {
    return encode(clip, switches.with(Switch.QP, QP), Runtime.getRuntime().availableProcessors());
  }

  Trial encode(Clip clip, Switches switches, int threads) {
    int count = ++encodings;
    return Trial.encode(
        clip,
        switches,
        threads,
        new LabEncoder.Watcher() {
          @Override
          public void coded(int display, Supplier<Frame> reconstruction, double share) {
            progress.accept("Encoding number " + count + ", of " + clip.name(), share);
          }

          @Override
          public boolean isCancelled() {
            return cancelled.getAsBoolean();
          }
        });
  }

  /** A curve for each start. */
  List<Curve> curves(Clip clip, Switches switches) {
    return curves(clip, switches, trial -> {});
  }

  /** {@code observer} sees the first start's encoding at {@link #QP}. */
  List<Curve> curves(Clip clip, Switches switches, Consumer<Trial> observer) {
    List<Curve> curves = new ArrayList<>();
    for (Clip start : startsOf(clip)) {
      curves.add(
          curve(
              start,
              switches,
              (trial, qp) -> {
                if (qp == QP && curves.isEmpty()) {
                  observer.accept(trial);
                }
              }));
    }
    return curves;
  }

  /** {@code observer} sees each encoding with its quantiser. */
  private Curve curve(Clip clip, Switches switches, ObjIntConsumer<Trial> observer) {
    int threads = Runtime.getRuntime().availableProcessors();
    List<Curve.Point> points = new ArrayList<>();
    for (int qp : Curve.QPS) {
      try (Trial trial = encode(clip, switches.with(Switch.QP, qp), threads)) {
        points.add(trial.point(clip));
        observer.accept(trial, qp);
      }
    }
    return new Curve(points);
  }
}
