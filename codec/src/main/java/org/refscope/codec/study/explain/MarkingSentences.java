package org.refscope.codec.study.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.ReferenceSet;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.model.Words;
import org.refscope.codec.study.statistics.BlockStatistics;

/** Sentences about a buffer of marked pictures. */
public final class MarkingSentences {
  private MarkingSentences() {}

  /** Each slice's lists, one line for each list that has entries. */
  public static List<String> lists(MarkingStep step) {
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

  /** Such as "POC 8, 4", or "none". */
  public static String members(ReferenceSet set) {
    return set.pocs().isEmpty()
        ? "none"
        : set.pocs().stream().map(String::valueOf).collect(Collectors.joining(", ", "POC ", ""));
  }

  /** All that a picture did to the buffer, a line each. */
  static List<String> of(Picture picture, MarkingStep step, Optional<BlockStatistics> blocks) {
    List<String> lines = new ArrayList<>();
    lines.add("Buffer before: " + contents(step.before()));
    picture
        .referenceSets()
        .forEach(set -> lines.add(set.name() + " (" + set.term() + "): " + members(set) + "."));
    lines.addAll(lists(step));
    blocks.ifPresent(statistics -> lines.addAll(usage(step, statistics)));
    step.events().forEach(event -> lines.add(event.describe()));
    lines.add("Buffer after: " + contents(step.after()));
    return lines;
  }

  private static List<String> usage(MarkingStep step, BlockStatistics statistics) {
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
