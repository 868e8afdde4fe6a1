package org.refscope.codec.study.explain;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.Vocabulary;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.PictureNames;
import org.refscope.codec.stream.StreamIndex;

/**
 * A random access picture that did not empty the buffer, seen from a picture decoded while older
 * references stay. It is found from the buffer's states alone, so it suits every codec.
 *
 * @param start the random access picture
 * @param leading the pictures decoded after it but displayed before it
 * @param staying the references held now that are displayed before it, by their first pictures
 * @param end the picture after which none of those is left; null if it is not indexed, or far off
 */
public record OpenGop(
    Picture start, List<Picture> leading, List<Integer> staying, @Nullable Picture end) {
  private static final int MAX_PICTURES = 256;

  /**
   * The open GOP whose older references stay while {@code picture} is decoded, or that it drops.
   */
  public static Optional<OpenGop> at(StreamIndex index, Picture picture) {
    int first = index.randomAccessAtOrBefore(picture.number());
    if (first < 0 || picture.buffer() == null || picture.number() - first > MAX_PICTURES) {
      return Optional.empty();
    }
    Picture start = index.picture(first);
    if (older(index, start, first).stream().noneMatch(held -> held < first)) {
      return Optional.empty();
    }
    int next = index.randomAccessAfter(first);
    List<Picture> following =
        IntStream.range(
                first + 1,
                Math.min(first + MAX_PICTURES, next < 0 ? index.pictureCount() : next + 1))
            .mapToObj(index::picture)
            .toList();
    List<Picture> leading =
        following.stream()
            .filter(
                other ->
                    !other.isSecondField()
                        && other.showsPicture().isEmpty()
                        && isShownBefore(index, other.number(), first))
            .toList();
    Picture end =
        following.stream()
            .filter(other -> older(index, other, first).isEmpty())
            .findFirst()
            .orElse(null);
    return !leading.isEmpty() && (end == null || picture.number() <= end.number())
        ? Optional.of(new OpenGop(start, leading, older(index, picture, first), end))
        : Optional.empty();
  }

  public boolean willDrop(int frameStart) {
    return staying.contains(frameStart);
  }

  public boolean isLeading(Picture picture) {
    return leading.stream().anyMatch(other -> other.number() == picture.frameStart());
  }

  /** What the open GOP means for a picture. */
  public Remark remarkOn(StreamIndex index, Picture picture) {
    Vocabulary.OpenGopWords words = index.vocabulary().openGop();
    PictureNames names = index.names();
    String name = "the " + start.kind() + " picture " + names.ofFrame(start.number());
    if (staying.isEmpty()) {
      return new Remark(
          words.doneLabel(), Words.capitalised(words.done().replace("#", name)), words.source());
    }
    List<Picture> stayers =
        staying.stream()
            .sorted(Comparator.comparingInt(index::frameOf))
            .map(index::picture)
            .toList();
    return new Remark(
        isLeading(picture) ? "leading" : words.openLabel(),
        Words.capitalised(words.opens().replace("#", name))
            + " It is displayed after its leading pictures ("
            + namesOf(names, leading)
            + "), so "
            + namesOf(names, stayers)
            + (stayers.size() == 1 ? " stays" : " stay")
            + (end == null
                ? "."
                : "; by "
                    + names.of(end.number())
                    + (stayers.size() == 1 ? " it is gone." : " they are gone.")),
        words.source());
  }

  private static List<Integer> older(StreamIndex index, Picture picture, int start) {
    return requireNonNull(picture.buffer()).heldAfter().stream()
        .filter(Held::isReference)
        .map(Held::picture)
        .filter(held -> held < start || isShownBefore(index, held, start))
        .distinct()
        .toList();
  }

  private static boolean isShownBefore(StreamIndex index, int picture, int other) {
    return index.frameOf(picture) != StreamIndex.NOT_SHOWN
        && index.frameOf(picture) < index.frameOf(other);
  }

  private static String namesOf(PictureNames names, List<Picture> pictures) {
    return Words.listed(pictures.stream().map(picture -> names.ofFrame(picture.number())).toList());
  }
}
