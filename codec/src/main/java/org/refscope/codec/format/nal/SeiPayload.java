package org.refscope.codec.format.nal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.Glossary;
import org.refscope.codec.support.bits.StreamException;

/** Walks the messages of an SEI unit, and reads those that H.264, HEVC and VVC share. */
public final class SeiPayload {
  public static final int BUFFERING_PERIOD = 0;
  public static final int PICTURE_TIMING = 1;
  public static final int RECOVERY_POINT = 6;

  private static final int REGISTERED_DATA = 4;
  public static final int UNREGISTERED_DATA = 5;
  private static final int MASTERING_DISPLAY = 137;
  private static final int LIGHT_LEVEL = 144;
  private static final int ALTERNATIVE_TRANSFER = 147;
  public static final int UUID_BYTES = 16;

  private SeiPayload() {}

  /** Moves {@code bits} to the payload of the first message of that type, if there is one. */
  public static Optional<BitReader> find(BitReader bits, int wantedType) {
    while (bits.hasMoreData()) {
      long type = readSum(bits, "payloadType");
      long sizeBits = 8 * readSum(bits, "payloadSize");
      if (sizeBits > bits.bitsLeft()) {
        break;
      }
      if (type == wantedType) {
        return Optional.of(bits);
      }
      bits.skip((int) sizeBits);
    }
    return Optional.empty();
  }

  /** Reads every message. {@code ownReader} is given each type, and reads those of its codec. */
  public static void readAll(BitReader bits, Glossary glossary, IntConsumer ownReader) {
    while (bits.hasMoreData()) {
      String name = glossary.meaning("payloadType", bits.peek32() >>> 24);
      bits.structure(name.isEmpty() ? "sei_message" : name, () -> readMessage(bits, ownReader));
    }
  }

  /** What is wrong with the first bad message of a unit, if anything. */
  public static Optional<String> flawIn(BitReader bits, IntConsumer ownReader) {
    try {
      while (bits.hasMoreData()) {
        bits.seek(readKnownPart(bits, ownReader));
      }
    } catch (StreamException broken) {
      return Optional.of(broken.reason());
    }
    bits.expectEnd();
    return bits.flaws().stream().findFirst();
  }

  /** The part of a clock timestamp from full_timestamp_flag to the hours. */
  public static void readClock(BitReader bits, int frameCountBits) {
    boolean full = bits.flag("full_timestamp_flag");
    bits.fields("discontinuity_flag cnt_dropped_flag n_frames:" + frameCountBits);
    for (String part : List.of("seconds", "minutes", "hours")) {
      if (!full && !bits.flag(part + "_flag")) {
        return;
      }
      bits.bits(part + "_value", part.equals("hours") ? 5 : 6);
    }
  }

  private static void readMessage(BitReader bits, IntConsumer ownReader) {
    int endBits = readKnownPart(bits, ownReader);
    int leftBits = endBits - bits.positionBits();
    bits.bits(leftBits < 8 ? "payload_alignment_bits" : "payload_bits", leftBits % 8);
    bits.bytes("payload_bytes", leftBits / 8);
  }

  /** Reads a message as far as its syntax is known, and returns where it ends. */
  private static int readKnownPart(BitReader bits, IntConsumer ownReader) {
    int type = (int) readSum(bits, "payloadType");
    long sizeBytes = readSum(bits, "payloadSize");
    if (8 * sizeBytes > bits.bitsLeft()) {
      throw StreamException.outOfRange(
          "payloadSize", sizeBytes, 0, Math.max(0, bits.bitsLeft() / 8));
    }
    int endBits = bits.positionBits() + 8 * (int) sizeBytes;
    switch (type) {
      case REGISTERED_DATA -> bits.bits("itu_t_t35_country_code", 8);
      case UNREGISTERED_DATA -> bits.bytes("uuid_iso_iec_11578", UUID_BYTES);
      case MASTERING_DISPLAY ->
          bits.fields(
              "display_primaries_x:16 display_primaries_y:16 ".repeat(3)
                  + "white_point_x:16 white_point_y:16 max_display_mastering_luminance:32 min_display_mastering_luminance:32");
      case LIGHT_LEVEL -> bits.fields("max_content_light_level:16 max_pic_average_light_level:16");
      case ALTERNATIVE_TRANSFER -> bits.bits("preferred_transfer_characteristics", 8);
      default -> ownReader.accept(type);
    }
    if (bits.positionBits() > endBits) {
      throw new StreamException("a message of type " + type + " is longer than its payloadSize");
    }
    return endBits;
  }

  static long readSum(BitReader bits, String element) {
    int start = bits.positionBits();
    long sum = 0;
    int part;
    do {
      part = bits.bits(8);
      sum += part;
    } while (part == 255);
    bits.note(element, start, sum);
    return sum;
  }
}
