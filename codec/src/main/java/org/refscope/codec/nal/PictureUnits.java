package org.refscope.codec.nal;

import java.util.List;
import org.refscope.codec.bits.NalSplitter;
import org.refscope.codec.bits.NalUnit;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Picture;

/** Reads the units of an indexed picture back from its packets. */
public final class PictureUnits {
  private PictureUnits() {}

  /** Each unit is led by a length of {@code lengthSize} bytes, or by a start code. */
  public static List<NalUnit> read(Picture picture, CodedPictures stream, int lengthSize) {
    return placed(picture, stream, lengthSize, false).stream().map(PlacedUnit::unit).toList();
  }

  /** With their places in the file, if packets lie there {@code verbatim}. */
  public static List<PlacedUnit> placed(
      Picture picture, CodedPictures stream, int lengthSize, boolean verbatim) {
    return PlacedUnit.read(
        picture.location(), stream, verbatim, packet -> NalSplitter.split(packet, lengthSize));
  }
}
