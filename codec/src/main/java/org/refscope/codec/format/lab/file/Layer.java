package org.refscope.codec.format.lab.file;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** The coded samples of one layer of a picture. */
public final class Layer {
  public final int qp;

  /** The CRC-32 of the picture once this layer is decoded. */
  public final int checksum;

  public final byte[] data;

  public Layer(int qp, int checksum, byte[] data) {
    this.qp = qp;
    this.checksum = checksum;
    this.data = data;
  }

  /** The base layer, which follows the header in a picture unit. */
  public static Layer ofPicture(Unit unit, SequenceHeader sequence) {
    BitReader in = BitReader.of(unit.payload());
    return read(PictureHeader.read(in, sequence).qp(), unit.payload(), in.positionBits() / 8);
  }

  public static Layer ofEnhancement(Unit unit) {
    int qp = unit.payload().length == 0 ? 0 : unit.payload()[0] & 0xff;
    if (qp > PictureHeader.MAX_QP) {
      throw StreamException.outOfRange("the enhancement's qp", qp, 0, PictureHeader.MAX_QP);
    }
    return read(qp, unit.payload(), 1);
  }

  public Unit toPicture(PictureHeader header) {
    return after(Unit.Type.PICTURE, header.toBytes());
  }

  public Unit toEnhancement() {
    return after(Unit.Type.ENHANCEMENT, new byte[] {(byte) qp});
  }

  private Unit after(Unit.Type type, byte[] header) {
    return new Unit(
        type,
        ByteBuffer.allocate(header.length + 4 + data.length)
            .put(header)
            .putInt(checksum)
            .put(data)
            .array());
  }

  private static Layer read(int qp, byte[] payload, int from) {
    if (payload.length < from + 4) {
      throw new StreamException("the unit ends inside the picture's checksum");
    }
    return new Layer(
        qp,
        ByteBuffer.wrap(payload).getInt(from),
        Arrays.copyOfRange(payload, from + 4, payload.length));
  }
}
