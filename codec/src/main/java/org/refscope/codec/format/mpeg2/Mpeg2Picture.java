package org.refscope.codec.format.mpeg2;

import java.util.Arrays;
import java.util.List;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** A picture header, with its coding extension. */
final class Mpeg2Picture {
  private static final List<String> F_CODES =
      List.of("f_code[0][0]", "f_code[0][1]", "f_code[1][0]", "f_code[1][1]");

  final int temporalReference;
  final CodedFrame.Kind kind;
  Structure structure = Structure.FRAME;
  int intraDcBits = 8;
  Cadence cadence = Cadence.PROGRESSIVE;

  /** By direction, and then across and down. */
  final int[][] fCodes = new int[2][2];

  /** By direction: whether MPEG-1's vectors count whole samples. */
  final boolean[] fullPel = new boolean[2];

  boolean extended;
  boolean topFirst;
  boolean framesOnly = true;
  boolean concealmentVectors;
  boolean nonLinearScale;
  boolean intraTableOne;

  Mpeg2Picture(BitReader bits) {
    temporalReference = bits.bits("temporal_reference", 10);
    int type = bits.bits("picture_coding_type", 3);
    if (type < 1 || type > 3) {
      throw StreamException.outOfRange("picture_coding_type", type, 1, 3);
    }
    kind = List.of(CodedFrame.Kind.I, CodedFrame.Kind.P, CodedFrame.Kind.B).get(type - 1);
  }

  /** Reads the rest of the header, which only the macroblocks need. */
  void readVectorRanges(BitReader bits) {
    bits.bits("vbv_delay", 16);
    int directions = kind == CodedFrame.Kind.I ? 0 : kind == CodedFrame.Kind.P ? 1 : 2;
    for (int direction = 0; direction < directions; direction++) {
      String name = direction == 0 ? "forward" : "backward";
      fullPel[direction] = bits.flag("full_pel_" + name + "_vector");
      Arrays.fill(fCodes[direction], bits.bits(name + "_f_code", 3));
    }
  }

  /** Reads a picture coding extension, after its identifier. */
  void extend(BitReader bits, boolean progressiveSequence) {
    extended = true;
    Arrays.fill(fullPel, false);
    for (int i = 0; i < F_CODES.size(); i++) {
      fCodes[i / 2][i % 2] = bits.bits(F_CODES.get(i), 4);
    }
    intraDcBits = 8 + bits.bits("intra_dc_precision", 2);
    structure =
        List.of(Structure.FRAME, Structure.TOP, Structure.BOTTOM, Structure.FRAME)
            .get(bits.bits("picture_structure", 2));
    topFirst = bits.flag("top_field_first");
    framesOnly = bits.flag("frame_pred_frame_dct");
    concealmentVectors = bits.flag("concealment_motion_vectors");
    nonLinearScale = bits.flag("q_scale_type");
    intraTableOne = bits.flag("intra_vlc_format");
    bits.flag("alternate_scan");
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
