package org.refscope.ui.lesson;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Words;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.Plan;
import org.refscope.codec.play.Planner;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.experiments.whatif.SearchedVectors;
import org.refscope.codec.study.loss.Fate;
import org.refscope.codec.study.statistics.BlockStatistics;
import org.refscope.codec.study.statistics.Reordering;

/** What a lesson can ask the analysis. docs/lessons.md says what each one means. */
enum Fact {
  // Of a picture.
  NAME,
  NUMBER,
  FRAME,
  POC,
  BYTES,
  JUMP_READ,
  HELD,
  HELD_COUNT,
  HELD_LONG_TERM,
  SLOTS,
  LIST0,
  LIST1,
  DROPPED,
  ORDER_HINT,
  IN_SLOTS,
  REFRESHED,
  NAMES,
  INHERITED,
  USED,
  SHARE,
  SHARE_LONG_TERM,
  SHARE_MAIN,
  SEARCHED_BLOCKS,
  CHANGED_BLOCKS,
  PACKETS,
  LOST_PACKETS,
  DAMAGE_TIME,
  // Of the step's block.
  VECTOR,
  VECTOR1,
  MOTION,
  SOURCE,
  BLOCK_BITS,
  SEARCHED_VECTOR,
  // Of the stream.
  SIZE,
  FRAMES,
  QUALITY,
  FRAME_BYTES,
  COUNT,
  MEAN_BYTES,
  MEAN_SHARE,
  DELAY,
  SHOWN,
  DECODED,
  READ,
  DAMAGED,
  UNSEEN;

  /** Throws if {@code argument}, the words after the fact's own, does not suit it. */
  void check(Line argument) {
    switch (this) {
      case SHARE, MEAN_SHARE -> argument.as(BlockMode.class, "block mode");
      case COUNT, MEAN_BYTES -> Trait.read(argument);
      case SHOWN, DECODED, READ -> argument.asSpeed();
      default -> {
        if (!argument.text().isEmpty()) {
          throw argument.mistake(
              "'"
                  + Words.hyphenated(this)
                  + "' cannot be followed by "
                  + argument.quoted()
                  + "; write 'of' before a picture and 'in' before a stream");
        }
      }
    }
  }

  Value of(Subject subject, Picture picture, Line argument) {
    Specimen specimen = subject.specimen();
    return switch (this) {
      case NAME -> new Value(picture.number(), specimen.nameOf(picture.number()));
      case NUMBER -> Value.count(picture.number());
      case FRAME -> Value.count(specimen.index().frameOf(picture.number()));
      case BYTES -> Value.bytes(picture.location().sizeBytes());
      case PACKETS ->
          Value.count(
              specimen
                  .packetsOf(picture)
                  .filter(state -> state != Reception.State.DUPLICATE)
                  .count());
      case LOST_PACKETS -> Value.count(specimen.lossOf(picture, argument).outage().gap().count());
      case DAMAGE_TIME -> Value.milliseconds(specimen.lossOf(picture, argument).damageUs());
      case HELD, HELD_COUNT, SLOTS, DROPPED ->
          picture.buffer() instanceof SlotStep
              ? SlotFacts.of(this, specimen, picture, argument)
              : ofBuffer(specimen, picture, argument);
      case POC, HELD_LONG_TERM, LIST0, LIST1 -> ofBuffer(specimen, picture, argument);
      case ORDER_HINT, IN_SLOTS, REFRESHED, NAMES, INHERITED ->
          SlotFacts.of(this, specimen, picture, argument);
      case USED, SHARE, SHARE_LONG_TERM, SHARE_MAIN -> ofAreas(specimen, picture, argument);
      case SEARCHED_BLOCKS, CHANGED_BLOCKS ->
          Value.count(
              specimen.searchedIn(picture, argument).stream()
                  .filter(vector -> this == SEARCHED_BLOCKS || vector.differs())
                  .map(SearchedVectors.Found::block)
                  .distinct()
                  .count());
      case VECTOR, VECTOR1, MOTION, SOURCE, BLOCK_BITS, SEARCHED_VECTOR ->
          ofBlock(subject, argument);
      case SHOWN, DECODED, READ -> ofPlan(specimen, argument.asSpeed());
      case JUMP_READ ->
          bytesRead(
              specimen, List.of(Math.max(0, specimen.index().frameOf(picture.number()))), argument);
      case DAMAGED ->
          Value.count(
              subject.damage(argument).scores().stream().filter(score -> !score.same()).count());
      case UNSEEN ->
          Value.count(
              subject.damage(argument).fates().stream()
                  .filter(fate -> fate == Fate.DISCARDED)
                  .count());
      default -> ofStream(specimen, argument);
    };
  }

  private Value ofBuffer(Specimen specimen, Picture picture, Line asker) {
    MarkingStep step = specimen.markingOf(picture, asker);
    Stream<BufferEntry> held = step.after().entries().stream().filter(BufferEntry::isReference);
    return switch (this) {
      case POC -> Value.count(step.poc());
      case HELD -> names(specimen, held);
      case HELD_COUNT -> Value.count(step.after().referenceCount());
      case HELD_LONG_TERM -> names(specimen, held.filter(entry -> entry.has(Marking.LONG_TERM)));
      case SLOTS -> Value.count(step.after().referenceSlots());
      case DROPPED -> names(specimen, Trait.changed(picture, MarkingEvent.Change.DROPPED));
      default ->
          names(
              specimen,
              step.firstLists().list(this == LIST0 ? 0 : 1).present().stream()
                  .map(Reference::entry));
    };
  }

