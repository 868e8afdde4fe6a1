package org.refscope.ui.buffer;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.PictureType;

/**
 * One place in the buffer, as a card or as a row of the table shows it.
 *
 * @param text what is written on the card
 * @param type the type of its picture, if it has one and that is known
 * @param share how much of the selected picture is predicted from it; may be empty
 * @param numbers the numbers that its codec knows it by, each under its name, in the table's order
 */
record Card(CardText text, @Nullable PictureType type, String share, Map<String, String> numbers) {
  /** The sign that says how it is held, for those who cannot tell the colours apart. */
  static String signOf(Held.Hold hold) {
    return switch (hold) {
      case LONG_TERM -> "◆";
      case SHORT_TERM, ANCHOR, IN_SLOT -> "●";
      case WAITING -> "○";
      case EXPIRED -> "×";
    };
  }

  int picture() {
    return text.picture();
  }
}
