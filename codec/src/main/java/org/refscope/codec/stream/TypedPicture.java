package org.refscope.codec.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Structure;
import org.refscope.codec.model.Words;

/**
 * A picture as a user types it: its name in either case, or a bare decode number.
 *
 * @param text what was typed
 * @param letter the type letter; empty for a bare number
 * @param byFrame whether {@code number} counts frames in display order, and not pictures
 * @param number the frame or the picture
 * @param part the field that the name asks for, or the frame
 */
public record TypedPicture(
    String text, String letter, boolean byFrame, int number, Structure part) {
  /** The first picture in decode order. */
  public static final TypedPicture FIRST = numbered(0);

  private static final Pattern NAME =
      Pattern.compile(
          "(?<letter>[a-z]{0,3}|[=?]) ?(?<hash>#?)(?<number>\\d{1,9}) ?(?<parity>t|b|top|bottom)?",
          Pattern.CASE_INSENSITIVE);

  /** The stream has no such picture; the message says what it has instead. */
  public static final class AbsentException extends RuntimeException {
    AbsentException(String reason) {
      super(reason);
    }
  }

  /** The picture with this decode number. */
  public static TypedPicture numbered(int number) {
    return new TypedPicture(String.valueOf(number), "", false, number, Structure.FRAME);
  }

  /** Empty if the text has the form of neither a name nor a number. */
  public static Optional<TypedPicture> parse(String typed) {
    String text = typed.strip();
    Matcher name = NAME.matcher(text);
    if (!name.matches()) {
      return Optional.empty();
    }
    String letter = Objects.requireNonNull(name.group("letter"));
    String parity = Objects.requireNonNullElse(name.group("parity"), "").toLowerCase(Locale.ROOT);
    Structure part = parity.startsWith("t") ? Structure.TOP : Structure.BOTTOM;
    return Optional.of(
        new TypedPicture(
            text,
            letter,
            !letter.isEmpty() && "".equals(name.group("hash")),
            Integer.parseInt(name.group("number")),
            parity.isEmpty() ? Structure.FRAME : part));
  }

  /** Whether it is a name, and not a bare number. */
  public boolean isName() {
    return !letter.isEmpty();
  }

  /** Its decode number, once the index has got that far or has ended, unless cancelled. */
  public int await(StreamIndex index, BooleanSupplier cancelled) {
    if (byFrame) {
      index.awaitFrame(number, cancelled);
    } else {
      index.awaitShown(number, cancelled);
    }
    return in(index);
  }

  /** Its decode number among the pictures that are indexed so far. */
  public int in(StreamIndex index) {
    int count = byFrame ? index.frameCount() : index.pictureCount();
    if (number >= count) {
      throw new AbsentException(
          "there is no picture "
              + text
              + ": the stream has "
              + (byFrame ? "frames" : "pictures")
              + " 0 to "
              + (count - 1)
              + (index.isComplete() ? "" : " so far"));
    }
    List<Picture> candidates = candidates(index);
    return candidates.stream()
        .filter(picture -> !isName() || picture.letter().equalsIgnoreCase(letter))
        .filter(picture -> !part.isField() || picture.structure() != part.opposite())
        .findFirst()
        .orElseThrow(() -> mismatch(index, candidates))
        .number();
  }

  /** The pictures that have this number in their name, whatever their letter and parity. */
  private List<Picture> candidates(StreamIndex index) {
    Picture first = byFrame ? index.pictureShownBy(number) : index.picture(number);
    List<Picture> candidates = new ArrayList<>(List.of(first));
    index.otherField(first).ifPresent(candidates::add);
    if (byFrame && index.pictureOfFrame(number).number() != first.number()) {
      candidates.add(index.pictureOfFrame(number));
    }
    return candidates;
  }

  private AbsentException mismatch(StreamIndex index, List<Picture> candidates) {
    List<String> names = candidates.stream().map(each -> index.names().of(each.number())).toList();
    return new AbsentException(
        "there is no picture "
            + text
            + ": "
            + (byFrame ? "frame " : "decode number ")
            + number
            + " is "
            + Words.listed(names));
  }
}
