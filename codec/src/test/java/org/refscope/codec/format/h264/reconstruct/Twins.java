package org.refscope.codec.format.h264.reconstruct;

import java.util.function.IntUnaryOperator;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Structure;

/** The same square 8-bit frame twice: in bytes, and in the chars that the plain code works on. */
final class Twins {
  final Samples packed;
  final Samples plain;
  final Target[] packedPlanes;
  final Target[] plainPlanes;

  Twins(int side, Chroma chroma, IntUnaryOperator samples) {
    FrameFormat format =
        new FrameFormat(
            side, side, new Area(0, 0, side, side), chroma, 8, 8, Appearance.UNSPECIFIED);
    packed = Samples.zeroed(format);
    plain = new Samples(format, false, RowProgress.complete());
    packedPlanes = Target.of(packed, false, 0);
    plainPlanes = Target.of(plain, false, 0);
    for (int plane = 0; plane < 3; plane++) {
      for (int at = 0; at < packed.bytes[plane].length; at++) {
        int value = samples.applyAsInt(at);
        packed.set(plane, at, value);
        plain.set(plane, at, value);
      }
    }
  }

  void moveTo(int mbX, int row, Structure structure) {
    for (int plane = 0; plane < 3; plane++) {
      packedPlanes[plane].moveTo(mbX, row, structure);
      plainPlanes[plane].moveTo(mbX, row, structure);
    }
  }

  boolean agree() {
    for (int plane = 0; plane < 3; plane++) {
      for (int at = 0; at < packed.bytes[plane].length; at++) {
        if ((packed.bytes[plane][at] & 0xff) != plain.chars[plane][at]) {
          return false;
        }
      }
    }
    return true;
  }
}
