package org.refscope.ui.buffer;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.model.Anchor;
import org.refscope.codec.model.AnchorEvent;
import org.refscope.codec.model.AnchorStep;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Link;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.explain.Explanations;

/** The cards of a buffer of two anchors: the older, the newer, and one that left or passed by. */
public final class AnchorTexts {
  private static final List<String> PLACES = List.of("older anchor", "newer anchor");

  private AnchorTexts() {}

  public static List<CardText> of(
      StreamIndex index, Picture selected, AnchorStep step, boolean after) {
    List<Anchor> anchors = after ? step.after() : step.before();
    List<CardText> cards = new ArrayList<>();
    for (int place = 0; place < AnchorStep.ANCHORS; place++) {
      // A lone anchor is the newer one.
      int held = place - (AnchorStep.ANCHORS - anchors.size());
      cards.add(
          held < 0
              ? CardText.empty(new CardText.Heading(PLACES.get(place), List.of()), List.of())
              : cardOf(index, selected, step, anchors.get(held), PLACES.get(place), false));
    }
    for (AnchorEvent event : after ? step.events() : List.<AnchorEvent>of()) {
      if (event.change() == AnchorEvent.Change.DROPPED) {
        cards.add(cardOf(index, selected, step, event.frame(), "just left", true));
      } else if (event.change() == AnchorEvent.Change.NOT_STORED) {
        cards.add(cardOf(index, selected, step, event.frame(), "not kept", true));
      }
    }
    return cards;
  }

  private static CardText cardOf(
      StreamIndex index,
      Picture selected,
      AnchorStep step,
      Anchor anchor,
      String place,
      boolean gone) {
    int picture = anchor.picture();
    List<String> names = new ArrayList<>();
    if (picture == selected.frameStart()) {
      names.add("this");
    }
    step.links().stream()
        .filter(link -> link.picture() == picture)
        .map(Link::name)
        .distinct()
        .forEach(names::add);
    List<String> remarks = new ArrayList<>();
    if (!anchor.has(anchor.firstPart().opposite())) {
      remarks.add(anchor.firstPart().label() + " field");
    }
    String showing = anchor.waiting() ? "○ waiting to be shown" : "already shown";
    return new CardText(
        picture,
        gone ? Held.Hold.WAITING : Held.Hold.ANCHOR,
        gone,
        new CardText.Heading(place, List.of()),
        new CardText.Face(names, remarks, ""),
        CardText.Captions.naming(
            index,
            picture,
            gone ? List.of() : List.of(showing, anchor.waiting() ? "○ waiting" : "shown")),
        Words.capitalised(place)
            + ": "
            + index.names().ofFrame(picture)
            + ".\n"
            + Explanations.headline(index, index.picture(picture))
            + "\nClick to go to it");
  }
}
