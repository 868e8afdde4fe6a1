package org.refscope.codec.format.mpeg4;

import java.util.List;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.format.anchor.MacroblockReader;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** The header of a video object plane (VOP), which is MPEG-4's picture. */
final class VopHeader {
  static final List<CodedFrame.Kind> KINDS =
      List.of(CodedFrame.Kind.I, CodedFrame.Kind.P, CodedFrame.Kind.B, CodedFrame.Kind.S);

  /** By intra_dc_vlc_thr: from this quantiser on, intra DC is coded like AC. */
  private static final int[] DC_THRESHOLDS = {Integer.MAX_VALUE, 13, 15, 17, 19, 21, 23, 0};

  private static final int MAX_TRAJECTORY_ONES = 11;

  final CodedFrame.Kind kind;
  final VopTime time;
  final boolean coded;
  int dcThreshold;
  boolean topFirst;
  int quantiser;

  /** By direction. */
  final int[] fCodes = {1, 1};

  /** Whether it has global motion compensation. */
  boolean warps;

  /** How far each warping point moves, across and down, in half samples. */
  int[][] trajectory = new int[0][];

  /** A VOP's time as coded: the seconds since its base, and the ticks into that second. */
  record VopTime(int seconds, int ticks) {

    static VopTime read(BitReader bits, ObjectLayer layer) {
      int start = bits.positionBits();
      int seconds = 0;
      while (bits.bits(1) == 1) {
        seconds++;
      }
      bits.note("modulo_time_base", start, seconds);
      bits.flag("marker_bit");
      int ticks = bits.bits("vop_time_increment", layer.incrementBits);
      if (!bits.flag("marker_bit")) {
        throw new StreamException("the marker_bit after vop_time_increment is 0");
      }
      return new VopTime(seconds, ticks);
    }
  }

  VopHeader(BitReader bits, ObjectLayer layer) {
    kind = KINDS.get(bits.bits("vop_coding_type", 2));
    time = VopTime.read(bits, layer);
    coded = bits.flag("vop_coded");
    if (coded && layer.opaqueTool.isEmpty()) {
      readCoding(bits, layer);
    }
  }

  private void readCoding(BitReader bits, ObjectLayer layer) {
    warps = kind == CodedFrame.Kind.S && layer.sprites == ObjectLayer.GLOBAL_MOTION;
    if (kind == CodedFrame.Kind.P || warps) {
      bits.flag("vop_rounding_type");
    }
    dcThreshold = DC_THRESHOLDS[bits.bits("intra_dc_vlc_thr", 3)];
    if (layer.interlaced) {
      topFirst = bits.flag("top_field_first");
      bits.flag("alternate_vertical_scan_flag");
    }
    if (warps) {
      trajectory = readTrajectory(bits, layer);
    }
    quantiser = readPositive(bits, "vop_quant", layer.quantiserBits);
    if (kind != CodedFrame.Kind.I) {
      fCodes[0] = readPositive(bits, "vop_fcode_forward", 3);
    }
    if (kind == CodedFrame.Kind.B) {
      fCodes[1] = readPositive(bits, "vop_fcode_backward", 3);
    }
  }

  static int[][] readTrajectory(BitReader bits, ObjectLayer layer) {
    int[][] points = new int[layer.warpingPoints][];
    for (int point = 0; point < points.length; point++) {
      points[point] = new int[] {readWarpingCode(bits, "du"), readWarpingCode(bits, "dv")};
    }
    return points;
  }

  /** Its size comes first: 00 for 0 bits, 010 to 110 for 1 to 5, and then a further 1 for each. */
  private static int readWarpingCode(BitReader bits, String element) {
    int start = bits.positionBits();
    int ones = Integer.numberOfLeadingZeros(~bits.peek32());
    int size;
    if (ones > MAX_TRAJECTORY_ONES) {
      throw new StreamException(element + " is no valid code");
    } else if (ones >= 3) {
      bits.skip(ones + 1);
      size = ones + 3;
    } else {
      size = bits.peek32() >>> 30 == 0 ? bits.bits(2) : bits.bits(3) - 1;
    }
    int value = MacroblockReader.differential(bits, size);
    bits.note(element, start, value);
    bits.flag("marker_bit");
    return value;
  }

  private static int readPositive(BitReader bits, String element, int count) {
    int value = bits.bits(element, count);
    if (value == 0) {
      throw StreamException.outOfRange(element, 0, 1, (1 << count) - 1);
    }
    return value;
  }
}
