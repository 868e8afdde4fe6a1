package org.refscope.app.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.refscope.codec.ffmpeg.RgbConverter;
import org.refscope.codec.format.h264.decode.H264Decoder;
import org.refscope.codec.format.h264.scan.H264Scanner;
import org.refscope.codec.format.h264.syntax.ExtensionHeader;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.hevc.decode.HevcDecoder;
import org.refscope.codec.format.hevc.scan.HevcScanner;
import org.refscope.codec.format.hevc.scan.HevcState;
import org.refscope.codec.format.mpeg2.Mpeg2Analyzer;
import org.refscope.codec.format.mpeg2.Mpeg2Listing;
import org.refscope.codec.format.mpeg2.Mpeg2Scanner;
import org.refscope.codec.format.mpeg4.Mpeg4Analyzer;
import org.refscope.codec.format.mpeg4.Mpeg4Listing;
import org.refscope.codec.format.mpeg4.Mpeg4Scanner;
import org.refscope.codec.format.vc1.AdvancedProfileScanner;
import org.refscope.codec.format.vc1.Vc1Listing;
import org.refscope.codec.format.vvc.VvcLists;
import org.refscope.codec.format.vvc.scan.VvcScanner;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockTerms;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Picture;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.play.Planner;
import org.refscope.codec.play.UnitMap;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.PictureNames;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.explain.Explanations;
import org.refscope.codec.study.explain.PlanSentences;
import org.refscope.codec.study.findings.DecodingCheck;
import org.refscope.codec.study.findings.Findings;
import org.refscope.codec.study.statistics.Census;
import org.refscope.codec.study.statistics.StatisticsTable;
import org.refscope.codec.study.statistics.StreamSeries;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.files.InputException;

/** Reads one damaged stream; if thorough, does all to it that the window and the commands can. */
final class StreamExercise {
  /** A larger picture rightly needs more time and memory than a case has; its headers are read. */
  private static final int MAX_DECODED_SAMPLES = 1 << 20;

  private static final int MAX_DECODED_PICTURES = 40;

  private final Path file;
  private final Mutator choices;
  private final boolean thorough;

  StreamExercise(Path file, Mutator choices, boolean thorough) {
    this.file = file;
    this.choices = choices;
    this.thorough = thorough;
  }

  /** Returns whether the stream was refused or found damaged. */
  boolean run() throws IOException {
    Format format = Format.of(file.toString());
    return switch (format) {
      case CONTAINER -> asContainer(InputOptions.NONE);
      case LAB, IVF, OBU -> asStream(InputOptions.NONE);
      default -> withStartCodes(format);
    };
  }

  /** Unless the case is thorough, the pictures inside are only indexed. */
  boolean asContainer(InputOptions options) {
    return asFile(options, thorough ? this::lookAtAll : Findings::of);
  }

  private boolean asStream(InputOptions options) {
    return asFile(options, thorough ? this::lookAtAll : StreamExercise::listAndDecode);
  }

  private boolean withStartCodes(Format format) throws IOException {
    boolean damaged = inMemory(format);
    Optional<Layering.Layer> layer = format == Format.H264 ? someLayer() : Optional.empty();
    if (layer.isPresent()) {
      return asStream(InputOptions.NONE.withLayer(layer.get())) || damaged;
    }
    // FFmpeg's probing takes longer than all our own work on a small stream.
    return (thorough && choices.below(3) == 0 && asStream(InputOptions.NONE)) || damaged;
  }

