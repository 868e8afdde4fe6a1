package org.refscope.codec.ffmpeg;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells the pieces of a DASH or HLS stream by their first bytes. */
final class Segments {
  /** Enough for the index and event boxes that may lead the first fragment. */
  static final int HEAD_BYTES = 1 << 16;

  private static final Set<String> LEADING_BOXES =
      Set.of("ftyp", "styp", "sidx", "ssix", "emsg", "prft", "free", "skip", "uuid");
  private static final int WEBM_HEADER_ID = 0x1a45dfa3;
  private static final int WEBM_CLUSTER_ID = 0x1f43b675;
  private static final int BOX_HEADER_BYTES = 8;

  private Segments() {}

  /** Whether a fragment comes before any description of the tracks. */
  static boolean isMedia(byte[] head) {
    List<String> boxes = boxTypes(head);
    Optional<String> first =
        boxes.stream().filter(type -> !LEADING_BOXES.contains(type)).findFirst();
    return startsWith(head, WEBM_CLUSTER_ID)
        || first.map("moof"::equals).orElse(boxes.contains("styp"));
  }

  /** Whether these bytes, a whole file, describe tracks and hold none of their samples. */
  static boolean isInitialisation(byte[] file) {
    List<String> boxes = boxTypes(file);
    return startsWith(file, WEBM_HEADER_ID) || (boxes.contains("moov") && !boxes.contains("mdat"));
  }

  private static boolean startsWith(byte[] head, int id) {
    return head.length >= Integer.BYTES && ByteBuffer.wrap(head).getInt() == id;
  }

  private static List<String> boxTypes(byte[] head) {
    List<String> types = new ArrayList<>();
    for (long at = 0; at + BOX_HEADER_BYTES <= head.length; ) {
      types.add(new String(head, (int) at + Integer.BYTES, 4, StandardCharsets.ISO_8859_1));
      long sizeBytes = Integer.toUnsignedLong(ByteBuffer.wrap(head).getInt((int) at));
      at = sizeBytes < BOX_HEADER_BYTES ? head.length : at + sizeBytes;
    }
    return types;
  }
}
