package org.refscope.codec.study.experiments.sandbox;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.encode.LabEncoder;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.experiments.clip.Clips;
import org.refscope.codec.study.experiments.clip.Source;
import org.refscope.codec.study.statistics.Reordering;
import org.refscope.codec.support.files.TemporaryFile;

/**
 * Encodes a written structure over a small copy of the built-in scene. That takes a moment, and
 * gives a real stream with the buffer and order of the full-size one. Use it from one thread.
 */
public final class Sketcher {
  private static final int WIDTH = 256;
  private static final int HEIGHT = 144;

  private final Map<Integer, Frame> frames = new HashMap<>();
  private @Nullable Clip scene;

  /** Throws {@link Refusal} if the structure is impossible. The caller closes the result. */
  public TemporaryFile sketch(Switches switches, BooleanSupplier cancelled) {
    if (scene == null) {
      scene = Clips.resized(Source.open(null), WIDTH, HEIGHT);
    }
    Clip small = scene;
    Clip endless =
        Clips.of(
            small.name(),
            small.video(),
            Integer.MAX_VALUE,
            number -> frames.computeIfAbsent(number % small.frames(), small::frame));
    ByteArrayOutputStream coded = new ByteArrayOutputStream();
    new LabEncoder(endless, switches)
        .encode(
            coded::writeBytes,
            1,
            new LabEncoder.Watcher() {
              @Override
              public boolean isCancelled() {
                return cancelled.getAsBoolean();
              }
            });
    return TemporaryFile.of("sandbox-sketch.lab", coded::writeTo);
  }

  /**
   * What a stream's structure asks of a decoder and an encoder, as pairs of a label and a figure.
   */
  public static List<List<String>> demandsOf(StreamIndex index) {
    Reordering reordering = Reordering.of(index);
    int mostReferences =
        IntStream.range(0, index.pictureCount())
            .map(
                picture ->
                    requireNonNull(index.picture(picture).marking()).after().referenceCount())
            .max()
            .orElse(0);
    return List.of(
        List.of("Reordering delay", Words.counted(reordering.delayFrames(), "frame")),
        List.of("Encoder look-ahead", Words.counted(reordering.lookAheadFrames(), "frame")),
        List.of("Most waiting at once", Words.counted(reordering.mostWaiting(), "picture")),
        List.of("Most references held", Words.counted(mostReferences, "picture")));
  }
}
