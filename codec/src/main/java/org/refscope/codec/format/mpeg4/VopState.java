package org.refscope.codec.format.mpeg4;

import java.util.List;
import org.refscope.codec.format.anchor.AnchorState;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Remark;

/**
 * What the scanner keeps of a VOP.
 *
 * @param layer the layer header in force
 * @param time its time as coded
 * @param baseSeconds what that time counts from
 * @param span for a B picture, its anchors' times
 * @param packing its part in packed B frames
 * @param coded whether it has macroblocks
 */
record VopState(
    ObjectLayer layer,
    VopHeader.VopTime time,
    long baseSeconds,
    VopClock.Span span,
    Packing packing,
    boolean coded)
    implements CodecState {

  private static final String PACKED_SOURCE = "packed B frames";

  /**
   * AVI cannot reorder, so DivX and Xvid put a B picture into the packet of the anchor before it.
   */
  enum Packing {
    NONE,
    /** It follows another picture in its packet. */
    PACKED,
    /** It is not coded, and fills the packet that packing has freed. */
    PLACEHOLDER
  }

  static VopState of(Picture picture) {
    return (VopState) AnchorState.of(picture).own();
  }

  long ticks() {
    return (baseSeconds + time.seconds()) * layer.ticksPerSecond + time.ticks();
  }

  @Override
  public List<Remark> remarks() {
    return switch (packing) {
      case PACKED ->
          List.of(
              new Remark(
                  "packed",
                  "It is packed into the packet of the picture before it, and takes its time from the next packet.",
                  PACKED_SOURCE));
      case PLACEHOLDER ->
          List.of(
              new Remark(
                  "placeholder",
                  "It is not coded, and gives no frame. It fills the packet that a packed B picture has left free.",
                  PACKED_SOURCE));
      case NONE ->
          coded
              ? List.of()
              : List.of(
                  new Remark(
                      "not coded",
                      "It is not coded: the anchors stay, and so does the frame on screen.",
                      "vop_coded"));
    };
  }
}
