package org.refscope.ui.buffer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Slots;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.bundled.Bundled;

class SlotTextsTest {
  @Test
  void runsOfThreeSlotsOrMoreAreShortened() {
    assertThat(SlotTexts.ranges(List.of(0, 1, 3, 5, 6, 7))).isEqualTo("0, 1, 3, 5–7");
  }

  @Test
  void emptyExpiredAndUnseenSlotsSaySo() {
    try (VideoStream stream =
        VideoStream.openIndexed(Bundled.sample("interview-av1.ivf").orElseThrow())) {
      Slots slots =
          new Slots(
              List.of("slot 0", "slot 1", "slot 2"),
              List.of(
                  new Slots.Content(0, true), new Slots.Content(1, false), Slots.Content.EMPTY));
      SlotStep step =
          new SlotStep(
              true,
              Slots.NO_PICTURE,
              0,
              slots,
              slots,
              List.of(
                  new SlotStep.Binding("LAST", 2, false), new SlotStep.Binding("ALTREF", 1, true)),
              List.of(),
              List.of());

      List<CardText> cards = SlotTexts.of(stream.index(), stream.index().picture(4), step, false);

      assertThat(cards)
          .extracting(CardText::face)
          .containsExactly(
              new CardText.Face(List.of(), List.of("expired"), ""),
              new CardText.Face(List.of("ALTREF →"), List.of("hidden"), ""),
              new CardText.Face(List.of("LAST"), List.of(), "empty"));
    }
  }
}
