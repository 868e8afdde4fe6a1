package org.refscope.ui.buffer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.Picture;

class CardFactsTest {
  private static List<CardFacts> cards(String script, boolean after) {
    List<Picture> pictures = MemoryStream.scan(List.of(StreamWriter.write(script))).pictures();
    Picture last = pictures.get(pictures.size() - 1);
    return CardFacts.of(last, last.marking(), after);
  }

  @Test
  void aKeyPicturesTwoRepresentationsShareACard() {
    assertThat(cards("sps refs=6\nIDR temporal=0 key\nP temporal=0 key", true))
        .extracting(card -> card.address("frame_num") + ", " + card.remark())
        .containsExactly("frame_num 1, key + base", "frame_num 0, key + base");
  }

  @Test
  void aDroppedPictureStaysInViewAfterThePictureOnly() {
    String script = "sps refs=1 buffer=1 reorder=0\nIDR\nP";
    assertThat(cards(script, true))
        .extracting(card -> card.places() + " " + card.remark())
        .containsExactly("this ", "L0[0] dropped");
    assertThat(cards(script, false)).extracting(CardFacts::gone).containsExactly(false);
  }
}
