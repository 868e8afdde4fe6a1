package org.refscope.codec.format.vp9;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.refscope.codec.format.slots.PictureId;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.input.capture.rtp.Fragment;
import org.refscope.codec.input.capture.rtp.PayloadFormat;

/** VP9 in RTP (RFC 9628, 4.2). The spatial layers of a picture are joined into a superframe. */
final class Vp9Payload implements PayloadFormat {
  private static final int HAS_PICTURE_ID = 0x80;
  private static final int PREDICTED = 0x40;
  private static final int HAS_LAYERS = 0x20;
  private static final int FLEXIBLE = 0x10;
  private static final int START = 0x08;
  private static final int END = 0x04;
  private static final int HAS_STRUCTURE = 0x02;
  private static final int MAX_REFERENCES = 3;
  private static final int MAX_SUPERFRAME_FRAMES = 8;

  @Override
  public String codec() {
    return "vp9";
  }

  @Override
  public String encodingName() {
    return "VP9";
  }

  @Override
  public List<Fragment> split(byte[] payload, boolean marker) {
    int at = layersAt(payload);
    boolean flexible = has(payload, FLEXIBLE) && has(payload, HAS_PICTURE_ID);
    if (has(payload, HAS_LAYERS)) {
      at += flexible ? 1 : 2;
    }
    boolean more = flexible && has(payload, PREDICTED);
    for (int i = 0; more && i < MAX_REFERENCES; i++) {
      more = (Fragment.byteAt(payload, at++) & 1) != 0;
    }
    at = has(payload, HAS_STRUCTURE) ? endOfStructure(payload, at) : at;
    return at >= payload.length
        ? List.of()
        : List.of(
            new Fragment(
                Arrays.copyOfRange(payload, at, payload.length),
                has(payload, START),
                has(payload, END)));
  }

  @Override
  public boolean isPlausible(byte[] unitStart) {
    return Fragment.byteAt(unitStart, 0) >> 6 == Vp9Header.FRAME_MARKER;
  }

  /**
   * A key frame: not shown again, of type 0, and with the sync code. Profile 3 has one more bit.
   */
  @Override
  public boolean opensStream(byte[] unitStart) {
    long bits = ByteBuffer.wrap(Arrays.copyOf(unitStart, Long.BYTES)).getLong();
    long aligned = (bits >> 60 & 3) == 3 ? bits << 1 : bits;
    return isPlausible(unitStart)
        && (aligned >> 58 & 3) == 0
        && (aligned >> 32 & 0xffffff) == Vp9Header.SYNC_CODE;
  }

  @Override
  public boolean opensPicture(byte[] payload) {
    int spatialId =
        has(payload, HAS_LAYERS) ? Fragment.byteAt(payload, layersAt(payload)) >> 1 & 7 : 0;
    return has(payload, START) && spatialId == 0;
  }

  @Override
  public OptionalInt pictureId(byte[] payload) {
    return has(payload, HAS_PICTURE_ID) ? PictureId.read(payload, 1) : OptionalInt.empty();
  }

  @Override
  public byte[] framed(byte[] unit, boolean first) {
    return unit;
  }

  @Override
  public byte[] trailer(List<byte[]> units) {
    return units.size() > MAX_SUPERFRAME_FRAMES ? new byte[0] : Superframe.indexOf(units);
  }

  private static boolean has(byte[] payload, int flag) {
    return (payload[0] & flag) != 0;
  }

  private static int layersAt(byte[] payload) {
    return 1 + (has(payload, HAS_PICTURE_ID) ? PictureId.lengthBytes(payload, 1) : 0);
  }

  /** The scalability structure (4.2.1): each layer's size, and a group of pictures' references. */
  private static int endOfStructure(byte[] payload, int start) {
    int first = Fragment.byteAt(payload, start);
    int layers = (first >> 5) + 1;
    boolean hasSizes = (first & 0x10) != 0;
    boolean hasGroup = (first & 0x08) != 0;
    int at = start + 1 + (hasSizes ? 4 * layers : 0);
    for (int pictures = hasGroup ? Fragment.byteAt(payload, at++) : 0; pictures > 0; pictures--) {
      at += 1 + (Fragment.byteAt(payload, at) >> 2 & 3);
    }
    return at;
  }
}
