package org.refscope.codec.format.vvc.scan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.refscope.codec.format.dpb.Needs;
import org.refscope.codec.format.dpb.SequenceStart;
import org.refscope.codec.format.vvc.syntax.ApsName;
import org.refscope.codec.format.vvc.syntax.NalType;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Rule;

/** Finds what is wrong with a picture's place in its sequence, and with what it names. */
final class Complaints {
  /** The order counts of the missing references that have been reported in this sequence. */
  private final Set<Integer> missed = new HashSet<>();

  private final Set<ApsName> missedSets = new HashSet<>();
  private boolean inRunOfRepeats;

  void ofPlace(PictureUnit unit, Sequences.Place place, BiConsumer<Rule, String> out) {
    if (unit.isIrap() || place.start() != SequenceStart.NONE) {
      missed.clear();
      missedSets.clear();
    }
    place
        .repeat()
        .filter(fact -> !inRunOfRepeats)
        .ifPresent(fact -> out.accept(Rule.REPEATED_PICTURE, fact));
    inRunOfRepeats = place.repeat().isPresent();
    if (place.start() == SequenceStart.SPLICE) {
      out.accept(
          Rule.BROKEN_SEQUENCE,
          "the order count runs backward or the format changes, with no IDR picture or end of sequence: a splice, or a lost picture");
    } else if (place.start() == SequenceStart.AFTER_END
        && !unit.isIrap()
        && unit.nalType() != NalType.GDR) {
      out.accept(
          Rule.BROKEN_SEQUENCE, "an end of sequence is not followed by an IDR, CRA or GDR picture");
    }
  }

  void ofSets(PictureUnit unit, BiConsumer<Rule, String> out) {
    unit.missingSets.stream()
        .filter(missedSets::add)
        .forEach(
            name ->
                out.accept(
                    Rule.MISSING_PARAMETER_SET,
                    "it names " + name.describe() + ", which has not been sent"));
    if (unit.header.pps.lacksVps() && unit.isIrap()) {
      out.accept(
          Rule.MISSING_PARAMETER_SET,
          "its sequence names a video parameter set that has not been sent");
    }
  }

  /** {@code after} is the buffer once the picture is stored. */
  void ofReferences(
      NamedPictures named,
      BufferState after,
      List<Resampling> resamplings,
      BiConsumer<Rule, String> out) {
    named
        .active()
        .filter(member -> member.picture() == Needs.NONE)
        .filter(
            member ->
                after.entries().stream()
                    .noneMatch(entry -> entry.isGenerated() && entry.poc() == member.poc()))
        .filter(member -> missed.add(member.poc()))
        .forEach(
            member ->
                out.accept(
                    Rule.MISSING_REFERENCE,
                    "a reference is missing: an active entry names "
                        + member.marking().label()
                        + " POC "
                        + member.poc()
                        + ", which the buffer does not hold"));
    int count = named.all().size();
    if (count >= after.capacity()) {
      out.accept(
          Rule.TOO_MANY_REFERENCES,
          "its lists name "
              + count
              + " references, but beside it the declared buffer holds "
              + (after.capacity() - 1));
    }
    resamplings.stream()
        .filter(resampling -> !resampling.isAllowed())
        .forEach(
            resampling ->
                out.accept(
                    Rule.ILLEGAL_REFERENCE,
                    "its prediction scales "
                        + resampling.describe()
                        + ", but a reference may be at most twice or an eighth its size"));
  }
}
