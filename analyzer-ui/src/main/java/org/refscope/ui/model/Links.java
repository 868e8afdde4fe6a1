package org.refscope.ui.model;

import java.util.Comparator;
import java.util.List;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Link;
import org.refscope.codec.model.Picture;

/** The frames that a picture may predict from, for drawing arcs to them. */
public final class Links {
  private Links() {}

  /** Each of them once, as it is held while the picture is decoded. */
  public static List<Held> targetsOf(Picture picture) {
    BufferStep step = picture.buffer();
    if (step == null) {
      return List.of();
    }
    List<Held> held = step.heldBefore();
    return step.links().stream()
        .map(Link::picture)
        .distinct()
        .flatMap(
            target ->
                held.stream()
                    .filter(each -> each.picture() == target)
                    .min(Comparator.comparing(each -> !each.isReference()))
                    .stream())
        .toList();
  }
}
