package org.refscope.codec.format.h264.make;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.refscope.codec.format.card.Card;
import org.refscope.codec.format.h264.reference.ListBuilder;
import org.refscope.codec.format.h264.syntax.ListModification;
import org.refscope.codec.format.h264.syntax.MarkingCommand;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.format.h264.syntax.Pps;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Reference;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;

/** Writes a picture as one slice (7.3.3). */
final class SliceWriter {
  /** Added to slice_type, it says that all slices of the picture have that type. */
  private static final int WHOLE_PICTURE = 5;

  private final Marked picture;
  private final Script.Step step;
  private final SliceType type;
  private final int nalHeader;

  SliceWriter(Marked picture) {
    this.picture = picture;
    step = picture.step();
    type = SliceType.valueOf(step.type().name());
    nalHeader =
        (step.reference() ? SequenceUnits.REFERENCE : 0)
            | (picture.idr() ? NalType.IDR : NalType.SLICE);
  }

  NalUnit write(Card card, Pps pps) {
    NalUnit plain = NalUnit.escape(nalHeader, header(list -> List.of()).finish());
    SliceHeader unmodified = new SliceHeader(plain, plain.payload(), id -> pps);
    BitWriter bits = header(list -> movedToFront(unmodified, list));
    Macroblocks.write(bits, card, type, step.lists());
    return NalUnit.escape(nalHeader, bits.finish());
  }

  /** Only as few entries are moved as need be, so that a decoder's initial order is tested too. */
  private List<BufferEntry> movedToFront(SliceHeader unmodified, int list) {
    List<BufferEntry> wanted = step.lists().get(list).stream().map(picture::entryOf).toList();
    if (picture.spellsOutLists()) {
      return wanted;
    }
    BufferState buffer =
        new BufferState(picture.held(), picture.held().size(), picture.held().size());
    List<BufferEntry> current =
        ListBuilder.initialList(buffer, unmodified, picture.poc(), list).stream()
            .map(Reference::entry)
            .limit(wanted.size())
            .collect(Collectors.toCollection(ArrayList::new));
    int moved = 0;
    for (; !current.equals(wanted); moved++) {
      if (!current.remove(wanted.get(moved))) {
        current.remove(current.size() - 1);
      }
      current.add(moved, wanted.get(moved));
    }
    return wanted.subList(0, moved);
  }

  private BitWriter header(IntFunction<List<BufferEntry>> movedInList) {
    BitWriter bits = new BitWriter();
    bits.ue(0); // first_mb_in_slice
    bits.ue(WHOLE_PICTURE + SliceType.CODED_ORDER.indexOf(type));
    bits.ue(0); // pic_parameter_set_id
    bits.bits(SequenceUnits.NUMBER_BITS, picture.frameNum());
    if (picture.idr()) {
      bits.ue(step.display()); // idr_pic_id
    }
    bits.bits(SequenceUnits.NUMBER_BITS, picture.poc());
    if (type == SliceType.B) {
      bits.flag(true); // direct_spatial_mv_pred_flag
    }
    if (!type.isIntra()) {
      bits.flag(true); // num_ref_idx_active_override_flag
      step.lists().forEach(list -> bits.ue(list.size() - 1));
    }
    for (int list = 0; list < type.listCount(); list++) {
      writeModifications(bits, movedInList.apply(list));
    }
    if (picture.idr()) {
      bits.flag(false); // no_output_of_prior_pics_flag
      bits.flag(step.ownIndex() == 0); // long_term_reference_flag
    } else if (step.reference()) {
      bits.flag(!picture.commands().isEmpty());
      MarkingCommand.writeAll(bits, picture.commands());
    }
    bits.se(0); // slice_qp_delta
    bits.ue(1); // disable_deblocking_filter_idc
    return bits;
  }

  // 7.3.3.1
  private void writeModifications(BitWriter bits, List<BufferEntry> moved) {
    bits.flag(!moved.isEmpty());
    int predicted = picture.frameNum();
    for (BufferEntry entry : moved) {
      if (entry.has(Marking.LONG_TERM)) {
        bits.ue(ListModification.LONG_TERM);
        bits.ue(entry.longTermIndex());
      } else {
        bits.ue(entry.number() < predicted ? ListModification.DOWN : ListModification.UP);
        bits.ue(Math.abs(entry.number() - predicted) - 1);
        predicted = entry.number();
      }
    }
    if (!moved.isEmpty()) {
      bits.ue(ListModification.END);
    }
  }
}