  private Value ofAreas(Specimen specimen, Picture picture, Line argument) {
    BlockStatistics areas = specimen.statisticsOf(picture, argument);
    Stream<BufferEntry> listed = specimen.markingOf(picture, argument).referencedEntries().stream();
    return switch (this) {
      case USED -> names(specimen, listed.filter(entry -> areas.shareFrom(entry.picture()) > 0));
      case SHARE -> Value.share(areas.shareOf(argument.as(BlockMode.class, "block mode")));
      default ->
          Value.share(
              listed
                  .filter(entry -> this == SHARE_MAIN || entry.has(Marking.LONG_TERM))
                  .mapToDouble(entry -> areas.shareFrom(entry.picture()))
                  .max()
                  .orElse(0));
    };
  }

  private Value ofBlock(Subject subject, Line asker) {
    BlockReport block = subject.block(asker);
    if (this == BLOCK_BITS) {
      return Value.count(block.bits());
    }
    BlockReport.Motion motion =
        block.motion().stream()
            .skip(this == VECTOR1 ? 1 : 0)
            .findFirst()
            .orElseThrow(
                () ->
                    asker.mistake(
                        "the step's block has no such vector: its mode is "
                            + block.mode().label()));
    return switch (this) {
      case MOTION ->
          new Value(
              Math.hypot(motion.mvX(), motion.mvY()),
              inSamples(motion.precision().inSamples(motion.mvX()), "right", "left")
                  + " and "
                  + inSamples(motion.precision().inSamples(motion.mvY()), "down", "up"));
      case SOURCE ->
          names(
              subject.specimen(),
              block.motion().stream()
                  .map(BlockReport.Motion::reference)
                  .flatMap(
                      used ->
                          used instanceof Reference listed
                              ? Stream.of(listed.entry())
                              : Stream.empty()));
      case SEARCHED_VECTOR ->
          subject.specimen().searchedIn(subject.picture(), asker).stream()
              .filter(
                  vector ->
                      vector.list() == motion.list()
                          && vector.block().contains(block.partition().x(), block.partition().y()))
              .map(vector -> Value.vector(vector.searchedX(), vector.searchedY()))
              .findFirst()
              .orElseThrow(() -> asker.mistake("the step's block has no reconstruction vector"));
      default -> Value.vector(motion.mvX(), motion.mvY());
    };
  }

  private static Value bytesRead(Specimen specimen, List<Integer> frames, Line asker) {
    return Value.bytes(
        (double)
            specimen
                .bytesMeasured(frames)
                .orElseThrow(
                    () -> asker.mistake("the reads of a jump are counted only for a lab stream")));
  }

  private Value ofPlan(Specimen specimen, double speed) {
    StreamIndex index = specimen.index();
    Plan plan =
        new Planner(index, speed, Density.ALL).planFrom(speed > 0 ? 0 : index.frameCount() - 1);
    return this == READ
        ? Value.bytes((double) specimen.bytesMeasured(plan.shown()).orElse(plan.bytesRead(index)))
        : Value.count(this == SHOWN ? plan.shown().size() : plan.decoded().size());
  }

  private Value ofStream(Specimen specimen, Line argument) {
    StreamIndex index = specimen.index();
    return switch (this) {
      case FRAMES -> Value.count(index.frameCount());
      case SIZE -> Value.bytes((double) index.totalBytes());
      case FRAME_BYTES -> Value.bytes((double) specimen.stream.sequence().format().sizeBytes());
      case QUALITY -> {
        double db =
            specimen.qualityDb.orElseThrow(
                () ->
                    argument.mistake("quality is known only of a stream that the lesson encodes"));
        yield new Value(db, String.format(Locale.ROOT, "%.2f dB", db));
      }
      case COUNT -> Value.count(Trait.picturesWith(Trait.read(argument), specimen).count());
      case MEAN_BYTES ->
          Value.bytes(
              Trait.picturesWith(Trait.read(argument), specimen)
                  .mapToInt(picture -> picture.location().sizeBytes())
                  .average()
                  .orElseThrow(
                      () ->
                          argument.mistake(
                              "the stream '"
                                  + specimen.name
                                  + "' has no picture that is "
                                  + argument.quoted())));
      case MEAN_SHARE ->
          Value.share(
              specimen
                  .pictures()
                  .filter(
                      picture -> picture.type() != PictureType.I && !picture.access().isRepeat())
                  .mapToDouble(
                      picture ->
                          specimen
                              .statisticsOf(picture, argument)
                              .shareOf(argument.as(BlockMode.class, "block mode")))
                  .average()
                  .orElse(0));
      default -> Value.count(Reordering.of(index).delayFrames());
    };
  }

  private static Value names(Specimen specimen, Stream<BufferEntry> entries) {
    return Value.list(
        entries
            .filter(entry -> entry.role() != BufferEntry.Role.GAP)
            .map(entry -> specimen.nameOf(entry.picture()))
            .distinct()
            .toList());
  }

  private static String inSamples(double samples, String positive, String negative) {
    return new BigDecimal(Math.abs(samples)).toPlainString()
        + (Math.abs(samples) == 1 ? " sample " : " samples ")
        + (samples < 0 ? negative : positive);
  }
}
