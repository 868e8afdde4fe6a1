package org.refscope.codec.format.hevc.make;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refscope.codec.format.card.Card;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;

/**
 * Writes a picture as one slice, whose reference picture set is the buffer that the script means.
 */
final class SliceWriter {
  private final Script.Step step;
  private final int nalType;

  /** The display number that has order count 0. */
  private final int origin;

  // The three parts of the set, each in its coded order.
  private final List<Script.Stored> earlier;
  private final List<Script.Stored> later;
  private final List<Script.Stored> longTerm;

  SliceWriter(Script.Step step, int nalType, int origin) {
    this.step = step;
    this.nalType = nalType;
    this.origin = origin;
    List<Script.Stored> kept = NalType.isIdr(nalType) ? List.of() : step.before();
    Map<Boolean, List<Script.Stored>> shortTermByLater =
        kept.stream()
            .filter(stored -> !stored.isLongTerm())
            .sorted(Comparator.comparingInt(stored -> Math.abs(stored.display() - step.display())))
            .collect(Collectors.partitioningBy(stored -> stored.display() > step.display()));
    earlier = requireNonNull(shortTermByLater.get(false));
    later = requireNonNull(shortTermByLater.get(true));
    longTerm =
        kept.stream()
            .filter(Script.Stored::isLongTerm)
            .sorted(Comparator.comparingInt(Script.Stored::longTermIndex))
            .toList();
  }

  /** NumPicTotalCurr. */
  int usedCount() {
    return initialList(0).size();
  }

  /** The picture buffers that its set, the waiting pictures and the picture itself take. */
  int pictureBuffers() {
    Set<Integer> stored = new HashSet<>(step.waiting());
    Stream.of(earlier, later, longTerm)
        .flatMap(List::stream)
        .forEach(entry -> stored.add(entry.display()));
    return stored.size() + 1;
  }

  NalUnit write(Card card) {
    BitWriter bits = SequenceUnits.begin();
    bits.flag(true); // first_slice_segment_in_pic_flag
    if (NalType.isIrap(nalType)) {
      bits.flag(false); // no_output_of_prior_pics_flag
    }
    bits.ue(0); // slice_pic_parameter_set_id
    bits.ue(2 - step.lists().size()); // slice_type: B, P or I
    if (!NalType.isIdr(nalType)) {
      bits.bits(SequenceUnits.POC_BITS, step.display() - origin);
      writeReferenceSet(bits);
    }
    if (!step.lists().isEmpty()) {
      writeLists(bits);
    }
    bits.se(0); // slice_qp_delta
    bits.flag(true); // alignment_bit_equal_to_one
    bits.alignWithZeros();
    new CodingUnits(bits, card, step.lists()).write();
    return SequenceUnits.unit(nalType, bits.toBytes());
  }

  private void writeReferenceSet(BitWriter bits) {
    bits.flag(false); // short_term_ref_pic_set_sps_flag
    bits.ue(earlier.size());
    bits.ue(later.size());
    for (List<Script.Stored> side : List.of(earlier, later)) {
      int previous = step.display();
      for (Script.Stored stored : side) {
        bits.ue(Math.abs(stored.display() - previous) - 1);
        bits.flag(step.lists(stored.display()));
        previous = stored.display();
      }
    }
    bits.ue(longTerm.size());
    for (Script.Stored stored : longTerm) {
      bits.bits(SequenceUnits.POC_BITS, stored.display() - origin);
      bits.flag(step.lists(stored.display()));
      bits.flag(false); // delta_poc_msb_present_flag
    }
  }

  private void writeLists(BitWriter bits) {
    bits.flag(true); // num_ref_idx_active_override_flag
    step.lists().forEach(list -> bits.ue(list.size() - 1));
    for (int list = 0; list < step.lists().size() && usedCount() > 1; list++) {
      List<Script.Stored> initial = initialList(list);
      List<Script.Stored> wanted = step.lists().get(list);
      boolean modified = !wanted.equals(initial.subList(0, wanted.size()));
      bits.flag(modified);
      if (modified) {
        int entryBits = Integer.SIZE - Integer.numberOfLeadingZeros(initial.size() - 1);
        wanted.forEach(entry -> bits.bits(entryBits, initial.indexOf(entry)));
      }
    }
    if (step.type() == PictureType.B) {
      bits.flag(false); // mvd_l1_zero_flag
    }
    bits.ue(0); // five_minus_max_num_merge_cand
  }

  private List<Script.Stored> initialList(int list) {
    return (list == 0 ? Stream.of(earlier, later, longTerm) : Stream.of(later, earlier, longTerm))
        .flatMap(List::stream)
        .filter(stored -> step.lists(stored.display()))
        .toList();
  }
}
