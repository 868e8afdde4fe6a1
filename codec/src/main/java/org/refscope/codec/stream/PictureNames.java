package org.refscope.codec.stream;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.Structure;
import org.refscope.codec.model.Words;

/**
 * The one name of each picture: its type letter and the number of the frame that first shows it, as
 * in B126. A picture that is never shown takes its decode number, as in P#17. A field adds t or b.
 */
public final class PictureNames {
  /** How a sentence that was written without the index mentions a picture; see {@link Mention}. */
  private static final Pattern MENTION =
      Pattern.compile(
          "\\b(?:[Pp]icture|(?<pair>[Ff]ield pair)) (?<number>\\d{1,9})\\b(?: \\((?<parity>top|bottom) field\\))?");

  /** A hierarchy of 64 pictures, with as many again for the delay of its output. */
  private static final int MAX_PICTURES_UNTIL_SHOWN = 128;

  private final StreamIndex index;

  PictureNames(StreamIndex index) {
    this.index = index;
  }

  /**
   * Waits until the pictures up to this one have their names. A reference is often shown after the
   * pictures that use it, and until the index gets there, it looks as if it were never shown.
   */
  public void awaitUpTo(int picture) {
    if (picture < index.pictureCount() && index.picture(picture).buffer() != null) {
      index.awaitPicture(picture + MAX_PICTURES_UNTIL_SHOWN);
    }
  }

  /** Such as "B126", or "P3b" for a picture that is a bottom field. */
  public String of(int picture) {
    return of(picture, index.picture(picture).structure());
  }

  /** The name of the whole frame that a picture belongs to, which has its first field's letter. */
  public String ofFrame(int picture) {
    return of(index.picture(picture).frameStart(), Structure.FRAME);
  }

  /** The name of the picture that a frame shows. */
  public String shownAs(int frame) {
    return ofFrame(index.pictureShownBy(frame).number());
  }

  /** As {@link #of(int)}, but empty for a problem's picture that the stream ends before. */
  public String ifPresent(int picture) {
    return picture < index.pictureCount() ? of(picture) : "";
  }

  /** The frame or field in a reference list; "absent" or "generated" for a stand-in. */
  public String of(Reference reference) {
    if (reference.exists()) {
      return of(reference.picture(), reference.structure());
    }
    return reference.entry().isGenerated() ? "generated" : "absent";
  }

  /** One field of a picture's frame, or with {@link Structure#FRAME} all of it. */
  public String of(int picture, Structure part) {
    Picture named = index.picture(picture);
    if (part.isField() && named.structure() == part.opposite()) {
      named = index.otherField(named).orElse(named);
    }
    int frame = index.frameOf(picture);
    return named.letter()
        + (frame == StreamIndex.NOT_SHOWN ? "#" + named.frameStart() : String.valueOf(frame))
        + (part.isField() ? part.label().substring(0, 1) : "");
  }

  /** A sentence with each picture that it mentions by decode number called by its name. */
  public String in(String sentence) {
    Matcher mention = MENTION.matcher(sentence).useTransparentBounds(true);
    StringBuilder named = new StringBuilder(sentence.length());
    int copied = 0;
    // Trying the pattern at every letter would take most of the time that a listing takes. Each
    // mention has an i as its second letter.
    for (int i = sentence.indexOf('i', 1); i > 0; i = sentence.indexOf('i', i + 1)) {
      boolean mayStart = i > copied && "PpFf".indexOf(sentence.charAt(i - 1)) >= 0;
      if (mayStart && mention.region(i - 1, sentence.length()).lookingAt()) {
        named.append(sentence.substring(copied, mention.start())).append(nameFor(mention));
        copied = mention.end();
      }
    }
    return named.append(sentence.substring(copied)).toString();
  }

  public Remark in(Remark remark) {
    return new Remark(in(remark.label()), in(remark.sentence()), remark.source());
  }

  /** A problem's message, led by its place: "B126, picture 130 at byte 512: …". */
  public String describe(Problem problem) {
    int picture = problem.picture();
    return Words.place(ifPresent(picture), picture, problem.offsetBytes())
        + ": "
        + in(problem.message());
  }

  private String nameFor(Matcher mention) {
    int picture = Integer.parseInt(mention.group("number"));
    String parity = mention.group("parity");
    if (picture >= index.pictureCount()) {
      return mention.group();
    }
    if (parity != null) {
      return of(picture, parity.equals("top") ? Structure.TOP : Structure.BOTTOM);
    }
    return mention.group("pair") == null ? of(picture) : ofFrame(picture);
  }
}
