package org.refscope.codec.format.vp8;

import java.util.List;
import org.refscope.codec.format.slots.SlotCause;
import org.refscope.codec.format.slots.SlotRules;

/** VP8's words for what its frames do. The clauses are those of RFC 6386. */
final class Vp8Words {
  static final SlotCause KEY_FRAME =
      new SlotCause("a key frame replaces all three references", "key frame", "RFC 6386 9.7");
  static final SlotCause REFRESH_LAST =
      new SlotCause("refresh_last is set", "last frame refresh", "RFC 6386 9.8");
  static final SlotCause REFRESH_GOLDEN = update("refresh_golden_frame is set");
  static final SlotCause REFRESH_ALTREF = update("refresh_alternate_frame is set");
  static final SlotCause LAST_TO_GOLDEN = update("copy_buffer_to_golden is 1, which copies last");
  static final SlotCause ALTREF_TO_GOLDEN =
      update("copy_buffer_to_golden is 2, which copies altref");
  static final SlotCause LAST_TO_ALTREF =
      update("copy_buffer_to_alternate is 1, which copies last");
  static final SlotCause GOLDEN_TO_ALTREF =
      update("copy_buffer_to_alternate is 2, which copies golden");
  static final SlotCause KEPT_PROBABILITIES =
      new SlotCause(
          "that is the latest frame whose updates were kept",
          "refresh_entropy_probs",
          "RFC 6386 19.2");
  static final SlotCause KEPT_SEGMENT_DATA = segments("update_segment_feature_data is 0");
  static final SlotCause KEPT_SEGMENT_MAP = segments("update_mb_segmentation_map is 0");
  static final SlotCause KEPT_FILTER_DELTAS =
      new SlotCause(
          "a delta stays until it is sent again", "loop filter adjustments", "RFC 6386 9.4");
  private static final SlotCause HIDDEN =
      new SlotCause(
          "show_frame is 0, and VP8 cannot show a frame later", "hidden frame", "RFC 6386 9.1");

  static final SlotRules RULES =
      new SlotRules(
          List.of("last", "golden", "altref"),
          update("it refreshes none of the three references"),
          new SlotCause("show_frame is 1", "frame tag", "RFC 6386 9.1"),
          HIDDEN,
          HIDDEN);

  private Vp8Words() {}

  private static SlotCause update(String wording) {
    return new SlotCause(wording, "golden and altref refresh", "RFC 6386 9.7");
  }

  private static SlotCause segments(String wording) {
    return new SlotCause(wording, "segment-based adjustments", "RFC 6386 9.3");
  }
}
