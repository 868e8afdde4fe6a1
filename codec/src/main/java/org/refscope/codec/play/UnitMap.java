package org.refscope.codec.play;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.refscope.codec.format.spi.StillPicture;
import org.refscope.codec.model.Access;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.stream.StreamIndex;

/**
 * The map of one random access unit: the pictures from one random access point to the next.
 *
 * @param firstPicture its first picture
 * @param endPicture the picture after its last
 * @param open whether some of its pictures need the unit before
 * @param firstFrame its first frame, or {@link StreamIndex#NOT_SHOWN}
 * @param lastFrame its last frame, or {@link StreamIndex#NOT_SHOWN}
 * @param jumpFrame the first frame from which all are right if decoding starts here, or {@link
 *     StreamIndex#NOT_SHOWN}
 * @param leadingIntra how many intra frames that are no reference stand directly before its first
 *     picture
 * @param leadingIntraBytes their size
 * @param stills its still sequences
 */
public record UnitMap(
    int firstPicture,
    int endPicture,
    boolean open,
    int firstFrame,
    int lastFrame,
    int jumpFrame,
    int leadingIntra,
    long leadingIntraBytes,
    List<Still> stills) {
  /** A gradual refresh may finish only in a later unit; it is followed this far. */
  private static final int MAX_RECOVERY_FRAMES = 2000;

  /** A picture with samples, and the last of those that repeat it or, if gradual, sharpen it. */
  public record Still(int firstPicture, int lastPicture, boolean gradual) {}

  /** The map of the unit that holds a picture, as far as it is indexed. */
  public static UnitMap of(StreamIndex index, int picture) {
    int first = Math.max(0, index.randomAccessAtOrBefore(picture));
    int next = index.randomAccessAfter(picture);
    int end = next < 0 ? index.pictureCount() : next;
    IntSummaryStatistics frames =
        IntStream.range(first, end)
            .map(index::frameOf)
            .filter(frame -> frame != StreamIndex.NOT_SHOWN)
            .summaryStatistics();
    boolean open = false;
    Map<Integer, Still> stills = new LinkedHashMap<>();
    for (int number = first; number < end; number++) {
      Access access = index.picture(number).access();
      open |= access.entryPicture() < first || !access.decodable();
      if (access.isRepeat() && index.picture(number).reference()) {
        extendStill(stills, index, access.repeats(), number);
      } else if (sharpens(index.picture(number))) {
        extendStill(stills, index, number, number);
      }
    }
    if (frames.getCount() == 0) {
      return new UnitMap(
          first,
          end,
          open,
          StreamIndex.NOT_SHOWN,
          StreamIndex.NOT_SHOWN,
          StreamIndex.NOT_SHOWN,
          0,
          0,
          List.copyOf(stills.values()));
    }
    List<Picture> leadingIntra = leadingIntra(index, first);
    return new UnitMap(
        first,
        end,
        open,
        frames.getMin(),
        frames.getMax(),
        jumpFrame(index, first, frames.getMin()),
        leadingIntra.size(),
        leadingIntra.stream().mapToLong(index::frameBytes).sum(),
        List.copyOf(stills.values()));
  }

  private static void extendStill(
      Map<Integer, Still> stills, StreamIndex index, int source, int last) {
    int first = source;
    while (first > 0 && sharpens(index.picture(first))) {
      first =
          Objects.requireNonNullElse(index.picture(first).needs(), List.<Integer>of()).stream()
              .max(Integer::compare)
              .orElse(first - 1);
    }
    stills.put(first, new Still(first, last, first != source));
  }

  private static boolean sharpens(Picture picture) {
    return picture.codecState() instanceof StillPicture still && still.sharpens();
  }

  private static int jumpFrame(StreamIndex index, int first, int firstFrame) {
    IntPredicate isRight = frame -> index.pictureOfFrame(frame).access().entryPicture() >= first;
    int own = Math.max(firstFrame, index.frameOf(first));
    int frame =
        IntStream.range(own, Math.min(index.frameCount(), own + MAX_RECOVERY_FRAMES))
            .filter(isRight)
            .findFirst()
            .orElse(StreamIndex.NOT_SHOWN);
    while (frame > firstFrame && isRight.test(frame - 1)) {
      frame--;
    }
    return frame;
  }

  private static List<Picture> leadingIntra(StreamIndex index, int first) {
    return IntStream.iterate(index.frameOf(first) - 1, frame -> frame >= 0, frame -> frame - 1)
        .mapToObj(index::pictureOfFrame)
        .takeWhile(
            picture ->
                picture.number() > first && picture.type() == PictureType.I && !picture.reference())
        .toList();
  }
}
