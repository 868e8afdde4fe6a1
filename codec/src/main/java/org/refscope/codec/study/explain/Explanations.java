package org.refscope.codec.study.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.ReferenceSet;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.experiments.whatif.SearchedVectors;
import org.refscope.codec.study.statistics.BlockStatistics;

/** Sentences about a picture or a block, for the window and the command line alike. */
public final class Explanations {
  private Explanations() {}

  /** Such as "Picture 18: B frame of 412 bytes, POC 36, shown as frame 18." */
  public static String headline(StreamIndex index, Picture picture) {
    int frame = index.frameOf(picture.number());
    BufferStep step = picture.buffer();
    String shape = picture.structure().isField() ? picture.structure().label() + " field" : "frame";
    return "Picture "
        + picture.number()
        + ": "
        + picture.kind()
        + " "
        + shape
        + " of "
        + picture.location().sizeBytes()
        + " bytes"
        + (step == null ? "" : ", POC " + step.poc())
        + (frame == StreamIndex.NOT_SHOWN ? ", not shown." : ", shown as frame " + frame + ".");
  }

  /** For use in a sentence: "P8" as on the timeline, or "picture 9" if it is never shown. */
  public static String nameOf(StreamIndex index, int picture) {
    return index.frameOf(picture) == StreamIndex.NOT_SHOWN
        ? "picture " + picture
        : index.labelOf(picture);
  }

  /** What is special about a picture: its layers, or why it is not shown. */
  public static List<Remark> remarks(StreamIndex index, Picture picture) {
    List<Remark> remarks = new ArrayList<>();
    WaitingRefresh.at(index, picture).ifPresent(refresh -> remarks.add(refresh.remarkOn(picture)));
    remarks.addAll(picture.remarks());
    layersAndVisibility(index, picture)
        .forEach(sentence -> remarks.add(new Remark("", sentence, "")));
    return remarks;
  }

  /** Such as "POC 8, 4", or "none". */
  public static String members(ReferenceSet set) {
    return set.pocs().isEmpty()
        ? "none"
        : set.pocs().stream().map(String::valueOf).collect(Collectors.joining(", ", "POC ", ""));
  }

  /**
   * A block's report, with the reconstruction vectors that a merge block would have, if the stream
   * lacks them.
   */
  public static BlockReport inspect(
      BlockAnalyzer analyzer, int picture, int x, int y, IntFunction<Frame> frames) {
    BlockReport report = analyzer.inspect(picture, x, y);
    return report.mode() == BlockMode.MERGE
        ? report.with(SearchedVectors.of(analyzer, picture, frames).whatIfAt(x, y))
        : report;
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
                  .map(layer -> "D" + layer.dependency() + "Q" + layer.quality())
                  .collect(Collectors.joining(", "))
              + ".");
    }
    if (layering.showsBaseOnly()) {
      remarks.add(
          layering.extraViews()
              ? "It has further views; pixels and blocks are the base view's."
              : "Pixels and blocks are the base layer's.");
    }
    if (!picture.access().decodable()) {
      remarks.add(
          picture.type() == null
              ? "The decoder gives no frame for it."
              : "It is not played: the stream lacks part of it, or pictures that it refers to.");
    } else if (index.isComplete() && index.frameOf(picture.number()) == StreamIndex.NOT_SHOWN) {
      remarks.add(
          picture.remarks().isEmpty()
              ? "The file's edit list hides it."
              : "It is decoded, but never shown.");
    }
    return remarks;
  }

  /** Each slice's lists, one line for each list that has entries. */
  public static List<String> lists(BufferStep step) {
    List<String> lines = new ArrayList<>();
    for (SliceLists lists : step.lists()) {
      for (int list = 0; list < 2; list++) {
        ReferenceList references = lists.list(list);
        if (references.size() > 0) {
          String entries =
              IntStream.range(0, references.size())
                  .mapToObj(i -> brief(references.get(i)))
                  .collect(Collectors.joining(", "));
          lines.add(
              "List "
                  + list
                  + (step.lists().size() > 1 ? " from slice " + lists.firstSlice() : "")
                  + ": "
                  + entries);
        }
      }
    }
    return lines;
  }

  /** All that a picture did to the buffer, a line each. */
  public static List<String> ofPicture(VideoStream stream, int number) {
    StreamIndex index = stream.index();
    Picture picture = index.picture(number);
    BufferStep step = picture.buffer();
    // Parsing first lets damage inside the slices show below.
    Optional<BlockStatistics> blocks =
        stream.newBlockAnalyzer().map(analyzer -> new BlockStatistics(analyzer.blocks(number)));
    List<String> lines = new ArrayList<>(List.of(headline(index, picture)));
    remarks(index, picture)
        .forEach(
            remark ->
                lines.add(
                    remark.sentence()
                        + (remark.source().isEmpty() ? "" : " (" + remark.source() + ")")));
    stream.whyNoBlocks().ifPresent(lines::add);
    if (step == null) {
      lines.add("Refscope does not model the buffer of " + stream.track().codec() + ".");
    } else {
      lines.add("Buffer before: " + contents(step.before()));
      picture
          .referenceSets()
          .forEach(set -> lines.add(set.name() + " (" + set.term() + "): " + members(set) + "."));
      lines.addAll(lists(step));
      blocks.ifPresent(statistics -> lines.addAll(usage(step, statistics)));
      step.events().forEach(event -> lines.add(event.describe()));
      lines.add("Buffer after: " + contents(step.after()));
    }
    index.problemsOf(number).forEach(problem -> lines.add("Damage: " + problem.message()));
    return lines;
  }

  /** How a block got its vectors, a line each. */
  public static List<String> ofBlock(BlockReport report, String blockName) {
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
      lines.add(
          "Its "
              + blockName
              + ", "
              + report.block().describe()
              + ", is in slice "
              + report.slice()
              + ", has QP "
              + report.qp()
              + " and takes "
              + report.bits()
              + " bits.");
    }
    report.motion().forEach(motion -> lines.add(motion.describe() + " in quarter samples."));
    report.derivation().forEach(step -> lines.add(step.sentence() + " (" + step.source() + ")"));
    report
        .coefficients()
        .forEach(block -> lines.add("Levels of " + block.name() + ": " + block.levels()));
    return lines;
  }

  private static List<String> usage(BufferStep step, BlockStatistics statistics) {
    List<String> lines = new ArrayList<>();
    for (BufferEntry entry : step.referencedEntries()) {
      double share = statistics.shareFrom(entry.picture());
      if (share > 0) {
        lines.add(
            Words.percent(share)
                + " of the picture is predicted from "
                + entry.marking().label()
                + " POC "
                + entry.poc()
                + ".");
      }
    }
    lines.add(
        "Modes: "
            + Arrays.stream(BlockMode.values())
                .filter(mode -> statistics.shareOf(mode) > 0)
                .map(mode -> Words.percent(statistics.shareOf(mode)) + " " + mode.label())
                .collect(Collectors.joining(", "))
            + ".");
    return lines;
  }

  private static String contents(BufferState state) {
    String base = state.basePocs().isEmpty() ? "" : ", base representations " + state.basePocs();
    return "short-term "
        + state.pocs(Marking.SHORT_TERM)
        + ", long-term "
        + state.pocs(Marking.LONG_TERM)
        + base
        + ", waiting "
        + state.waitingPocs()
        + ".";
  }

  private static String brief(@Nullable Reference reference) {
    if (reference == null || !reference.exists()) {
      return "absent";
    }
    return "POC " + reference.poc() + (reference.isLongTerm() ? " (long-term)" : "");
  }
}
