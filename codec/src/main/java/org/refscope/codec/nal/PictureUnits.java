package org.refscope.codec.nal;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.bits.NalSplitter;
import org.refscope.codec.bits.NalUnit;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Picture;

/** Reads the units of an indexed picture back from its packets. */
public final class PictureUnits {
  private PictureUnits() {}

  /** Each unit is led by a length of {@code lengthSize} bytes, or by a start code. */
  public static List<NalUnit> read(Picture picture, CodedPictures stream, int lengthSize) {
    Location at = picture.location();
    List<NalUnit> units = new ArrayList<>();
    for (int packet = at.firstPacket(); packet <= at.lastPacket(); packet++) {
      for (NalUnit unit : NalSplitter.split(stream.packet(packet).data(), lengthSize)) {
        boolean before = packet == at.firstPacket() && unit.framingStart() < at.firstByte();
        boolean after = packet == at.lastPacket() && unit.end() > at.endByte();
        if (!before && !after) {
          units.add(unit);
        }
      }
    }
    return units;
  }
}
