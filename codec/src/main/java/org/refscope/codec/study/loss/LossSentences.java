package org.refscope.codec.study.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.input.capture.Outage;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.CapturedPackets;
import org.refscope.codec.stream.PictureNames;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** Tells the story of a loss. What the packets and headers cannot show is said to be unknown. */
final class LossSentences {
  private static final int NONE = CapturedPackets.NONE;

  private final VideoStream stream;
  private final StreamIndex index;
  private final PictureNames names;
  private final CapturedPackets packets;
  private final Reception reception;
  private final Reach reach;
  private final BitSet damaged;
  private final RequestSentences requests;

  /** {@code damaged} holds the pictures that any loss damages. */
  LossSentences(VideoStream stream, CapturedPackets packets, Reach reach, BitSet damaged) {
    this.stream = stream;
    this.packets = packets;
    this.reach = reach;
    this.damaged = damaged;
    index = stream.index();
    names = index.names();
    reception = packets.reception();
    requests = new RequestSentences(reception);
  }

  List<String> of(Outage outage, Trail trail) {
    Reception.Gap gap = outage.gap();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        packets.problemOf(outage).message()
            + "; the gap shows "
            + Words.seconds(reception.arrivalUs(gap.endRow()))
            + " into the capture.");
    int after = reach.firstAfter(outage);
    if (after == 0) {
      sentences.add(
          "The loss comes before the first picture, and may be why decoding cannot start earlier.");
      return sentences;
    }
    sentences.addAll(content(outage, trail));
    sentences.add(spread(trail));
    int healer = healerOf(trail);
    int until = trail.isSeen() ? healer : after;
    sentences.add(
        requests.about(
            gap,
            until == NONE || until == index.pictureCount() ? Long.MAX_VALUE : arrivalUsOf(until)));
    if (trail.isSeen()) {
      sentences.add(
          healer == NONE ? "No picture heals it before the capture ends." : healing(healer, after));
      sentences.add(duration(outage, trail, healer));
    } else if (reach.mayLosePicture(outage)) {
      sentences.add("No frame that is shown is damaged; at most, one stays on screen longer.");
    }
    return List.copyOf(sentences);
  }

  /** The picture that is shown after the last damaged one, if there is one. */
  int healerOf(Trail trail) {
    return trail.isSeen() && trail.lastFrame + 1 < index.frameCount()
        ? index.pictureShownBy(trail.lastFrame + 1).number()
        : NONE;
  }

  private long arrivalUsOf(int picture) {
    int row = packets.firstRowOf(picture);
    return reception.arrivalUs(
        reception.isUsed(row)
            ? row
            : IntStream.range(row, reception.rowCount())
                .filter(reception::isUsed)
                .findFirst()
                .orElseThrow());
  }

  private List<String> content(Outage outage, Trail trail) {
    String they = outage.gap().count() == 1 ? "It" : "They";
    List<Integer> hit = reach.hitBy(outage);
    if (stream.capture().orElseThrow().transportStream().isPresent()) {
      return List.of(
          they
              + " held part of the transport stream"
              + hit.stream()
                  .map(picture -> ", at or after " + names.of(picture))
                  .findFirst()
                  .orElse("")
              + ". What follows holds if that part was video.");
    }
    List<String> parts = new ArrayList<>();
    int before = packets.pictureOf(outage.rowBefore());
    int after = packets.pictureOf(outage.rowAfter());
    if (outage.withinFrame() && before == after) {
      parts.add(
          "part of "
              + (after == NONE
                  ? "a picture " + placeOf(outage) + " that has lost its header"
                  : names.of(after)));
    } else {
      if (outage.cutsEnd()) {
        parts.add(
            "the end of "
                + (before == NONE ? "a picture that has lost its header too" : names.of(before)));
      }
      if (outage.cutsStart() && !(outage.withinFrame() && after == NONE)) {
        parts.add(
            after == NONE
                ? "the start of the picture "
                    + placeOf(outage)
                    + ", which cannot be decoded without its header"
                : "the start of " + names.of(after));
      }
    }
    List<String> sentences = new ArrayList<>();
    if (!parts.isEmpty()) {
      sentences.add(they + " held " + Words.listed(parts) + ".");
    }
    if (outage.mayHideWholePictures()) {
      sentences.add(wholePictures(outage, trail, they + (parts.isEmpty() ? "" : " also")));
    } else if (parts.isEmpty()) {
      sentences.add(they + " held no picture, since the payloads' picture IDs skip none.");
    }
    if (trail.needsLostPicture && !reach.namesAbsentPictures()) {
      sentences.add(
          (outage.mayHideWholePictures() || reach.losesHeader(outage)
                  ? ""
                  : "A hidden picture or a layer of that frame may be lost too. ")
              + "Which references a lost header replaced is not known, so all count as damaged.");
    }
    return sentences;
  }

  private String wholePictures(Outage outage, Trail trail, String they) {
    int counted = outage.skippedPictures().orElse(0);
    if (counted > 0 && counted <= outage.gap().count()) {
      return they
          + " held "
          + Words.counted(counted, "whole picture")
          + " "
          + placeOf(outage)
          + ", by the payloads' picture IDs.";
    }
    if (trail.needsLostPicture && reach.namesAbsentPictures() && !reach.losesHeader(outage)) {
      return they
          + " held "
          + (outage.gap().count() == 1 ? "a" : "at least one")
          + " whole reference picture "
          + placeOf(outage)
          + ".";
    }
    return they.endsWith("also")
        ? "Whether a whole picture went with them is not known."
        : they
            + " held either a whole picture "
            + placeOf(outage)
            + " or no picture data, such as padding.";
  }

  private String placeOf(Outage outage) {
    int next = packets.pictureFrom(outage.gap().endRow());
    if (next == 0) {
      return "before " + names.of(next);
    }
    return next == index.pictureCount()
        ? "after " + names.of(next - 1)
        : "between " + names.of(next - 1) + " and " + names.of(next);
  }

  private String spread(Trail trail) {
    if (trail.dependents == 0) {
      return "No later picture refers to what was lost.";
    }
    List<String> steps = trail.firstSteps.stream().map(this::step).toList();
    return trail.dependents == steps.size()
        ? "The damage spreads: " + Words.listed(steps) + "."
        : "The damage spreads to "
            + trail.dependents
            + " later pictures: "
            + String.join(", ", steps)
            + ", and so on up to "
            + names.of(trail.lastPicture)
            + ".";
  }

  private String step(Trail.Step step) {
    String name = names.of(step.picture());
    if (step.source() == Reach.LOST_PICTURE) {
      return name
          + (reach.namesAbsentPictures() ? " refers" : " may refer")
          + " to the lost picture";
    }
    BufferStep buffer = index.picture(step.picture()).buffer();
    String source = names.ofFrame(step.source());
    return Stream.ofNullable(buffer)
        .flatMap(known -> known.links().stream())
        .filter(link -> link.picture() == step.source())
        .findFirst()
        .map(link -> name + " refers to " + source + " in " + link.name())
        .orElse(name + " depends on " + source);
  }

  private String healing(int healer, int after) {
    Picture picture = index.picture(healer);
    String name = names.of(healer);
    if (damaged.get(healer)) {
      return "Its damage ends at " + name + ", but another loss damages that picture.";
    }
    String means;
    int entry = picture.access().entryPicture();
    if (picture.access().randomAccess() && reach.sourcesOf(healer).length == 0) {
      means = "it is a random access point (" + picture.kind() + "), and needs no earlier picture";
    } else if (reach.sourcesOf(healer).length == 0) {
      means = "it is coded intra, and needs no earlier picture";
    } else if (entry >= after) {
      means = "the refresh that began at " + names.of(entry) + " is complete";
    } else {
      means =
          "it refers only to "
              + Words.listed(
                  Arrays.stream(reach.sourcesOf(healer))
                      .mapToObj(source -> referenceOf(picture, source))
                      .toList())
              + ", which the loss did not touch";
    }
    return name
        + " heals it, "
        + Words.seconds(arrivalUsOf(healer))
        + " into the capture: "
        + means
        + ".";
  }

  private String referenceOf(Picture picture, int source) {
    boolean longTerm =
        picture.buffer() instanceof MarkingStep step
            && step.references().stream()
                .anyMatch(
                    reference -> reference.isLongTerm() && reference.entry().picture() == source);
    return (longTerm ? "the long-term picture " : "") + names.ofFrame(source);
  }

  /** A lost picture has no frame, so the damage starts when the one before it has had its time. */
  long damageUs(Outage outage, Trail trail) {
    if (!trail.isSeen()) {
      return 0;
    }
    long startUs = index.timeUs(trail.firstFrame);
    if (trail.firstFrame > 0 && reach.mayLosePicture(outage) && stream.framesPerSecond() > 0) {
      startUs =
          Math.min(
              startUs,
              index.timeUs(trail.firstFrame - 1) + Math.round(1e6 / stream.framesPerSecond()));
    }
    return (healerOf(trail) == NONE ? index.durationUs() : index.timeUs(trail.lastFrame + 1))
        - startUs;
  }

  private String duration(Outage outage, Trail trail, int healer) {
    return "The viewer sees a damaged or frozen picture for "
        + (healer == NONE ? "at least " : "")
        + Words.seconds(damageUs(outage, trail))
        + (trail.firstFrame == trail.lastFrame
            ? ", at frame " + trail.firstFrame
            : ", in frames " + trail.firstFrame + " to " + trail.lastFrame)
        + ".";
  }
}
