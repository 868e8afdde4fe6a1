package org.refscope.codec.study.experiments;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.refscope.codec.format.lab.encode.LabEncoder;
import org.refscope.codec.format.lab.file.Cutter;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.play.FrameSequence;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.play.Steering;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.statistics.BlockStatistics;
import org.refscope.codec.support.files.TemporaryFile;

/** A stream in a temporary file, measured by opening and decoding it as any other file would be. */
public final class Trial implements AutoCloseable {
  private static final long CACHE_BYTES = 64L << 20;

  private final TemporaryFile file;
  private final long bytes;
  private final VideoStream stream;
  private final double encodeSeconds;

  /** A stream whose encoding was not timed. */
  public Trial(byte[] coded) {
    this(coded, 0);
  }

  public Trial(byte[] coded, double encodeSeconds) {
    this.encodeSeconds = encodeSeconds;
    bytes = coded.length;
    file = TemporaryFile.of("trial.stream", out -> out.write(coded));
    try {
      stream = VideoStream.openIndexed(file.path());
    } catch (RuntimeException refused) {
      file.close();
      throw refused;
    }
  }

  public static Trial encode(
      Clip clip, Switches switches, int threads, LabEncoder.Watcher watcher) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    long startNs = System.nanoTime();
    new LabEncoder(clip, switches).encode(out::writeBytes, threads, watcher);
    return new Trial(out.toByteArray(), (double) (System.nanoTime() - startNs) / 1e9);
  }

  /** The same lab stream without some pictures, named by their places in decode order. */
  public Trial withoutPictures(IntPredicate dropped) {
    return new Trial(Cutter.cut(file.path(), dropped, picture -> false));
  }

  /** The same lab stream without one picture's enhancement layer. */
  public Trial withoutEnhancement(int picture) {
    return withoutEnhancements(other -> other == picture);
  }

  public Trial withoutEnhancements(IntPredicate dropped) {
    return new Trial(Cutter.cut(file.path(), picture -> false, dropped));
  }

  /** The bytes that the player really reads from this lab stream to show some frames. */
  public long bytesMeasured(List<Integer> frames) {
    return Steering.bytesMeasured(stream, frames, share -> {}).orElseThrow();
  }

  public VideoStream stream() {
    return stream;
  }

  public List<Picture> pictures() {
    return IntStream.range(0, stream.index().pictureCount())
        .mapToObj(stream.index()::picture)
        .toList();
  }

  public long bytes() {
    return bytes;
  }

  public double encodeSeconds() {
    return encodeSeconds;
  }

  public double decodeSeconds() {
    long startNs = System.nanoTime();
    forEachFrame((frame, number) -> {});
    return (double) (System.nanoTime() - startNs) / 1e9;
  }

  /** Each frame's hash by its display number; of two with one number, the first counts. */
  public NavigableMap<Integer, String> hashes() {
    NavigableMap<Integer, String> hashes = new TreeMap<>();
    forEachFrame(
        (frame, number) ->
            hashes.putIfAbsent(displayOf(stream.index().pictureOfFrame(number)), frame.md5()));
    return hashes;
  }

  public double[] psnrByFrame(Clip source) {
    double[] psnrDb = new double[stream.index().frameCount()];
    forEachFrame((frame, number) -> psnrDb[number] = Psnr.weightedDb(frame, source.frame(number)));
    return psnrDb;
  }

  /** Size and mean quality, of a stream that must be complete and undamaged. */
  public Curve.Point point(Clip source) {
    double[] psnrDb = psnrByFrame(source);
    if (psnrDb.length != source.frames() || !stream.index().problems().isEmpty()) {
      throw new IllegalStateException(
          "an encoding of "
              + source.name()
              + " does not decode cleanly: "
              + stream.index().problems());
    }
    return new Curve.Point(bytes, Arrays.stream(psnrDb).average().orElseThrow());
  }

  /** Among the blocks of the pictures of a type, the share of the area that has a mode. */
  public double shareOf(BlockMode mode, Set<PictureType> types) {
    BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
    return pictures().stream()
        .filter(picture -> types.contains(picture.type()) && !picture.access().isRepeat())
        .mapToDouble(
            picture -> new BlockStatistics(analyzer.blocks(picture.number())).shareOf(mode))
        .average()
        .orElse(Double.NaN);
  }

  public static int displayOf(Picture picture) {
    return requireNonNull(picture.marking()).poc();
  }

  @Override
  public void close() {
    stream.close();
    file.close();
  }

  private void forEachFrame(ObjIntConsumer<Frame> visitor) {
    try (FrameSource source =
            new FrameSource(
                stream,
                Engine.AUTO,
                Math.max(CACHE_BYTES, 12 * stream.sequence().format().sizeBytes()));
        FrameSequence frames =
            new FrameSequence(
                source, IntStream.range(0, stream.index().frameCount()), false, () -> false)) {
      for (FrameSequence.Shown shown = frames.next(); shown != null; shown = frames.next()) {
        visitor.accept(shown.frame(), shown.number());
      }
    }
  }
}