  private boolean inMemory(Format format) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    byte[] none = new byte[0];
    MemoryStream stream =
        MemoryStream.scan(
            format == Format.VC1 ? vc1Frames(bytes) : List.of(bytes),
            sink ->
                switch (format) {
                  case H264 -> new H264Scanner(none, true, sink);
                  case HEVC -> new HevcScanner(none, true, sink);
                  case VVC -> new VvcScanner(none, true, sink);
                  case MPEG2 -> new Mpeg2Scanner(none, true, sink);
                  case MPEG4 -> new Mpeg4Scanner(none, true, sink);
                  default -> new AdvancedProfileScanner(none, true, sink);
                });
    List<Picture> pictures = stream.pictures();
    if (format == Format.MPEG2) {
      pictures.forEach(picture -> Mpeg2Listing.of(picture, stream, true));
      parse(pictures, new Mpeg2Analyzer(stream));
    } else if (format == Format.MPEG4) {
      pictures.forEach(picture -> Mpeg4Listing.of(picture, stream, true));
      parse(pictures, new Mpeg4Analyzer(stream));
    } else if (format == Format.VC1) {
      pictures.forEach(picture -> Vc1Listing.ofAdvancedProfile(picture, stream, true));
    } else if (format == Format.VVC) {
      for (Picture picture : pictures) {
        VvcLists.of(picture, stream);
        picture.remarks();
      }
    } else if (pictures.stream().allMatch(StreamExercise::isSmall)) {
      decode(pictures, format == Format.H264 ? new H264Decoder(stream) : new HevcDecoder(stream));
    }
    return pictures.isEmpty() || !stream.problems().isEmpty();
  }

  private static List<byte[]> vc1Frames(byte[] bytes) {
    List<byte[]> frames = new ArrayList<>();
    int start = 0;
    for (NalUnit unit : NalSplitter.splitUnescaped(bytes)) {
      if (unit.firstByte() == 0x0d || unit.end() == bytes.length) {
        frames.add(Arrays.copyOfRange(bytes, start, unit.end()));
        start = unit.end();
      }
    }
    return frames;
  }

  private static void parse(List<Picture> pictures, BlockAnalyzer analyzer) {
    pictures.stream()
        .filter(StreamExercise::isSmall)
        .limit(MAX_DECODED_PICTURES)
        .forEach(picture -> analyzer.inspect(picture.number(), 0, 0));
  }

  private static void decode(List<Picture> pictures, FrameDecoder decoder) {
    try (decoder) {
      pictures.stream()
          .filter(picture -> picture.access().decodable())
          .limit(MAX_DECODED_PICTURES)
          .forEach(picture -> decoder.decode(picture, (number, frame) -> {}));
      decoder.drain((number, frame) -> {});
    }
  }

  /** The layer of one of the file's SVC slices, or now and then none. */
  private Optional<Layering.Layer> someLayer() throws IOException {
    List<Layering.Layer> layers =
        NalSplitter.split(Files.readAllBytes(file), NalSplitter.START_CODES).stream()
            .filter(unit -> ExtensionHeader.isOfLayerUpTo(unit, Integer.MAX_VALUE))
            .map(unit -> Layering.Layer.ofId(ExtensionHeader.idOf(unit)))
            .toList();
    return layers.isEmpty() || choices.below(5) == 0
        ? Optional.empty()
        : Optional.of(choices.oneOf(layers));
  }

  private boolean asFile(InputOptions options, Consumer<VideoStream> use) {
    try (VideoStream stream = VideoStream.openIndexed(file, options)) {
      StreamIndex index = stream.index();
      index.problems().forEach(problem -> requireNoHiddenFault(problem.message()));
      use.accept(stream);
      return !index.problems().isEmpty();
    } catch (InputException refused) {
      requireNoHiddenFault(refused.getMessage());
      return true;
    }
  }

  private static void listAndDecode(VideoStream stream) {
    List<Picture> pictures = picturesOf(stream);
    pictures.forEach(stream::syntaxOf);
    if (isSmall(stream)) {
      stream.newOwnDecoder().ifPresent(decoder -> decode(pictures, decoder));
    }
  }

  private void lookAtAll(VideoStream stream) {
    StreamIndex index = stream.index();
    List<Picture> pictures = picturesOf(stream);
    Findings.of(stream);
    StreamSeries.ofHeaders(stream);
    new Planner(index, choices.oneOf(List.of(-8.0, -1.0, 2.0, 16.0)), Density.values()[0])
        .planFrom(choices.below(index.frameCount()));
    for (Picture picture : pictures) {
      stream.syntaxOf(picture);
      Explanations.remarks(index, picture);
      Explanations.story(index, picture);
    }
    PlanSentences.unit(UnitMap.of(index, choices.below(pictures.size())), index);
    if (isSmall(stream)) {
      lookAtPixels(stream, choices.oneOf(pictures));
    }
  }

  private static List<Picture> picturesOf(VideoStream stream) {
    return IntStream.range(0, stream.pictureCount()).mapToObj(stream.index()::picture).toList();
  }

  private void lookAtPixels(VideoStream stream, Picture picture) {
    StreamIndex index = stream.index();
    if (index.frameCount() <= MAX_DECODED_PICTURES) {
      DecodingCheck.run(stream, share -> {}, () -> false);
      // That check only parses, unless there are picture hashes to compare.
      stream.newOwnDecoder().ifPresent(decoder -> decode(picturesOf(stream), decoder));
    }
    Explanations.ofPicture(stream, picture.number());
    StatisticsTable.of(Census.ofPicture(stream, stream.newBlockAnalyzer(), picture.number()));
    Engine engine =
        stream.depth() == Depth.BLOCKS && choices.below(2) == 0 ? Engine.OWN : Engine.AUTO;
    try (FrameSource frames = new FrameSource(stream, engine, 32 << 20);
        RgbConverter converter = new RgbConverter(stream.track().appearance())) {
      converter.convert(frames.frame(picture.frameStart()));
      frames.frame(index.pictureOfFrame(choices.below(index.frameCount())).number()).md5();
      stream
          .newBlockAnalyzer()
          .ifPresent(analyzer -> lookAtBlocks(stream.index().names(), analyzer, picture, frames));
    }
  }

  private void lookAtBlocks(
      PictureNames names, BlockAnalyzer analyzer, Picture picture, FrameSource frames) {
    BlockTerms terms = frames.stream().index().vocabulary().blocks();
    BlockMap map = analyzer.blocks(picture.number());
    map.forEachTransform(BlockMap.Region::area);
    int x = choices.below(map.width());
    int y = choices.below(map.height());

    Explanations.ofBlock(
        names,
        Explanations.inspect(names, analyzer, picture.number(), x, y, frames::frame),
        map.blockName(),
        terms);
    analyzer.reconstruct(picture.number(), choices.oneOf(terms.stages()), frames::frame);
  }

  /** The indexer catches every exception, and reports it in these words. */
  private static void requireNoHiddenFault(String message) {
    if (message.contains("indexing stopped here")) {
      throw new IllegalStateException(message.substring(message.indexOf("indexing stopped here")));
    }
  }

  private static boolean isSmall(VideoStream stream) {
    return isSmall(stream.sequence().format())
        && picturesOf(stream).stream().allMatch(StreamExercise::isSmall);
  }

  private static boolean isSmall(Picture picture) {
    if (picture.codecState() instanceof HevcState state) {
      return isSmall(state.firstPps().sps.format) && state.firstPps().unsupportedTool().isEmpty();
    }
    return picture.format() == null || isSmall(picture.format());
  }

  private static boolean isSmall(FrameFormat format) {
    return (long) format.codedWidth() * format.codedHeight() <= MAX_DECODED_SAMPLES;
  }
}
