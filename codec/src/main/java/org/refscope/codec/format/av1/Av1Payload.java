package org.refscope.codec.format.av1;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refscope.codec.format.av1.syntax.Leb128;
import org.refscope.codec.format.av1.syntax.Obu;
import org.refscope.codec.input.capture.rtp.Fragment;
import org.refscope.codec.input.capture.rtp.PayloadFormat;

/**
 * AV1 in RTP: an aggregation header, then OBUs, of which the first and the last may be fragments.
 * Senders leave out temporal delimiters and sizes, and both are put back.
 */
final class Av1Payload implements PayloadFormat {
  private static final int CONTINUES = 0x80;
  private static final int WILL_CONTINUE = 0x40;
  private static final int MAX_PROFILE = 2;

  @Override
  public String codec() {
    return "av1";
  }

  @Override
  public String encodingName() {
    return "AV1";
  }

  @Override
  public List<Fragment> split(byte[] payload, boolean marker) {
    // With a count, the last element has no length.
    int count = payload[0] >> 4 & 3;
    List<Fragment> fragments = new ArrayList<>();
    for (int at = 1, number = 1; at < payload.length; number++) {
      Leb128 length = number == count ? new Leb128(payload.length - at, at) : lengthAt(payload, at);
      if (length.value() == Leb128.BROKEN || length.endOfContent() > payload.length) {
        return List.of();
      }
      at = (int) length.endOfContent();
      if (length.value() > 0) {
        fragments.add(
            new Fragment(
                Arrays.copyOfRange(payload, (int) length.end(), at),
                number > 1 || (payload[0] & CONTINUES) == 0,
                at < payload.length || (payload[0] & WILL_CONTINUE) == 0));
      }
    }
    return fragments;
  }

  @Override
  public boolean isPlausible(byte[] unitStart) {
    int type = Obu.typeOf(unitStart[0]);
    return (unitStart[0] & (Obu.FORBIDDEN_BIT | 1)) == 0
        && type >= Obu.SEQUENCE_HEADER
        && (type <= Obu.TILE_LIST || type == Obu.PADDING);
  }

  @Override
  public boolean opensStream(byte[] unitStart) {
    Obu unit = obuOf(unitStart);
    return isPlausible(unitStart)
        && unit.type() == Obu.SEQUENCE_HEADER
        && Fragment.byteAt(unitStart, unit.payloadStart()) >> 5 <= MAX_PROFILE;
  }

  @Override
  public boolean opensPicture(byte[] payload) {
    return split(payload, false).stream()
        .limit(1)
        .filter(Fragment::startsUnit)
        .map(first -> obuOf(first.bytes()))
        .anyMatch(unit -> unit.type() != Obu.TILE_GROUP && unit.spatialId() == 0);
  }

  @Override
  public byte[] framed(byte[] unit, boolean first) {
    Obu obu = obuOf(unit);
    ByteArrayOutputStream out = new ByteArrayOutputStream(unit.length + Long.BYTES);
    if (obu.type() != Obu.TEMPORAL_DELIMITER && obu.type() != Obu.TILE_LIST) {
      if (first) {
        Obu.writeTemporalDelimiter(out);
      }
      obu.writeTo(out);
    }
    return out.toByteArray();
  }

  private static Obu obuOf(byte[] unit) {
    int headerBytes = (unit[0] & Obu.EXTENSION_BIT) == 0 ? 1 : 2;
    long payloadStart =
        (unit[0] & Obu.SIZE_BIT) == 0 ? headerBytes : lengthAt(unit, headerBytes).end();
    return new Obu(unit, 0, (int) Math.min(payloadStart, unit.length), unit.length, "");
  }

  private static Leb128 lengthAt(byte[] bytes, int at) {
    return Leb128.read(place -> place < bytes.length ? bytes[(int) place] & 0xff : -1, at);
  }
}
