package org.refscope.ui.model;

import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;

/** The open track with its selection; the two change together. */
public record Focus(Session session, Selection selection) {
  /** The selected frame, or the nearest if the selected picture is not shown. */
  public int nearestFrame() {
    return selection.nearestFrame(index());
  }

  public StreamIndex index() {
    return session.index();
  }

  public Picture picture() {
    return selection.picture();
  }

  /** Such as "B126". */
  public String pictureName() {
    return index().names().of(picture().number());
  }
}
