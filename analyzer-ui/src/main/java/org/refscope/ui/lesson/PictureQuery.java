package org.refscope.ui.lesson;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Words;
import org.refscope.codec.play.UnitMap;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.statistics.BlockStatistics;

/**
 * A picture, named by what it is: {@code next P from first refresh}.
 *
 * @param line the words
 * @param way how it is found
 * @param number the number that {@code picture} and {@code frame} take
 * @param name the reference name that {@link Way#NAMED} takes
 * @param traits what it must be
 * @param origin where the search starts; null for the step's own picture
 */
record PictureQuery(
    Line line,
    Way way,
    int number,
    String name,
    List<Trait> traits,
    @Nullable PictureQuery origin) {
  private static final int MAX_WORDS = 60;

  /** The ways to find a picture. */
  enum Way {
    THIS,
    PICTURE,
    FRAME,
    FIRST,
    LAST,
    LARGEST,
    NEXT,
    PREVIOUS,
    LATER,
    EARLIER,
    DROPPED_NEXT,
    MAIN_REFERENCE,
    LIST0_HEAD,
    LIST1_HEAD,
    NAMED,
    PROBABILITY_SOURCE,
    SHOWN_PICTURE,
    SHOWING_HEADER,
    JUMP_TARGET,
    RECOVERY
  }

  static PictureQuery read(Line line) {
    List<String> words = line.words();
    if (words.size() > MAX_WORDS) {
      throw line.mistake("a picture is named in at most " + MAX_WORDS + " words");
    }
    int from = words.indexOf("from");
    List<String> own = from < 0 ? words : words.subList(0, from);
    Way way = line.with(own.isEmpty() ? "" : own.get(0)).as(Way.class, "way to name a picture");
    Line rest = line.with(String.join(" ", own.subList(1, own.size())));
    PictureQuery origin =
        from < 0 ? null : read(line.with(String.join(" ", words.subList(from + 1, words.size()))));
    return switch (way) {
      case PICTURE, FRAME -> new PictureQuery(line, way, rest.asCount(), "", List.of(), origin);
      case NAMED -> {
        if (rest.words().size() != 1) {
          throw line.mistake("'named' takes one reference name, such as GOLDEN");
        }
        yield new PictureQuery(line, way, 0, rest.text().strip(), List.of(), origin);
      }
      case FIRST, LAST, LARGEST, NEXT, PREVIOUS, LATER, EARLIER ->
          new PictureQuery(line, way, 0, "", Trait.read(rest), origin);
      default -> {
        if (!rest.text().isEmpty()) {
          throw line.mistake(
              "'" + Words.hyphenated(way) + "' cannot be followed by " + rest.quoted());
        }
        yield new PictureQuery(line, way, 0, "", List.of(), origin);
      }
    };
  }

  /** Whether it can be found without a picture of the step's own, or its loss. */
  boolean standsAlone() {
    return switch (way) {
      case PICTURE, FRAME, FIRST, LAST, LARGEST -> true;
      case RECOVERY -> false;
      default -> origin != null && origin.standsAlone();
    };
  }

  Picture find(Subject subject) {
    return search(subject)
        .orElseThrow(
            () ->
                line.mistake(
                    "the stream '" + subject.specimen().name + "' has no " + line.quoted()));
  }

  private Optional<Picture> search(Subject subject) {
    Specimen specimen = subject.specimen();
    StreamIndex index = specimen.index();
    Stream<Picture> fitting = Trait.picturesWith(traits, specimen);
    return switch (way) {
      case PICTURE ->
          number < index.pictureCount() ? Optional.of(index.picture(number)) : Optional.empty();
      case FRAME -> atFrame(index, number);
      case FIRST -> fitting.findFirst();
      case LAST -> fitting.reduce((earlier, later) -> later);
      case LARGEST ->
          fitting.max(Comparator.comparingInt(picture -> picture.location().sizeBytes()));
      case RECOVERY -> atFrame(index, subject.damage(line).recoveryFrame().orElse(-1));
      default ->
          searchFrom(origin == null ? subject.picture() : origin.find(subject), specimen, fitting);
    };
  }

  private Optional<Picture> searchFrom(Picture start, Specimen specimen, Stream<Picture> fitting) {
    StreamIndex index = specimen.index();
    ToIntFunction<Picture> frames = picture -> index.frameOf(picture.number());
    int frame = frames.applyAsInt(start);
    return switch (way) {
      case NEXT -> fitting.filter(picture -> picture.number() > start.number()).findFirst();
      case PREVIOUS ->
          fitting
              .takeWhile(picture -> picture.number() < start.number())
              .reduce((earlier, later) -> later);
      case LATER ->
          fitting
              .filter(picture -> frames.applyAsInt(picture) > frame)
              .min(Comparator.comparingInt(frames));
      case EARLIER ->
          fitting
              .filter(
                  picture -> frames.applyAsInt(picture) >= 0 && frames.applyAsInt(picture) < frame)
              .max(Comparator.comparingInt(frames));
      case DROPPED_NEXT ->
          specimen
              .pictures()
              .skip(start.number() + 1L)
              .flatMap(Trait::dropped)
              .map(index::picture)
              .findFirst();
      case MAIN_REFERENCE -> {
        BlockStatistics areas = specimen.statisticsOf(start, line);
        yield specimen.markingOf(start, line).referencedEntries().stream()
            .max(Comparator.comparingDouble(entry -> areas.shareFrom(entry.picture())))
            .map(entry -> index.picture(entry.picture()));
      }
      case LIST0_HEAD, LIST1_HEAD ->
          specimen
              .markingOf(start, line)
              .firstLists()
              .list(way == Way.LIST0_HEAD ? 0 : 1)
              .present()
              .stream()
              .findFirst()
              .map(reference -> index.picture(reference.picture()));
      case NAMED -> SlotFacts.named(specimen.slotsOf(start, line), name).map(index::picture);
      case PROBABILITY_SOURCE ->
          SlotFacts.probabilitySource(specimen.slotsOf(start, line)).map(index::picture);
      case SHOWN_PICTURE -> start.showsPicture().stream().mapToObj(index::picture).findFirst();
      case SHOWING_HEADER -> atFrame(index, frame);
      case JUMP_TARGET -> atFrame(index, UnitMap.of(index, start.number()).jumpFrame());
      default -> Optional.of(start);
    };
  }

  private static Optional<Picture> atFrame(StreamIndex index, int frame) {
    return frame >= 0 && frame < index.frameCount()
        ? Optional.of(index.pictureOfFrame(frame))
        : Optional.empty();
  }
}
