package org.refscope.codec.model;

/**
 * A fault in a stream. It counts as damage if its rule is an error.
 *
 * @param picture the picture that it hits, or the next one if it lies between pictures
 * @param offsetBytes where in the file, or {@link Packet#UNKNOWN_POSITION}
 * @param rule the rule that it breaks
 * @param message what is wrong
 */
public record Problem(int picture, long offsetBytes, Rule rule, String message) {
  /** Damage in a picture's own data. */
  public Problem(int picture, long offsetBytes, String message) {
    this(picture, offsetBytes, Rule.BROKEN_SLICE, message);
  }

  /** The same damage, marked on another picture. */
  public Problem movedTo(int other) {
    return new Problem(other, offsetBytes, rule, message);
  }

  /** The container's own complaint about a packet. */
  public static Problem inContainer(int picture, Packet packet) {
    return new Problem(
        picture,
        packet.header().positionBytes(),
        Rule.DAMAGED_FILE,
        "the container reports damaged or missing data");
  }

  /** FFmpeg's complaint about a picture. */
  public static Problem concealed(int picture, long offsetBytes) {
    return new Problem(picture, offsetBytes, "the picture is damaged; FFmpeg concealed part of it");
  }

  /** The message, led by its place. */
  public String describe() {
    return Words.place(picture, offsetBytes) + ": " + message;
  }
}
