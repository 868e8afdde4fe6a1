package org.refscope.codec.study.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.refscope.codec.model.ListDerivation;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.SliceDerivation;
import org.refscope.codec.model.Structure;
import org.refscope.codec.model.Weights;
import org.refscope.codec.stream.PictureNames;

/** Sentences about how one slice builds and uses its lists. */
final class ListSentences {
  private static final List<String> PLANES = List.of("Y", "Cb", "Cr");

  private final PictureNames names;
  private final SliceDerivation slice;

  ListSentences(PictureNames names, SliceDerivation slice) {
    this.names = names;
    this.slice = slice;
  }

  List<ListReport.Section> sections() {
    List<ListReport.Section> sections = new ArrayList<>();
    for (int list = 0; list < slice.lists().size(); list++) {
      sections.add(new ListReport.Section("How L" + list + " is built", steps(list)));
    }
    Weights weights = slice.weights();
    if (weights != null) {
      sections.add(new ListReport.Section("Weights", weighting(weights)));
    }
    SliceDerivation.Colocated colocated = slice.colocated();
    if (colocated != null) {
      ListDerivation.Entry entry = colocated.entry();
      String sentence =
          (entry == null ? "None" : nameOf(entry)) + ". " + colocated.why().sentence();
      sections.add(
          new ListReport.Section(
              "Co-located picture", List.of(new Remark("", sentence, colocated.why().source()))));
    }
    List<Remark> notes = new ArrayList<>();
    slice.notes().forEach(note -> notes.add(names.in(note)));
    for (SliceDerivation.FieldList fields : slice.fieldLists()) {
      notes.add(
          plain(
              "L"
                  + fields.list()
                  + " of a "
                  + fields.parity().label()
                  + " field macroblock: "
                  + listed(fields.entries(), false)
                  + "."));
    }
    if (!notes.isEmpty()) {
      sections.add(new ListReport.Section("Notes", notes));
    }
    return sections;
  }

  private List<Remark> steps(int list) {
    ListDerivation derivation = slice.lists().get(list);
    List<ListDerivation.Modification> steps = derivation.modifications();
    List<Remark> sentences = new ArrayList<>();
    sentences.add(
        new Remark(
            "",
            (derivation.spelledOut() ? "All entries: " : "Initial list: ")
                + listed(derivation.initial(), !steps.isEmpty())
                + ". "
                + derivation.order().sentence(),
            derivation.order().source()));
    if (derivation.spelledOut()) {
      sentences.add(
          plain(
              "Active entries: "
                  + listed(derivation.result(), false)
                  + " ("
                  + derivation.length()
                  + ")."));
      return sentences;
    }
    for (ListDerivation.Modification step : steps) {
      String place = "L" + list + "[" + step.index() + "]";
      String effect =
          step.entry().reference() == null
              ? ", which is not in the buffer, so " + place + " has no picture."
              : ", which is " + nameOf(step.entry()) + ". It goes to " + place + ".";
      sentences.add(
          new Remark(
              "",
              "Modification "
                  + (step.index() + 1)
                  + ": "
                  + step.syntax()
                  + " names "
                  + step.meaning()
                  + effect,
              step.index() == steps.size() - 1 ? step.source() : ""));
    }
    sentences.add(
        plain(
            "Result: "
                + listed(derivation.result(), false)
                + ". "
                + (steps.isEmpty() ? "There is no modification, and its" : "Its")
                + " length is "
                + derivation.result().size()
                + " ("
                + derivation.length()
                + ")."));
    return sentences;
  }

  private List<Remark> weighting(Weights weights) {
    List<Remark> sentences = new ArrayList<>(List.of(weights.mode()));
    for (Weights.Explicit entry : weights.explicit()) {
      List<String> scaled = new ArrayList<>();
      for (int plane = 0; plane < entry.planes().size(); plane++) {
        if (!entry.planes().get(plane).isNeutral()) {
          scaled.add(PLANES.get(plane) + " " + formula(entry.planes().get(plane)));
        }
      }
      sentences.add(
          plain(
              placeOf(Structure.FRAME, entry.list(), entry.index())
                  + ": "
                  + (scaled.isEmpty() ? "unchanged" : String.join(", ", scaled))
                  + "."));
    }
    weights.implicit().stream()
        .collect(
            Collectors.groupingBy(
                this::firstOf,
                LinkedHashMap::new,
                Collectors.mapping(this::partner, Collectors.joining("; "))))
        .forEach((first, partners) -> sentences.add(plain(first + " " + partners + ".")));
    return sentences;
  }

  private String firstOf(Weights.Implicit pair) {
    String where =
        pair.fields().isField() ? "In a " + pair.fields().label() + " field macroblock, " : "";
    return where + placeOf(pair.fields(), 0, pair.index0());
  }

  /** Such as "with L1[0] P8: 48/64 and 16/64". */
  private String partner(Weights.Implicit pair) {
    int sum = Weights.IMPLICIT_SUM;
    return "with "
        + placeOf(pair.fields(), 1, pair.index1())
        + ": "
        + (sum - pair.weight1())
        + "/"
        + sum
        + " and "
        + pair.weight1()
        + "/"
        + sum;
  }

  /** Such as "× 59/64 - 2". */
  private static String formula(Weights.Scale scale) {
    String offset =
        scale.offset() == 0 ? "" : (scale.offset() < 0 ? " - " : " + ") + Math.abs(scale.offset());
    return "× "
        + scale.factor()
        + (scale.denominator() == 1 ? "" : "/" + scale.denominator())
        + offset;
  }

  /** Such as "L0[1] P4". */
  private String placeOf(Structure fields, int list, int index) {
    List<ListDerivation.Entry> entries =
        slice.fieldLists().stream()
            .filter(own -> own.parity() == fields && own.list() == list)
            .findFirst()
            .map(SliceDerivation.FieldList::entries)
            .orElse(slice.lists().get(list).result());
    return "L" + list + "[" + index + "] " + nameOf(entries.get(index));
  }

  private String listed(List<ListDerivation.Entry> entries, boolean addressed) {
    return entries.isEmpty()
        ? "empty"
        : entries.stream()
            .map(entry -> describe(entry, addressed))
            .collect(Collectors.joining(", "));
  }

  private String describe(ListDerivation.Entry entry, boolean addressed) {
    Reference reference = entry.reference();
    List<String> details = new ArrayList<>();
    if (reference != null && reference.isLongTerm()) {
      details.add("long-term");
    }
    if ((addressed || reference == null || !reference.exists()) && !entry.address().isEmpty()) {
      details.add(entry.address());
    }
    return nameOf(entry) + (details.isEmpty() ? "" : " (" + String.join(", ", details) + ")");
  }

  private String nameOf(ListDerivation.Entry entry) {
    return entry.reference() == null ? "absent" : names.of(entry.reference());
  }

  private static Remark plain(String sentence) {
    return new Remark("", sentence, "");
  }
}
