package org.refscope.codec.study.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.AnchorStep;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.SliceDerivation;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Slots;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** Makes {@link ListReport}s, for the window and the command line alike. */
public final class ListReports {
  private ListReports() {}

  /**
   * A report for each slice, or one for the whole picture in a codec without lists. It reads the
   * picture's headers from the file.
   */
  public static List<ListReport> read(VideoStream stream, Picture picture) {
    List<ListReport> slices = new ArrayList<>();
    for (SliceDerivation slice : stream.listsOf(picture)) {
      slices.add(
          new ListReport(
              slice.type(),
              rowsOf(stream.index(), requireNonNull(picture.marking()).listsOf(slice.slice())),
              new ListSentences(stream.index().names(), slice).sections()));
    }
    return slices.isEmpty() ? List.of(fromIndex(stream.index(), picture, 0)) : slices;
  }

  /** What the index knows without reading: of lists, only the result. */
  public static ListReport fromIndex(StreamIndex index, Picture picture, int slice) {
    BufferStep step = picture.buffer();
    if (step == null) {
      return new ListReport("", List.of(), List.of());
    }
    if (step instanceof MarkingStep marked) {
      return new ListReport("", rowsOf(index, marked.listsOf(slice)), List.of());
    }
    List<Remark> story = Explanations.story(index, picture);
    List<Remark> sources = story.subList(0, story.size() - step.events().size());
    return new ListReport(
        "",
        step instanceof SlotStep slots ? rowsOf(index, slots) : rowsOf(index, (AnchorStep) step),
        sources.isEmpty()
            ? List.of()
            : List.of(new ListReport.Section("What it predicts from", sources)));
  }

  /** The sections of each slice, indented; a run of slices that say the same is given once. */
  static List<String> lines(List<ListReport> slices) {
    List<String> lines = new ArrayList<>();
    int first = 0;
    while (first < slices.size()) {
      ListReport report = slices.get(first);
      int last = first;
      while (last + 1 < slices.size() && slices.get(last + 1).equals(report)) {
        last++;
      }
      if (!report.sections().isEmpty()) {
        lines.add(
            (last == first ? "Slice " + first : "Slices " + first + " to " + last)
                + ", type "
                + report.type()
                + ":");
      }
      for (ListReport.Section section : report.sections()) {
        lines.add("  " + section.title());
        section.sentences().forEach(sentence -> lines.add("    " + sentence.describe()));
      }
      first = last + 1;
    }
    return lines;
  }

  private static List<ListReport.Row> rowsOf(StreamIndex index, SliceLists lists) {
    List<ListReport.Row> rows = new ArrayList<>();
    for (int list = 0; list < 2 && lists.list(list).size() > 0; list++) {
      ReferenceList references = lists.list(list);
      rows.add(
          new ListReport.Row(
              "L" + list,
              IntStream.range(0, references.size())
                  .mapToObj(place -> cellOf(index, place, references.get(place)))
                  .toList()));
    }
    return rows;
  }

  private static ListReport.Cell cellOf(
      StreamIndex index, int place, @Nullable Reference reference) {
    if (reference != null && reference.entry().isGenerated()) {
      return new ListReport.Cell(
          String.valueOf(place), index.names().of(reference), "POC " + reference.poc(), null);
    }
    if (reference == null || !reference.exists()) {
      return new ListReport.Cell(
          String.valueOf(place), "absent", reference == null ? "no picture" : "gap", null);
    }
    return new ListReport.Cell(
        String.valueOf(place),
        index.names().of(reference),
        index.vocabulary().orderName() + " " + reference.poc(),
        new Held(reference.entry().picture(), reference.marking().hold(), Held.NO_SLOT));
  }

  private static List<ListReport.Row> rowsOf(StreamIndex index, SlotStep step) {
    List<ListReport.Cell> cells = new ArrayList<>();
    for (SlotStep.Binding binding : step.bindings()) {
      Slots.Content content = step.before().contents().get(binding.slot());
      String detail =
          step.before().names().get(binding.slot())
              + (content.expired() ? ", expired" : "")
              + (binding.signBias() ? ", future" : "");
      Held.Hold hold = content.expired() ? Held.Hold.EXPIRED : Held.Hold.IN_SLOT;
      cells.add(
          content.isEmpty()
              ? new ListReport.Cell(binding.name(), "empty", detail, null)
              : new ListReport.Cell(
                  binding.name(),
                  index.names().of(content.picture()),
                  detail,
                  new Held(content.picture(), hold, binding.slot())));
    }
    return cells.isEmpty() ? List.of() : List.of(new ListReport.Row("", cells));
  }

  private static List<ListReport.Row> rowsOf(StreamIndex index, AnchorStep step) {
    List<ListReport.Row> rows = new ArrayList<>();
    for (String direction : List.of(AnchorStep.FORWARD, AnchorStep.BACKWARD)) {
      List<ListReport.Cell> cells =
          step.links().stream()
              .filter(link -> link.name().equals(direction))
              .map(
                  link ->
                      new ListReport.Cell(
                          "",
                          index.names().of(link.picture(), link.part()),
                          link.part().isField() ? link.part().label() + " field" : "frame",
                          new Held(link.picture(), Held.Hold.ANCHOR, Held.NO_SLOT)))
              .toList();
      if (!cells.isEmpty()) {
        rows.add(new ListReport.Row(direction, cells));
      }
    }
    return rows;
  }
}
