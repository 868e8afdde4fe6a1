package org.refscope.ui.lesson;

import java.util.List;
import java.util.stream.Stream;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.SlotEvent;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.explain.OpenGop;

/** What a lesson can ask of a picture. */
enum Trait {
  PICTURE,
  I,
  P,
  B,
  BI,
  SKIPPED,
  REFERENCE,
  NON_REFERENCE,
  REFRESH,
  LEADING,
  KEY,
  LONG_TERM,
  DROPPING,
  HIDDEN,
  SHOWN,
  NEVER_SHOWN,
  SHOW_EXISTING,
  RESENT,
  HIT,
  HEALING;

  /** The traits that some words name; a picture must have them all. */
  static List<Trait> read(Line line) {
    if (line.words().isEmpty()) {
      throw line.mistake("say which kind of picture is meant, such as P, or 'picture' for any");
    }
    return line.words().stream()
        .map(word -> line.with(word).as(Trait.class, "kind of picture"))
        .toList();
  }

  static Stream<Picture> picturesWith(List<Trait> traits, Specimen specimen) {
    return specimen
        .pictures()
        .filter(picture -> traits.stream().allMatch(trait -> trait.holds(specimen, picture)));
  }

  private boolean holds(Specimen specimen, Picture picture) {
    StreamIndex index = specimen.index();
    return switch (this) {
      case PICTURE -> true;
      case I, P, B -> !picture.access().isRepeat() && name().equals(String.valueOf(picture.type()));
      case BI -> picture.kind().equals("BI");
      case SKIPPED -> picture.access().isRepeat();
      case REFERENCE -> picture.reference();
      case NON_REFERENCE -> !picture.reference();
      case REFRESH -> picture.access().randomAccess();
      case LEADING ->
          OpenGop.at(index, picture).filter(refresh -> refresh.isLeading(picture)).isPresent();
      case KEY -> picture.layering().keyPicture();
      case LONG_TERM ->
          changed(picture, MarkingEvent.Change.STORED_LONG_TERM).findAny().isPresent()
              || changed(picture, MarkingEvent.Change.MADE_LONG_TERM).findAny().isPresent();
      case DROPPING -> dropped(picture).findAny().isPresent();
      case HIDDEN -> picture.isHidden();
      case SHOWN -> index.frameOf(picture.number()) != StreamIndex.NOT_SHOWN;
      case NEVER_SHOWN -> index.frameOf(picture.number()) == StreamIndex.NOT_SHOWN;
      case SHOW_EXISTING -> picture.showsPicture().isPresent();
      case RESENT -> specimen.packetsOf(picture).anyMatch(Reception.State.RECOVERED::equals);
      case HIT ->
          specimen.losses.all().stream().anyMatch(story -> story.picture() == picture.number());
      case HEALING ->
          specimen.losses.all().stream().anyMatch(story -> story.healer() == picture.number());
    };
  }

  /** The pictures that it drops from the buffer. */
  static Stream<Integer> dropped(Picture picture) {
    if (picture.buffer() instanceof SlotStep step) {
      return step.events().stream()
          .filter(event -> event.change() == SlotEvent.Change.DROPPED)
          .map(SlotEvent::picture);
    }
    return changed(picture, MarkingEvent.Change.DROPPED).map(BufferEntry::picture);
  }

  /** The stored pictures to which a picture brings that change. */
  static Stream<BufferEntry> changed(Picture picture, MarkingEvent.Change change) {
    return Stream.ofNullable(picture.marking())
        .flatMap(step -> step.events().stream())
        .filter(event -> event.change() == change)
        .flatMap(event -> Stream.ofNullable(event.entry()))
        .filter(entry -> entry.role() != BufferEntry.Role.GAP);
  }
}
