package org.refscope.ui.model;

import java.util.Optional;
import java.util.stream.IntStream;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Structure;
import org.refscope.codec.stream.StreamIndex;

/**
 * The picture being looked at.
 *
 * @param picture the picture
 * @param frame the frame that shows it, or {@link StreamIndex#NOT_SHOWN}
 * @param secondField whether, field by field, the later field of a frame picture is shown
 */
public record Selection(Picture picture, int frame, boolean secondField) {
  public static Selection ofPicture(StreamIndex index, int picture) {
    return new Selection(index.picture(picture), index.frameOf(picture), false);
  }

  public static Selection ofFrame(StreamIndex index, int frame) {
    return new Selection(index.pictureOfFrame(frame), frame, false);
  }

  /** The field to show when viewing field by field; the frame if it is progressive. */
  public Structure field() {
    Structure first = picture.cadence().firstField();
    if (picture.structure().isField() || !first.isField()) {
      return picture.structure();
    }
    return secondField ? first.opposite() : first;
  }

  /** The same frame's later field, if it has one that is not yet shown. */
  public Optional<Selection> laterField(StreamIndex index) {
    if (picture.structure().isField()) {
      return index
          .otherField(picture)
          .filter(Picture::isSecondField)
          .map(second -> new Selection(second, frame, false));
    }
    return field().isField() && !secondField
        ? Optional.of(new Selection(picture, frame, true))
        : Optional.empty();
  }

  /** This frame, or for a picture that is not shown the nearest one decoded before it. */
  public int nearestFrame(StreamIndex index) {
    return frame != StreamIndex.NOT_SHOWN
        ? frame
        : IntStream.iterate(picture.number(), number -> number >= 0, number -> number - 1)
            .map(index::frameOf)
            .filter(shown -> shown != StreamIndex.NOT_SHOWN)
            .findFirst()
            .orElse(0);
  }
}
