package org.refscope.codec.format.av1;

import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.slots.SlotCause;
import org.refscope.codec.format.slots.SlotRules;
import org.refscope.codec.model.Vocabulary;

/** AV1's words for what its frames do, with the clauses of its specification. */
final class Av1Words {
  static final Vocabulary VOCABULARY =
      new Vocabulary(
          "order hint",
          "",
          "GOP",
          Vocabulary.OpenGopWords.citing("delayed random access point, 7.6.2"));

  static final SlotCause KEY_FRAME = update("a shown key frame refreshes every slot");
  static final SlotCause SWITCH_FRAME = update("a switch frame refreshes every slot");
  static final SlotCause REFRESH = update("refresh_frame_flags says so");
  static final SlotCause SHOW_EXISTING =
      new SlotCause(
          "this header only shows it, and codes no picture", "show_existing_frame", "7.18");
  static final SlotCause KEY_SHOWN =
      new SlotCause(
          "showing a key frame refreshes every slot with it", "reference frame loading", "7.21");
  static final SlotCause TOO_OLD =
      new SlotCause("it is more than # frame ids old", "reference frame marking", "5.9.4");
  static final SlotCause OTHER_HINT =
      new SlotCause(
          "the header expects a picture with order hint # there, so one was lost or the stream was switched",
          "ref_order_hint",
          "5.9.2");
  static final SlotCause PRIMARY =
      new SlotCause("that is its primary reference, in slot #", "primary_ref_frame", "6.8.2");
  static final SlotCause PROJECTED =
      new SlotCause(
          "use_ref_frame_mvs projects the vectors saved in slot #",
          "motion field estimation",
          "7.9");
  static final SlotCause GRAIN =
      new SlotCause(
          "update_grain is 0, and it names slot #", "film_grain_params_ref_idx", "5.9.30");

  static final SlotRules RULES =
      new SlotRules(
          SlotRules.numbered(FrameHeader.SLOTS),
          update("refresh_frame_flags is 0"),
          new SlotCause("show_frame is 1", "output process", "7.18"),
          new SlotCause("show_frame is 0", "hidden frame", "6.8.2"),
          new SlotCause(
              "a temporal unit outputs only its highest spatial layer", "output process", "7.18"));

  private Av1Words() {}

  private static SlotCause update(String wording) {
    return new SlotCause(wording, "reference frame update", "7.20");
  }
}
