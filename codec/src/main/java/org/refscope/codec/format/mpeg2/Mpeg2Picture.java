package org.refscope.codec.format.mpeg2;

import java.util.List;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** A picture header, with its coding extension. */
final class Mpeg2Picture {
  final int temporalReference;
  final CodedFrame.Kind kind;
  Structure structure = Structure.FRAME;
  int intraDcBits = 8;
  Cadence cadence = Cadence.PROGRESSIVE;

  Mpeg2Picture(BitReader bits) {
    temporalReference = bits.bits("temporal_reference", 10);
    int type = bits.bits("picture_coding_type", 3);
    if (type < 1 || type > 3) {
      throw StreamException.outOfRange("picture_coding_type", type, 1, 3);
    }
    kind = List.of(CodedFrame.Kind.I, CodedFrame.Kind.P, CodedFrame.Kind.B).get(type - 1);
  }

  /** Reads a picture coding extension, after its identifier. */
  void extend(BitReader bits, boolean progressiveSequence) {
    bits.fields("f_code[0][0]:4 f_code[0][1]:4 f_code[1][0]:4 f_code[1][1]:4");
    intraDcBits = 8 + bits.bits("intra_dc_precision", 2);
    structure =
        List.of(Structure.FRAME, Structure.TOP, Structure.BOTTOM, Structure.FRAME)
            .get(bits.bits("picture_structure", 2));
    boolean topFirst = bits.flag("top_field_first");
    bits.fields(
        "frame_pred_frame_dct concealment_motion_vectors q_scale_type intra_vlc_format alternate_scan");
    boolean repeat = bits.flag("repeat_first_field");
    bits.flag("chroma_420_type");
    boolean progressiveFrame = bits.flag("progressive_frame");
    if (structure.isField()) {
      cadence = Cadence.of(structure, 2);
    } else if (progressiveSequence) {
      // Here the two flags count whole frames.
      cadence = Cadence.of(Structure.FRAME, repeat ? (topFirst ? 6 : 4) : 2);
    } else {
      cadence = Cadence.of(!progressiveFrame, topFirst, repeat ? 3 : 2);
    }
  }
}
