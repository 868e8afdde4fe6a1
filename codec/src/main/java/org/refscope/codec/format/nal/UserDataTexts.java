package org.refscope.codec.format.nal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refscope.codec.support.bits.BitReader;

/** Finds the unregistered user data that are plain text. x264 and x265 put their settings there. */
public final class UserDataTexts {

  private static final int MAX_TEXTS = 8;
  private static final int MAX_TEXT_BYTES = 16_384;
  private static final Pattern TEXT = Pattern.compile("([ -~\\t\\r\\n]{4,}+)\\x00*+");

  private UserDataTexts() {}

  /** {@code payloads} are those of SEI units. Each text is given once. */
  public static List<String> in(Stream<BitReader> payloads) {
    return payloads.flatMap(bits -> textsOf(bits).stream()).distinct().limit(MAX_TEXTS).toList();
  }

  private static List<String> textsOf(BitReader bits) {
    List<String> texts = new ArrayList<>();
    while (bits.hasMoreData() && texts.size() < MAX_TEXTS) {
      long type = SeiPayload.readSum(bits, "payloadType");
      long sizeBytes = SeiPayload.readSum(bits, "payloadSize");
      if (8 * sizeBytes > bits.bitsLeft()) {
        break;
      }
      int endBits = bits.positionBits() + 8 * (int) sizeBytes;
      int textBytes = (int) sizeBytes - SeiPayload.UUID_BYTES;
      if (type == SeiPayload.UNREGISTERED_DATA && textBytes > 0) {
        bits.skip(8 * SeiPayload.UUID_BYTES);
        byte[] data = bits.bytes("user_data", Math.min(textBytes, MAX_TEXT_BYTES));
        Matcher text = TEXT.matcher(new String(data, StandardCharsets.ISO_8859_1));
        if (text.matches() && !text.group(1).isBlank()) {
          texts.add(
              text.group(1).replaceAll("\\s", " ").strip()
                  + (textBytes > MAX_TEXT_BYTES ? "…" : ""));
        }
      }
      bits.seek(endBits);
    }
    return texts;
  }
}
