package org.refscope.codec.model;

import static org.refscope.codec.model.Severity.ERROR;
import static org.refscope.codec.model.Severity.NOTE;
import static org.refscope.codec.model.Severity.WARNING;

import org.refscope.codec.support.bits.StreamException;

/** What a stream can get wrong, and what comes of it. */
public enum Rule {
  PACKET_LOSS(
      ERROR, "The picture in it is damaged or lost, and so is all that is predicted from it."),
  MISSING_REFERENCE(
      ERROR,
      "Blocks predicted from the missing picture come out wrong, and so does all that is predicted from them."),
  FRAME_NUM_GAP(
      ERROR,
      "Decoders must invent the lost references, so the damage can last until the next random access point."),
  MARKING_ABSENT_PICTURE(
      ERROR,
      "The decoder's buffer no longer matches the encoder's, so later lists may point to the wrong pictures."),
  LIST_ABSENT_PICTURE(
      ERROR, "Blocks that use this place in the list have nothing to predict from."),
  TOO_MANY_REFERENCES(
      ERROR,
      "A decoder must give up a reference of its own choice, which later pictures may need."),
  ILLEGAL_REFERENCE(
      ERROR, "Decoders refuse the picture, and later pictures that need it go wrong."),
  UNSHOWABLE_FRAME(ERROR, "Decoders refuse the header, and show no frame for it."),
  MISSING_PARAMETER_SET(ERROR, "Pictures that need it cannot be decoded until it is sent."),
  BROKEN_SLICE(
      ERROR,
      "What cannot be decoded is concealed, and pictures predicted from it inherit the damage."),
  BROKEN_FRAME(
      ERROR, "Decoders drop the picture or part of it, and later pictures that need it go wrong."),
  BROKEN_HEADER(ERROR, "The unit is passed over, with whatever depends on it."),
  BROKEN_SEQUENCE(ERROR, "Decoders differ in what they keep and show here."),
  DAMAGED_FILE(ERROR, "The pictures stored there are incomplete or lost."),
  HASH_MISMATCH(ERROR, "The picture shown is not the one that the encoder made."),
  REPEATED_PICTURE(
      ERROR,
      "Some decoders drop the second one and others keep both, so they differ in what they show and predict from."),
  MALFORMED_HEADER(WARNING, "Decoding can go on, but a strict decoder may refuse the stream."),
  PROFILE_VIOLATED(
      WARNING, "A decoder built for this profile may refuse the stream or decode it wrongly."),
  WRONG_FRAMING(WARNING, "A player that relies on the usual framing loses pictures or shows none."),
  MAP_MISMATCH(
      ERROR,
      "A player that trusts the map decodes the wrong pictures; Refscope falls back to the headers."),
  BUFFER_EXCEEDED(
      WARNING,
      "A player that sizes its buffer as declared shows frames out of order or drops them."),
  REORDER_EXCEEDED(
      WARNING,
      "A player that waits only as long as declared shows frames out of order or drops them."),
  LEVEL_EXCEEDED(
      WARNING,
      "A decoder built for this level may refuse the stream, fall behind or run out of memory."),
  CPB_UNDERFLOW(WARNING, "A player fed at the declared rate stalls or skips here."),
  CPB_OVERFLOW(WARNING, "A player with the declared buffer loses data here."),
  TIMESTAMP_ORDER(
      WARNING, "A player that goes by the timestamps shows frames out of order or drops them."),
  UNDECODABLE_PICTURES(NOTE, "Players skip what they cannot decode."),
  NO_PIXELS(NOTE, "Refscope shows the buffer but no picture, and checks only the headers."),
  SEQUENCE_JUMP(
      NOTE,
      "Receivers may drop packets until they follow the new numbers. It is not counted as loss."),
  FALSE_KEY_FRAME(NOTE, "A player that seeks here may show a damaged picture at first."),
  ENCODER_QUIRK(NOTE, "A decoder that does not know this encoder's fault gets it wrong."),
  UNUSED_REFERENCE(NOTE, "It takes up a frame buffer for nothing."),
  OVERSIZED_BUFFER(NOTE, "Players set aside more memory than they need.");

  private final Severity severity;
  private final String consequence;

  Rule(Severity severity, String consequence) {
    this.severity = severity;
    this.consequence = consequence;
  }

  /** The rule that a header breaks if reading it fails in this way. */
  public static Rule ofHeader(StreamException failure) {
    return failure.isMissingSet() ? MISSING_PARAMETER_SET : BROKEN_HEADER;
  }

  /** The name that scripts see, such as "frame-num-gap". */
  public String id() {
    return Words.hyphenated(this);
  }

  public Severity severity() {
    return severity;
  }

  public String consequence() {
    return consequence;
  }
}
