package org.refscope.codec.study.findings;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.refscope.codec.model.Mention;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Slots;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** Finds where starting to decode does not give what one would expect. */
final class AccessRules {
  private AccessRules() {}

  static void check(VideoStream stream, Consumer<Finding> findings) {
    StreamIndex index = stream.index();
    for (int number = 0; number < index.pictureCount(); number++) {
      int first = number;
      while (number < index.pictureCount() && lacksHistory(index, number)) {
        number++;
      }
      if (number > first) {
        String which =
            number - first == 1
                ? "it needs"
                : "the "
                    + (number - first)
                    + " pictures from here to "
                    + Mention.of(number - 1)
                    + " in decode order need";
        findings.accept(
            Finding.at(
                index.picture(first),
                Rule.UNDECODABLE_PICTURES,
                which
                    + (followsKeyFrame(index, first)
                        ? " references that the stream has lost"
                        : " references from before the start of the stream or a splice")));
      }
    }
    IntStream.range(0, index.pictureCount())
        .mapToObj(index::picture)
        .flatMap(
            picture ->
                stream
                    .whyNoPixels(picture)
                    .map(why -> Finding.at(picture, Rule.NO_PIXELS, why))
                    .stream())
        .findFirst()
        .ifPresent(findings);
    if (stream.listsOnlyKeyFrames()) {
      checkAllKeyFrames(index, findings);
    } else if (stream.track().tickSeconds() > 0 && !stream.track().clockJumps()) {
      // Elsewhere FFmpeg works the flags out from the coded data; they are not the container's
      // word.
      checkKeyFrames(stream, findings);
    }
  }

  /**
   * A picture that is cut short or broken is not decodable either, but that is reported as damage.
   */
  private static boolean lacksHistory(StreamIndex index, int number) {
    Picture picture = index.picture(number);
    Predicate<Rule> isOwnFault =
        picture.buffer() instanceof SlotStep
            ? rule -> rule != Rule.MISSING_REFERENCE && rule != Rule.MISSING_PARAMETER_SET
            : rule -> rule == Rule.DAMAGED_FILE;
    return !picture.access().decodable()
        && index.problemsOf(number).stream().map(Problem::rule).noneMatch(isOwnFault);
  }

  /** A shown key frame fills every slot, so what is missing after it was lost on the way. */
  private static boolean followsKeyFrame(StreamIndex index, int number) {
    return index.picture(number).buffer() instanceof SlotStep step
        && step.before().contents().stream().noneMatch(Slots.Content::isEmpty);
  }

  /** A missing table is one fault, however many pictures it misnames. */
  private static void checkAllKeyFrames(StreamIndex index, Consumer<Finding> findings) {
    List<Picture> misnamed =
        IntStream.range(0, index.codedFrameCount())
            .mapToObj(index::pictureOfCodedFrame)
            .filter(picture -> picture.type() != null && picture.type() != PictureType.I)
            .toList();
    if (!misnamed.isEmpty()) {
      findings.accept(
          Finding.at(
              misnamed.get(0),
              Rule.FALSE_KEY_FRAME,
              "the container calls every frame a key frame, as an MP4 with no table of sync samples (stss) does, but "
                  + misnamed.size()
                  + " of the "
                  + index.codedFrameCount()
                  + (misnamed.size() == 1 ? " is" : " are")
                  + " predicted from others"));
    }
  }

  private static void checkKeyFrames(VideoStream stream, Consumer<Finding> findings) {
    int lastPacket = -1;
    for (int number = 0; number < stream.index().pictureCount(); number++) {
      Picture picture = stream.index().picture(number);
      int packet = picture.location().lastPacket();
      boolean key =
          packet != lastPacket && !picture.isSecondField() && stream.packetHeader(packet).key();
      lastPacket = packet;
      boolean isNamedStart =
          picture.access().randomAccess() && picture.access().entryPicture() == number;
      // The placeholder of a packed key frame repeats its type, and so gets its flag.
      if (key && picture.buffer() != null && !isNamedStart && !picture.isNotCoded()) {
        String truth =
            picture.access().randomAccess()
                ? "it only starts a gradual refresh"
                : "this " + picture.kind() + " picture is no random access point";
        findings.accept(
            Finding.at(
                picture, Rule.FALSE_KEY_FRAME, "the container calls it a key frame, but " + truth));
      }
    }
  }
}
