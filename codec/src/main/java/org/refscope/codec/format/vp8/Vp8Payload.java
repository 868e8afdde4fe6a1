package org.refscope.codec.format.vp8;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.refscope.codec.format.slots.PictureId;
import org.refscope.codec.input.capture.rtp.Fragment;
import org.refscope.codec.input.capture.rtp.PayloadFormat;

/** VP8 in RTP (RFC 7741): a descriptor, then part of one frame. */
final class Vp8Payload implements PayloadFormat {
  private static final int EXTENDED = 0x80;
  private static final int START = 0x10;
  private static final int PARTITION = 0x07;
  // In the second byte of an extended descriptor.
  private static final int HAS_PICTURE_ID = 0x80;
  private static final int HAS_LAYER_ZERO_INDEX = 0x40;
  private static final int HAS_LAYER_OR_KEY_INDEX = 0x30;
  private static final int START_CODE_AT = 3;
  private static final byte[] START_CODE = {(byte) 0x9d, 0x01, 0x2a};

  @Override
  public String codec() {
    return "vp8";
  }

  @Override
  public String encodingName() {
    return "VP8";
  }

  @Override
  public List<Fragment> split(byte[] payload, boolean marker) {
    int flags = extensionOf(payload);
    int at = (payload[0] & EXTENDED) == 0 ? 1 : 2;
    at += (flags & HAS_PICTURE_ID) == 0 ? 0 : PictureId.lengthBytes(payload, at);
    at += (flags & HAS_LAYER_ZERO_INDEX) == 0 ? 0 : 1;
    at += (flags & HAS_LAYER_OR_KEY_INDEX) == 0 ? 0 : 1;
    return at >= payload.length
        ? List.of()
        : List.of(
            new Fragment(
                Arrays.copyOfRange(payload, at, payload.length), opensPicture(payload), marker));
  }

  /** The frame tag has a bit for an inter frame, and then a version up to 3. */
  @Override
  public boolean isPlausible(byte[] unitStart) {
    return (unitStart[0] & 8) == 0 && ((unitStart[0] & 1) != 0 || opensStream(unitStart));
  }

  @Override
  public boolean opensStream(byte[] unitStart) {
    int end = START_CODE_AT + START_CODE.length;
    return unitStart.length >= end
        && (unitStart[0] & 1) == 0
        && Arrays.equals(unitStart, START_CODE_AT, end, START_CODE, 0, START_CODE.length);
  }

  @Override
  public boolean opensPicture(byte[] payload) {
    return (payload[0] & (START | PARTITION)) == START;
  }

  @Override
  public OptionalInt pictureId(byte[] payload) {
    return (extensionOf(payload) & HAS_PICTURE_ID) == 0
        ? OptionalInt.empty()
        : PictureId.read(payload, 2);
  }

  @Override
  public byte[] framed(byte[] unit, boolean first) {
    return unit;
  }

  private static int extensionOf(byte[] payload) {
    return (payload[0] & EXTENDED) == 0 ? 0 : Fragment.byteAt(payload, 1);
  }
}
