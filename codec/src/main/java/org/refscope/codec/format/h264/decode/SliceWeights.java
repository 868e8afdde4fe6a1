package org.refscope.codec.format.h264.decode;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.format.h264.syntax.WeightTable;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.Structure;
import org.refscope.codec.model.Weights;

/** The weights that the decoder applies to one slice's predictions. */
final class SliceWeights {
  private static final String SOURCE = "weighted prediction, 8.4.2.3";
  private static final int IMPLICIT_IDC = 2;

  private SliceWeights() {}

  static Weights of(Slice slice) {
    SliceHeader header = slice.header;
    boolean bi = header.type == SliceType.B;
    String selector =
        bi
            ? "weighted_bipred_idc is " + header.pps.weightedBipredIdc
            : "weighted_pred_flag is " + (slice.weights == null ? 0 : 1);
    if (header.layer.inheritsWeights) {
      return Weights.unweighted(
          new Remark(
              "",
              "Explicit, from the slice in the layer below: base_pred_weight_table_flag is 1.",
              SOURCE));
    }
    if (slice.weights != null) {
      String fields = header.isMbaff() ? " Both fields of a frame take its weights." : "";
      return new Weights(
          new Remark("", "Explicit: " + selector + "." + fields, SOURCE),
          explicit(slice, slice.weights),
          List.of());
    }
    if (bi && header.pps.weightedBipredIdc == IMPLICIT_IDC) {
      String fields =
          header.isMbaff() ? " Field macroblocks derive their own from the fields' POCs." : "";
      return new Weights(
          new Remark(
              "",
              "Implicit: "
                  + selector
                  + ". A block with two predictions weights them by distance in POC."
                  + fields,
              SOURCE),
          List.of(),
          implicit(slice));
    }
    return Weights.unweighted(
        new Remark(
            "", "None: " + selector + "." + (bi ? " Two predictions are averaged." : ""), SOURCE));
  }

  private static List<Weights.Explicit> explicit(Slice slice, WeightTable table) {
    FrameFormat format = slice.header.sps.format;
    int planeCount =
        format.chroma() == Chroma.MONOCHROME || slice.header.sps.separateColourPlane ? 1 : 3;
    List<Weights.Explicit> entries = new ArrayList<>();
    for (int list = 0; list < 2; list++) {
      for (int index = 0; index < slice.listLength(0, list); index++) {
        List<Weights.Scale> planes = new ArrayList<>();
        for (int plane = 0; plane < planeCount; plane++) {
          planes.add(
              new Weights.Scale(
                  table.weight(list, index, plane),
                  1 << table.log2Denominator(plane),
                  table.offset(list, index, plane) << (format.bits(plane) - Byte.SIZE)));
        }
        entries.add(new Weights.Explicit(list, index, planes));
      }
    }
    return entries;
  }

  private static List<Weights.Implicit> implicit(Slice slice) {
    List<Weights.Implicit> pairs = new ArrayList<>();
    for (int view = 0; view < slice.viewCount(); view++) {
      Structure fields = view == 0 ? Structure.FRAME : slice.structure(view);
      for (int index0 = 0; index0 < slice.listLength(view, 0); index0++) {
        for (int index1 = 0; index1 < slice.listLength(view, 1); index1++) {
          pairs.add(
              new Weights.Implicit(
                  fields, index0, index1, slice.implicitWeight(view, index0, index1)));
        }
      }
    }
    return pairs;
  }
}
