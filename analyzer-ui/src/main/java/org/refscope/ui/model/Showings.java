package org.refscope.ui.model;

import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.support.Search;

/**
 * Where frames stand among the pictures, in a codec whose headers say when to show. There a frame
 * takes the place of its temporal unit: the picture that shows it, and those before that in its
 * packet.
 */
public final class Showings {
  private Showings() {}

  /** Whether the stream of a picture is of such a codec. */
  public static boolean followDecodeOrder(Picture any) {
    return any.buffer() != null && any.buffer().showsInDecodeOrder();
  }

  /** The picture whose samples are seen when this one is selected. */
  public static int samplesOf(Picture picture) {
    return picture.showsPicture().orElse(picture.frameStart());
  }

  /** The first picture of a frame's temporal unit. */
  public static int firstPictureOf(StreamIndex index, int frame) {
    Picture showing = index.pictureOfFrame(frame);
    int earliest = frame == 0 ? 0 : index.pictureOfFrame(frame - 1).number() + 1;
    int first = showing.number();
    while (first > earliest
        && index.picture(first - 1).location().firstPacket() == showing.location().firstPacket()) {
      first--;
    }
    return first;
  }

  /** The first frame that a picture or a later one shows; the count of frames if there is none. */
  public static int frameFrom(StreamIndex index, int picture) {
    return Search.firstWhere(
        index.frameCount(), frame -> index.pictureOfFrame(frame).number() >= picture);
  }

  /** Such as "S1T2"; a stream with no layers of one kind leaves that letter out. */
  public static String layerOf(StreamIndex index, Picture picture) {
    return (index.highestSpatialId() > 0 ? "S" + picture.layering().spatialId() : "")
        + (index.highestTemporalId() > 0 ? "T" + picture.layering().temporalId() : "");
  }
}
