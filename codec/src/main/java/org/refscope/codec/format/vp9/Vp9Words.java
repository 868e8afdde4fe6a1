package org.refscope.codec.format.vp9;

import org.refscope.codec.format.slots.SlotCause;
import org.refscope.codec.format.slots.SlotRules;
import org.refscope.codec.format.vp9.syntax.Vp9Header;

/** VP9's words for what its frames do. */
final class Vp9Words {
  static final SlotCause KEY_FRAME = cause("a key frame refreshes every slot", "key frame");
  static final SlotCause REFRESH = cause("refresh_frame_flags says so", "reference frame update");
  static final SlotCause SHOW_EXISTING =
      cause("this header only shows it, and codes no picture", "show_existing_frame");
  static final SlotCause CONTEXT =
      cause("that frame saved probability context #", "frame_context_idx");
  static final SlotCause PREVIOUS_VECTORS =
      cause(
          "that is the frame decoded before, it was shown, and it has the same size",
          "previous frame's vectors");
  static final SlotCause KEPT_SEGMENT_DATA = cause("segmentation_update_data is 0", "segmentation");
  static final SlotCause KEPT_SEGMENT_MAP = cause("segmentation_update_map is 0", "segmentation");
  static final SlotCause PREDICTED_SEGMENT_MAP =
      cause(
          "segmentation_temporal_update is 1, so its own map is predicted from that one",
          "segmentation");
  static final SlotCause KEPT_FILTER_DELTAS =
      cause("a delta stays until it is sent again", "loop filter");

  static final SlotRules RULES =
      new SlotRules(
          SlotRules.numbered(Vp9Header.SLOTS),
          cause("refresh_frame_flags is 0", "reference frame update"),
          cause("show_frame is 1", "output"),
          cause("show_frame is 0", "hidden frame"),
          cause("a superframe outputs only its last shown frame", "superframe"));

  private Vp9Words() {}

  private static SlotCause cause(String wording, String term) {
    return new SlotCause(wording, term, "");
  }
}
