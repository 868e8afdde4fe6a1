package org.refscope.codec.format.av1.syntax;

import org.refscope.codec.model.Chroma;
import org.refscope.codec.support.bits.BitReader;

/** A frame's loop restoration settings (5.9.20). */
public final class Restoration {
  /** The values of lr_type. */
  public static final int NONE = 0;

  public static final int SWITCHABLE = 1;
  public static final int WIENER = 2;
  public static final int SELF_GUIDED = 3;

  static final Restoration OFF = new Restoration();

  private final int[] types = new int[3];
  private int lumaUnitSize = 64;
  private int chromaShift;

  private Restoration() {}

  static Restoration read(BitReader bits, SequenceHeader sequence) {
    Restoration settings = new Restoration();
    Chroma chroma = sequence.colour.chroma();
    for (int plane = 0; plane < chroma.planeCount(); plane++) {
      settings.types[plane] = bits.bits("lr_type", 2);
    }
    if (settings.isOn()) {
      int shift = bits.bits("lr_unit_shift", 1);
      if (sequence.largeSuperblocks) {
        shift++;
      } else if (shift > 0) {
        shift += bits.bits("lr_unit_extra_shift", 1);
      }
      settings.lumaUnitSize <<= shift;
    }
    if ((settings.types[1] != NONE || settings.types[2] != NONE) && chroma == Chroma.YUV420) {
      settings.chromaShift = bits.bits("lr_uv_shift", 1);
    }
    return settings;
  }

  public boolean isOn() {
    return types[0] != NONE || types[1] != NONE || types[2] != NONE;
  }

  public int type(int plane) {
    return types[plane];
  }

  /** In samples of that plane. */
  public int unitSize(int plane) {
    return plane == 0 ? lumaUnitSize : lumaUnitSize >> chromaShift;
  }
}
