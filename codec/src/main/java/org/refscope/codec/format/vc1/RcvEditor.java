package org.refscope.codec.format.vc1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.refscope.codec.format.anchor.AnchorEditor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Picture;

/** Writes Simple and Main profile, which have no start codes, as RCV (SMPTE 421M Annex L). */
final class RcvEditor extends AnchorEditor {
  private static final int MARK = 0xc5000000;
  private static final int KEY_FRAME = 0x80000000;
  private static final int FILE_HEADER_BYTES = 36;
  private static final int FRAME_HEADER_BYTES = 8;

  RcvEditor(IndexedStream stream) {
    super(stream);
  }

  @Override
  public String extension() {
    return "rcv";
  }

  @Override
  protected byte[] fileHeader(int pictureCount) {
    Area size = stream.sequence().format().crop();
    return littleEndian(FILE_HEADER_BYTES)
        .putInt(MARK | pictureCount)
        .putInt(4)
        .put(Arrays.copyOf(stream.firstConfiguration(), 4))
        .putInt(size.height())
        .putInt(size.width())
        .putInt(12)
        .putLong(0)
        .putInt(stream.framesPerSecond() > 0 ? (int) Math.round(stream.framesPerSecond()) : 25)
        .array();
  }

  @Override
  protected byte[] framed(Picture picture, byte[] data) {
    int sizeAndKey = data.length | (picture.access().randomAccess() ? KEY_FRAME : 0);
    return littleEndian(FRAME_HEADER_BYTES + data.length)
        .putInt(sizeAndKey)
        .putInt(0)
        .put(data)
        .array();
  }

  private static ByteBuffer littleEndian(int sizeBytes) {
    return ByteBuffer.allocate(sizeBytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
