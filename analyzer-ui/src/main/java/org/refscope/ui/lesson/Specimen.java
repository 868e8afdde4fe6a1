package org.refscope.ui.lesson;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.play.Steering;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.experiments.whatif.SearchedVectors;
import org.refscope.codec.study.loss.LossStories;
import org.refscope.codec.study.loss.LossStory;
import org.refscope.codec.study.statistics.BlockStatistics;

/** One of a lesson's streams, open and indexed to its end. */
final class Specimen implements AutoCloseable {
  private static final long CACHE_BYTES = 48L << 20;

  final String name;
  final VideoStream stream;

  /** The mean PSNR against its source; known only if the lesson encoded it. */
  final OptionalDouble qualityDb;

  final LossStories losses;

  private final Optional<BlockAnalyzer> analyzer;
  private final FrameSource frames;
  private final Map<List<Integer>, OptionalLong> measured = new ConcurrentHashMap<>();

  Specimen(String name, Path file, OptionalDouble qualityDb) {
    this.name = name;
    this.qualityDb = qualityDb;
    stream = VideoStream.openIndexed(file);
    losses = LossStories.of(stream);
    analyzer = stream.newBlockAnalyzer();
    frames = new FrameSource(stream, Engine.AUTO, CACHE_BYTES);
  }

  StreamIndex index() {
    return stream.index();
  }

  /** The pictures in decode order. */
  Stream<Picture> pictures() {
    return IntStream.range(0, index().pictureCount()).mapToObj(index()::picture);
  }

  /** The bytes that a player really reads to show some frames; empty unless it is a lab stream. */
  OptionalLong bytesMeasured(List<Integer> shown) {
    return measured.computeIfAbsent(
        shown, wanted -> Steering.bytesMeasured(stream, wanted, share -> {}));
  }

  /** What became of each packet of a picture; nothing unless the stream is a capture. */
  Stream<Reception.State> packetsOf(Picture picture) {
    int number = picture.number();
    return stream.capturedPackets().stream()
        .flatMap(
            packets ->
                IntStream.range(packets.firstRowOf(number), packets.endRowOf(number))
                    .mapToObj(packets.reception()::state));
  }

  LossStory lossOf(Picture picture, Line asker) {
    return losses.about(picture.number()).stream()
        .findFirst()
        .orElseThrow(() -> asker.mistake("no lost packet bears on " + nameOf(picture.number())));
  }

  String nameOf(int picture) {
    return index().names().ofFrame(picture);
  }

  /** {@code asker} is the line that is blamed if the stream cannot tell; so too below. */
  BufferStep bufferOf(Picture picture, Line asker) {
    BufferStep step = picture.buffer();
    if (step == null) {
      throw asker.mistake("the buffer of " + stream.track().codec() + " is not modelled");
    }
    return step;
  }

  /** Lessons name two anchors as short-term pictures in lists, too. */
  MarkingStep markingOf(Picture picture, Line asker) {
    if (bufferOf(picture, asker) instanceof SlotStep) {
      throw asker.mistake(
          stream.codecTitle() + " has slots, and no order counts, marking or lists");
    }
    return requireNonNull(picture.marking());
  }

  SlotStep slotsOf(Picture picture, Line asker) {
    if (bufferOf(picture, asker) instanceof SlotStep step) {
      return step;
    }
    throw asker.mistake(stream.codecTitle() + " has no numbered slots");
  }

  BlockAnalyzer analyzer(Line asker) {
    return analyzer.orElseThrow(
        () ->
            asker.mistake(
                "the blocks of the stream '"
                    + name
                    + "' ("
                    + stream.track().codec()
                    + ") are not analysed"));
  }

  BlockStatistics statisticsOf(Picture picture, Line asker) {
    return new BlockStatistics(analyzer(asker).blocks(picture.number()));
  }

  List<SearchedVectors.Found> searchedIn(Picture picture, Line asker) {
    return SearchedVectors.of(analyzer(asker), picture.number(), frames::frame).vectors();
  }

  @Override
  public void close() {
    stream.close();
    frames.close();
  }
}
