package org.refscope.codec.study.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.refscope.codec.model.AnchorStep;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.BlockTerms;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SlotEvent;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.PictureNames;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.experiments.whatif.SearchedVectors;
import org.refscope.codec.study.statistics.BlockStatistics;

/** Sentences about a picture or a block, for the window and the command line alike. */
public final class Explanations {
  private Explanations() {}

  /** Such as "B18: B frame of 412 bytes, picture 20 in decode order, POC 36, shown as frame 18." */
  public static String headline(StreamIndex index, Picture picture) {
    String shape = picture.structure().isField() ? picture.structure().label() + " field" : "frame";
    return index.names().of(picture.number())
        + ": "
        + picture.kind()
        + " "
        + (picture.showsPicture().isPresent() ? "header" : shape)
        + " of "
        + picture.location().sizeBytes()
        + " bytes, picture "
        + picture.number()
        + " in decode order"
        + orderOf(index, picture).map(order -> ", " + order).orElse("")
        + ", "
        + showingOf(index, picture)
        + ".";
  }

  /** Such as "POC 36" or "order hint 4"; empty if the codec codes no such number. */
  public static Optional<String> orderOf(StreamIndex index, Picture picture) {
    String name = index.vocabulary().orderName();
    if (picture.buffer() instanceof MarkingStep step) {
      return Optional.of(name + " " + step.poc());
    }
    return picture.buffer() instanceof SlotStep step && step.orderHint() != SlotStep.NO_ORDER_HINT
        ? Optional.of(name + " " + step.orderHint())
        : Optional.empty();
  }

  private static String showingOf(StreamIndex index, Picture picture) {
    int frame = index.frameOf(picture.number());
    if (frame == StreamIndex.NOT_SHOWN) {
      return "not shown";
    }
    if (picture.showsPicture().isPresent()) {
      return "shows " + index.names().of(picture.showsPicture().getAsInt()) + " as frame " + frame;
    }
    int showing = index.pictureOfFrame(frame).number();
    return showing == picture.frameStart()
        ? "shown as frame " + frame
        : "shown later by " + index.names().of(showing) + " as frame " + frame;
  }

  /** How a picture used and changed the buffer, in its codec's words; nothing without a model. */
  public static List<Remark> story(StreamIndex index, Picture picture) {
    List<Remark> story = new ArrayList<>();
    BufferStep step = picture.buffer();
    if (step instanceof SlotStep slots) {
      story.addAll(SlotSentences.sources(index, picture, slots));
    } else if (step instanceof AnchorStep anchors) {
      story.addAll(AnchorSentences.sources(index.names(), anchors));
    }
    if (step != null) {
      step.events()
          .forEach(event -> story.add(new Remark("", event.sentence() + ".", event.source())));
    }
    return story.stream().map(index.names()::in).toList();
  }

  /** What is special about a picture: its layers, or why it is not shown. */
  public static List<Remark> remarks(StreamIndex index, Picture picture) {
    List<Remark> remarks = new ArrayList<>();
    OpenGop.at(index, picture).ifPresent(gop -> remarks.add(gop.remarkOn(index, picture)));
    remarks.addAll(picture.remarks());
    layersAndVisibility(index, picture)
        .forEach(sentence -> remarks.add(new Remark("", sentence, "")));
    return remarks.stream().map(index.names()::in).toList();
  }

  /**
   * A block's report, with the reconstruction vectors that a merge block would have, if the stream
   * lacks them.
   */
  public static BlockReport inspect(
      PictureNames names,
      BlockAnalyzer analyzer,
      int picture,
      int x,
      int y,
      IntFunction<Frame> frames) {
    BlockReport report = analyzer.inspect(picture, x, y);
    if (report.mode() == BlockMode.MERGE) {
      report = report.with(SearchedVectors.of(analyzer, picture, frames).whatIfAt(x, y));
    }
    return report.reworded(names::in);
  }

