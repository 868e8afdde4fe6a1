package org.refscope.codec.study.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
import org.refscope.codec.stream.PictureNames;
import org.refscope.codec.study.statistics.BlockStatistics;

/** Sentences about a buffer of marked pictures. */
public final class MarkingSentences {
  private MarkingSentences() {}

  /** Each slice's lists, one line for each list that has entries. */
  public static List<String> lists(PictureNames names, MarkingStep step) {
    List<String> lines = new ArrayList<>();
    for (SliceLists lists : step.lists()) {
      for (int list = 0; list < 2; list++) {
        ReferenceList references = lists.list(list);
        if (references.size() > 0) {
          String entries =
              IntStream.range(0, references.size())
                  .mapToObj(i -> brief(names, references.get(i)))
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

  /** Such as "P8, B4, POC 2 (missing)", or "none". */
  public static String members(PictureNames names, MarkingStep step, ReferenceSet set) {
    return set.pocs().isEmpty()
        ? "none"
        : set.pocs().stream()
            .map(poc -> member(names, step, poc))
            .collect(Collectors.joining(", "));
  }

  private static String member(PictureNames names, MarkingStep step, int poc) {
    return step.before().entries().stream()
        .filter(
            entry ->
                entry.role() == BufferEntry.Role.PICTURE
                    && entry.isReference()
                    && entry.poc() == poc)
        .map(entry -> names.ofFrame(entry.picture()))
        .findFirst()
        .orElse(
            "POC "
                + poc
                + (generatedPocs(step.after()).contains(poc) ? " (generated)" : " (missing)"));
  }

  private static List<Integer> generatedPocs(BufferState state) {
    return state.entries().stream()
        .filter(BufferEntry::isGenerated)
        .map(BufferEntry::poc)
        .sorted()
        .toList();
  }

  /** All that a picture did to the buffer, a line each. */
  static List<String> of(
      PictureNames names, Picture picture, MarkingStep step, Optional<BlockStatistics> blocks) {
    List<String> lines = new ArrayList<>();
    lines.add("Buffer before: " + contents(names, step.before()));
    picture
        .referenceSets()
        .forEach(
            set ->
                lines.add(
                    set.name() + " (" + set.term() + "): " + members(names, step, set) + "."));
    lines.addAll(lists(names, step));
    blocks.ifPresent(statistics -> lines.addAll(usage(names, step, statistics)));
    step.events().forEach(event -> lines.add(event.describe()));
    lines.add("Buffer after: " + contents(names, step.after()));
    return lines;
  }

  private static List<String> usage(
      PictureNames names, MarkingStep step, BlockStatistics statistics) {
    List<String> lines = new ArrayList<>();
    for (BufferEntry entry : step.referencedEntries()) {
      double share = statistics.shareFrom(entry.picture());
      if (share > 0) {
        lines.add(
            Words.percent(share)
                + " of the picture is predicted from "
                + entry.marking().label()
                + " "
                + names.ofFrame(entry.picture())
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

  /** Such as "short-term I0, P4; long-term none; waiting b3.". */
  public static String contents(PictureNames names, BufferState state) {
    List<BufferEntry> held =
        state.entries().stream().sorted(Comparator.comparingInt(BufferEntry::poc)).toList();
    List<BufferEntry> pictures =
        held.stream().filter(entry -> entry.role() == BufferEntry.Role.PICTURE).toList();
    List<String> base =
        held.stream()
            .filter(entry -> entry.role() == BufferEntry.Role.BASE)
            .map(entry -> names.ofFrame(entry.picture()))
            .toList();
    List<String> waiting =
        pictures.stream()
            .filter(entry -> !entry.isReference())
            .map(entry -> names.ofFrame(entry.picture()))
            .toList();
    List<String> generated = generatedPocs(state).stream().map(poc -> "POC " + poc).toList();
    return group("short-term", marked(names, pictures, Marking.SHORT_TERM))
        + "; "
        + group("long-term", marked(names, pictures, Marking.LONG_TERM))
        + (base.isEmpty() ? "" : "; " + group("base representations", base))
        + (generated.isEmpty() ? "" : "; " + group("generated", generated))
        + "; "
        + group("waiting", waiting)
        + ".";
  }

  private static List<String> marked(
      PictureNames names, List<BufferEntry> entries, Marking marking) {
    return entries.stream()
        .filter(entry -> entry.has(marking))
        .map(entry -> names.of(new Reference(entry, entry.partMarked(marking))))
        .toList();
  }

  private static String group(String title, List<String> members) {
    return title + " " + (members.isEmpty() ? "none" : String.join(", ", members));
  }

  private static String brief(PictureNames names, @Nullable Reference reference) {
    if (reference == null) {
      return "absent";
    }
    if (!reference.exists()) {
      return names.of(reference);
    }
    return names.of(reference) + (reference.isLongTerm() ? " (long-term)" : "");
  }
}
