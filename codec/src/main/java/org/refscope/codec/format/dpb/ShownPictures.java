package org.refscope.codec.format.dpb;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.nal.DisplayOrder;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;

/** Tells the index which pictures become frames, and in what order. */
public final class ShownPictures {
  private final PictureSink sink;
  private final DisplayOrder displayOrder;
  private final List<Picture> beforeAnyEntry = new ArrayList<>();
  private final List<Picture> incomplete = new ArrayList<>();
  private boolean started;
  private boolean hasFrames;

  public ShownPictures(PictureSink sink) {
    this.sink = sink;
    displayOrder = new DisplayOrder(sink::show);
  }

  /** Takes the next picture in decode order. {@code output} is false if it is never to be shown. */
  public void add(Picture picture, SequenceStart start, boolean output) {
    MarkingStep step = requireNonNull(picture.marking());
    for (MarkingEvent event : step.events()) {
      if (event.change() == MarkingEvent.Change.NOT_STORED) {
        displayOrder.discard(requireNonNull(event.entry()).picture());
      }
    }
    if (start != SequenceStart.NONE) {
      started = true;
      beforeAnyEntry.clear();
      displayOrder.flush();
    }
    if (!started) {
      beforeAnyEntry.add(picture);
    } else if (picture.access().decodable() && output) {
      hasFrames = true;
      displayOrder.add(picture.number(), step.poc());
    }
  }

  /** Notes a picture that comes before the recovery point of its sequence's first refresh. */
  public void noteIncomplete(Picture picture) {
    if (!hasFrames) {
      incomplete.add(picture);
    }
  }

  public void finish() {
    // With no place to start at all, a damaged picture is better than none.
    if (!beforeAnyEntry.isEmpty()) {
      showAnyway(beforeAnyEntry, DisplayOrder.NO_PLACE_TO_START);
    } else if (!hasFrames && !incomplete.isEmpty()) {
      showAnyway(
          incomplete,
          new Problem(
              incomplete.get(0).number(),
              Packet.UNKNOWN_POSITION,
              Rule.MISSING_REFERENCE,
              "the stream ends before the recovery point of its first GDR picture"));
    }
    displayOrder.flush();
  }

  private void showAnyway(List<Picture> pictures, Problem why) {
    sink.problem(why);
    pictures.forEach(
        picture -> displayOrder.add(picture.number(), requireNonNull(picture.marking()).poc()));
  }
}
