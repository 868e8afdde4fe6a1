package org.refscope.ui.buffer;

import java.util.List;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.model.Hover;

/**
 * What is written on one card, in the words of its family of buffer.
 *
 * @param picture the picture on it, or {@link Hover#NONE}
 * @param hold how that is held, which gives the card its colour
 * @param gone whether it is drawn as no longer there
 * @param heading the line above the thumbnail
 * @param face what lies over the thumbnail
 * @param captions the lines under it
 * @param details all of it in sentences, for the tooltip and for a screen reader
 */
public record CardText(
    int picture,
    Held.Hold hold,
    boolean gone,
    Heading heading,
    Face face,
    Captions captions,
    String details) {
  /**
   * The line above the thumbnail.
   *
   * @param place the place in the buffer that the card stands for, such as "slot 3"
   * @param action wordings of what the selected picture does with that place, the longest first
   */
  public record Heading(String place, List<String> action) {
    static final Heading NONE = new Heading("", List.of());
  }

  /**
   * What lies over the thumbnail.
   *
   * @param names what the selected picture calls it, a line each
   * @param remarks what sets it apart from a plain reference, a line each
   * @param absence why there is no thumbnail; empty if there is one
   */
  public record Face(List<String> names, List<String> remarks, String absence) {}

  /**
   * The lines under the thumbnail. Each list holds wordings of one thing, the longest first.
   *
   * @param title the start of the first line
   * @param aside its end
   * @param below the second line
   */
  public record Captions(String title, List<String> aside, List<String> below) {
    static final Captions NONE = new Captions("", List.of(), List.of());

    /** A picture's name as on the timeline, and its decode number. */
    static Captions naming(StreamIndex index, int picture, List<String> below) {
      boolean namedByNumber = index.frameOf(picture) == StreamIndex.NOT_SHOWN;
      return new Captions(
          index.names().ofFrame(picture),
          namedByNumber ? List.of() : List.of("decode #" + picture, "#" + picture),
          below);
    }
  }

  /** A place that holds no picture. */
  static CardText empty(Heading heading, List<String> names) {
    return new CardText(
        Hover.NONE,
        Held.Hold.WAITING,
        true,
        heading,
        new Face(names, List.of(), "empty"),
        Captions.NONE,
        Words.capitalised(heading.place()) + " is empty");
  }
}
