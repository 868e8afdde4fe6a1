package org.refscope.codec.format.vp9.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.refscope.codec.format.vp9.parse.Derivation;
import org.refscope.codec.format.vp9.parse.Mv;
import org.refscope.codec.format.vp9.syntax.Mode;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.model.CandidateList;
import org.refscope.codec.model.Mention;

/** Puts the search for one reference's candidates into a table. */
final class CandidateStory {
  private static final List<String> ROLES = List.of("nearest", "near");

  private final BlockView view;
  private final int previousPicture;

  CandidateStory(BlockView view, int previousPicture) {
    this.view = view;
    this.previousPicture = previousPicture;
  }

  CandidateList of(Derivation.Search search, int which) {
    int mode = view.block.modes[view.part];
    int chosen = mode == Mode.ZERO ? -1 : mode == Mode.NEAR ? 1 : 0;
    List<CandidateList.Entry> entries = new ArrayList<>();
    for (Derivation.Candidate candidate : search.candidates) {
      int place = entries.size();
      String origin = originOf(candidate, which) + (place == 0 ? repeatsOf(search.repeats) : "");
      entries.add(
          new CandidateList.Entry(
              ROLES.get(place),
              List.of(vectorOf(candidate.vector())),
              origin,
              OptionalInt.empty(),
              place == chosen));
    }
    String basis = chosen < 0 ? "ZEROMV" : ROLES.get(chosen);
    if (chosen >= 0 && search.predicted != search.candidates.get(chosen).vector()) {
      basis += ", rounded to quarter samples,";
    }
    CandidateList.Vector predicted = vectorOf(search.predicted);
    CandidateList.Vector result = new CandidateList.Vector(view.mvX(which), view.mvY(which));
    CandidateList.Vector difference =
        mode == Mode.NEW
            ? new CandidateList.Vector(result.x() - predicted.x(), result.y() - predicted.y())
            : null;
    String name = nameOf(view.block.reference(which));
    return new CandidateList(
        "Candidates for " + name,
        entries,
        List.of(new CandidateList.Outcome(name, basis, predicted, difference, result)));
  }

  private String originOf(Derivation.Candidate candidate, int which) {
    Derivation.Source source = candidate.source();
    if (source.kind() == Derivation.Kind.FILLER) {
      return "zero, since no further vector was found";
    }
    String origin = placeOf(source);
    if (source.reference() != view.block.reference(which)) {
      origin +=
          ", which points to "
              + nameOf(source.reference())
              + (source.reversed() ? ", so it is reversed" : "");
    }
    return candidate.vector() == source.vector()
        ? origin
        : origin + "; clamped from " + vectorOf(source.vector()) + " to stay near the frame";
  }

  private static String repeatsOf(List<Derivation.Source> repeats) {
    long places =
        repeats.stream()
            .map(source -> List.of(source.kind(), source.x(), source.y()))
            .distinct()
            .count();
    return places == 0
        ? ""
        : "; " + places + (places == 1 ? " later place gives" : " later places give") + " the same";
  }

  private String placeOf(Derivation.Source source) {
    String position = " at (" + source.x() + ", " + source.y() + ")";
    if (source.kind() == Derivation.Kind.PREVIOUS_FRAME) {
      return Mention.of(previousPicture) + position;
    }
    if (source.kind() == Derivation.Kind.OWN_PART) {
      return "this block's part" + position;
    }
    boolean above = source.y() < view.block.y();
    boolean left = source.x() < view.block.x();
    return (above && left ? "above left" : above ? "above" : "left") + position;
  }

  private static String nameOf(int reference) {
    return Vp9Header.REFERENCE_NAMES.get(reference - 1);
  }

  private static CandidateList.Vector vectorOf(int vector) {
    return new CandidateList.Vector(Mv.x(vector), Mv.y(vector));
  }
}