  private static List<String> layersAndVisibility(StreamIndex index, Picture picture) {
    List<String> remarks = new ArrayList<>();
    Layering layering = picture.layering();
    // A codec with reference sets speaks of its layers in its own words.
    if (!layering.layers().isEmpty() && picture.referenceSets().isEmpty()) {
      remarks.add(
          (layering.keyPicture() ? "Key picture" : "Picture")
              + " at temporal level "
              + layering.temporalId()
              + ", with layers "
              + layering.layers().stream()
                  .map(Layering.Layer::label)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    if (layering.layers().isEmpty()
        && picture.buffer() instanceof SlotStep
        && layering.temporalId() + layering.spatialId() > 0) {
      remarks.add(
          "It is in temporal layer "
              + layering.temporalId()
              + " and spatial layer "
              + layering.spatialId()
              + ".");
    }
    Layering.Layer decoded = layering.decoded();
    if (decoded != null) {
      remarks.add("Pixels and blocks are those of layer " + decoded.label() + ".");
    }
    if (layering.showsBaseOnly()) {
      remarks.add(
          layering.extraViews()
              ? "It has further views; pixels and blocks are the base view's."
              : "Pixels and blocks are the base layer's.");
    }
    if (!picture.access().decodable()) {
      remarks.add(
          picture.type() == null && picture.buffer() == null
              ? "The decoder gives no frame for it."
              : "It is not played: the stream lacks part of it, or pictures that it refers to.");
    } else if (index.isComplete()
        && index.frameOf(picture.number()) == StreamIndex.NOT_SHOWN
        && !picture.isNotCoded()) {
      remarks.add(
          decoderShows(picture)
              ? "The file's edit list hides it."
              : "It is decoded, but never shown.");
    }
    return remarks;
  }

  private static boolean decoderShows(Picture picture) {
    return picture.buffer() instanceof SlotStep step
        ? step.events().stream().anyMatch(event -> event.change() == SlotEvent.Change.SHOWN)
        : picture.remarks().isEmpty();
  }

  /** All that a picture did to the buffer, a line each. */
  public static List<String> ofPicture(VideoStream stream, int number) {
    StreamIndex index = stream.index();
    Picture picture = index.picture(number);
    BufferStep step = picture.buffer();
    // Parsing first lets damage inside the slices show below.
    Optional<BlockStatistics> blocks =
        stream.newBlockAnalyzer().map(analyzer -> new BlockStatistics(analyzer.blocks(number)));
    PictureNames names = index.names();
    List<String> lines = new ArrayList<>();
    remarks(index, picture).forEach(remark -> lines.add(remark.describe()));
    stream.whyNoBlocks().ifPresent(lines::add);
    lines.addAll(PacketSentences.of(stream, number));
    if (step instanceof MarkingStep marked) {
      lines.addAll(MarkingSentences.of(names, picture, marked, blocks));
    } else if (step instanceof SlotStep slots) {
      lines.add("Slots before: " + SlotSentences.contents(slots.before()));
      story(index, picture).forEach(remark -> lines.add(remark.describe()));
      lines.add("Slots after: " + SlotSentences.contents(slots.after()));
    } else if (step instanceof AnchorStep anchors) {
      lines.add("Anchors before: " + AnchorSentences.contents(names, anchors.before()));
      story(index, picture).forEach(remark -> lines.add(remark.describe()));
      lines.add("Anchors after: " + AnchorSentences.contents(names, anchors.after()));
    } else {
      lines.add("Refscope does not model the buffer of " + stream.track().codec() + ".");
    }
    index.problemsOf(number).stream()
        .filter(
            problem ->
                problem.rule() != Rule.PACKET_LOSS
                    || lines.stream().noneMatch(line -> line.contains(problem.message())))
        .toList()
        .forEach(problem -> lines.add("Damage: " + problem.message()));
    if (step instanceof MarkingStep) {
      lines.addAll(ListReports.lines(ListReports.read(stream, picture)));
    }
    lines.replaceAll(names::in);
    // The headline alone keeps a decode number.
    lines.add(0, headline(index, picture));
    return lines;
  }

  /** How a block got its vectors, a line each. */
  public static List<String> ofBlock(
      PictureNames names, BlockReport report, String blockName, BlockTerms terms) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Block "
            + report.partition().describe()
            + ": "
            + report.type()
            + ", "
            + report.mode().label()
            + ".");
    if (report.mode() != BlockMode.LOST) {
      // Where a codec calls it just a block, the line above has mostly named it.
      boolean named = blockName.equals("block") && report.block().equals(report.partition());
      lines.add(
          (named ? "It" : "Its " + blockName + ", " + report.block().describe() + ",")
              + " is in "
              + terms.container()
              + " "
              + report.slice()
              + ", has "
              + terms.quantiser()
              + " "
              + report.qp()
              + " and takes "
              + Words.counted(report.bits(), "bit")
              + ".");
    }
    report
        .motion()
        .forEach(
            motion ->
                lines.add(names.in(motion.describe()) + " in " + motion.precision().unit() + "."));
    report.candidates().forEach(list -> lines.addAll(CandidateSentences.of(list)));
    report.derivation().forEach(step -> lines.add(step.sentence() + " (" + step.source() + ")"));
    report
        .coefficients()
        .forEach(block -> lines.add("Levels of " + block.name() + ": " + block.levels()));
    lines.addAll(CodingSentences.of(report, blockName, terms));
    return lines;
  }
}
