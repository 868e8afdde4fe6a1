package org.refscope.codec.format.h264.decode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.format.h264.reference.ListTracer;
import org.refscope.codec.format.h264.scan.H264State;
import org.refscope.codec.format.h264.syntax.ExtensionHeader;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.format.h264.syntax.Prefix;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.ListDerivation;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.SliceDerivation;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** Reads a picture's slice headers again, and tells what each slice predicts from. */
public final class H264Lists {
  private static final Remark MBAFF =
      new Remark(
          "",
          "In an MBAFF frame, a field macroblock sees each frame of a list as two fields: index 2i is"
              + " the field of frame i with its own parity, and 2i + 1 is the other field.",
          "reference picture selection, 8.4.2.1");

  private H264Lists() {}

  public static List<SliceDerivation> of(Picture picture, CodedPictures stream) {
    H264State state = H264State.of(picture);
    MarkingStep step = requireNonNull(picture.marking());
    int layer = state.layers() == null ? 0 : state.layers().governingId();
    List<SliceDerivation> slices = new ArrayList<>();
    Prefix prefix = Prefix.ABSENT;
    for (NalUnit unit : H264State.units(picture, stream)) {
      try {
        if (NalType.of(unit) == NalType.PREFIX && slices.isEmpty()) {
          prefix = Prefix.read(unit);
        } else if (isSliceOf(layer, unit)) {
          SliceHeader header =
              new SliceHeader(
                  unit,
                  unit.payload(SliceHeader.MAX_BYTES),
                  layer == 0 ? state::pps : state::subsetPps);
          Slice slice =
              new Slice(header, slices.size(), step.listsOf(slices.size()), state.counts());
          if (header.listLength(0) == slice.listLength(0, 0)
              && header.listLength(1) == slice.listLength(0, 1)) {
            Prefix own = layer == 0 ? prefix : header.layer.prefix;
            slices.add(derive(step, slice, own.header().useRefBasePic()));
          }
        }
      } catch (StreamException ignored) {
        // The scanner has reported the unit, and has not counted it as a slice.
      }
    }
    return slices;
  }

  private static boolean isSliceOf(int layer, NalUnit unit) {
    return layer == 0
        ? NalType.hasSliceHeader(NalType.of(unit))
        : ExtensionHeader.isOfLayer(unit, layer);
  }

  private static SliceDerivation derive(MarkingStep step, Slice slice, boolean useBase) {
    SliceHeader header = slice.header;
    if (header.type.isIntra()) {
      return SliceDerivation.intra(slice.number, header.type.name());
    }
    ListTracer tracer = new ListTracer(step, header, useBase);
    List<ListDerivation> lists =
        IntStream.range(0, header.type.listCount()).mapToObj(tracer::trace).toList();
    List<Remark> notes = new ArrayList<>();
    if (useBase) {
      notes.add(
          new Remark(
              "",
              "use_ref_base_pic_flag is 1, so key pictures enter the lists as their base representations.",
              "G.8.2.2"));
    }
    if (header.isMbaff()) {
      notes.add(MBAFF);
    }
    return new SliceDerivation(
        slice.number,
        header.type.name(),
        lists,
        fieldLists(slice),
        SliceWeights.of(slice),
        colocated(slice),
        notes);
  }

  private static List<SliceDerivation.FieldList> fieldLists(Slice slice) {
    List<SliceDerivation.FieldList> lists = new ArrayList<>();
    for (int view = 1; view < slice.viewCount(); view++) {
      for (int list = 0; list < slice.header.type.listCount(); list++) {
        List<ListDerivation.Entry> entries = new ArrayList<>();
        for (int index = 0; index < slice.listLength(view, list); index++) {
          entries.add(new ListDerivation.Entry(slice.reference(view, list, index), ""));
        }
        lists.add(new SliceDerivation.FieldList(list, slice.structure(view), entries));
      }
    }
    return lists;
  }

  private static SliceDerivation.Colocated colocated(Slice slice) {
    String source = "co-located picture, 8.4.1.2.1";
    if (slice.header.type != SliceType.B) {
      return new SliceDerivation.Colocated(
          null, new Remark("", "Only B slices have direct prediction.", source));
    }
    Reference first = slice.reference(0, 1, 0);
    String choice = "It is L1[0].";
    if (first != null && first.exists()) {
      BufferEntry frame = first.entry();
      boolean codedAsFrame =
          frame.top() != null
              && frame.bottom() != null
              && frame.top().picture() == frame.bottom().picture();
      if (codedAsFrame && first.structure().isField()) {
        first = new Reference(frame, Structure.FRAME);
        choice = "It is the frame that holds L1[0], which was not coded as a field.";
      } else if (!codedAsFrame && !first.structure().isField()) {
        first = new Reference(frame, slice.nearerField(frame));
        choice =
            "L1[0] was coded as two fields, and this one is nearer in POC, or is the bottom one in a tie."
                + (slice.header.isMbaff()
                    ? " A field macroblock takes the field of its own parity."
                    : "");
      }
    }
    String use =
        slice.header.directSpatialMvPred
            ? " direct_spatial_mv_pred_flag is 1: spatial direct prediction asks it only which blocks stand still."
            : " direct_spatial_mv_pred_flag is 0: temporal direct prediction scales its vectors.";
    return new SliceDerivation.Colocated(
        new ListDerivation.Entry(first, ""), new Remark("", choice + use, source));
  }
}
