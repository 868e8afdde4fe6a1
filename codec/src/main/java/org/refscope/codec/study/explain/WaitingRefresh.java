package org.refscope.codec.study.explain;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Remark;
import org.refscope.codec.stream.StreamIndex;

/**
 * A random access picture that did not empty the buffer, seen from a picture decoded while older
 * references stay. It is found from the buffer's states alone, so it suits every codec's open GOP.
 *
 * @param refresh the random access picture
 * @param leading the pictures decoded after it but displayed before it
 * @param staying the references held now that are displayed before it
 * @param end the picture after which none of those is left; null if it is not indexed, or far off
 */
public record WaitingRefresh(
    Picture refresh, List<Picture> leading, List<BufferEntry> staying, @Nullable Picture end) {
  private static final int MAX_PICTURES = 256;

  /** The refresh that waits while {@code picture} is decoded, or that it ends. */
  public static Optional<WaitingRefresh> at(StreamIndex index, Picture picture) {
    int first = index.randomAccessAtOrBefore(picture.number());
    if (first < 0 || picture.buffer() == null || picture.number() - first > MAX_PICTURES) {
      return Optional.empty();
    }
    Picture refresh = index.picture(first);
    if (older(refresh, refresh).stream().noneMatch(entry -> entry.picture() < first)) {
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
                        && index.frameOf(other.number()) != StreamIndex.NOT_SHOWN)
            .filter(other -> index.frameOf(other.number()) < index.frameOf(first))
            .toList();
    Picture end =
        following.stream()
            .filter(other -> older(other, refresh).isEmpty())
            .findFirst()
            .orElse(null);
    return !leading.isEmpty() && (end == null || picture.number() <= end.number())
        ? Optional.of(new WaitingRefresh(refresh, leading, older(picture, refresh), end))
        : Optional.empty();
  }

  public boolean willDrop(BufferEntry entry) {
    return staying.stream().anyMatch(old -> old.picture() == entry.picture());
  }

  public boolean isLeading(Picture picture) {
    return leading.stream().anyMatch(other -> other.number() == picture.frameStart());
  }

  /** What the refresh means for a picture. */
  public Remark remarkOn(Picture picture) {
    String name = refresh.kind() + " picture " + refresh.number() + " (POC " + pocOf(refresh) + ")";
    if (staying.isEmpty()) {
      return new Remark(
          "refresh done",
          "The refresh that " + name + " began is complete: nothing displayed before it is left.",
          "deferred refresh");
    }
    String leaders =
        leading.stream()
            .map(other -> String.valueOf(pocOf(other)))
            .collect(Collectors.joining(", "));
    String stayers =
        staying.stream()
            .map(BufferEntry::poc)
            .distinct()
            .sorted()
            .map(String::valueOf)
            .collect(Collectors.joining(", "));
    return new Remark(
        isLeading(picture) ? "leading" : "refresh waits",
        "The refresh that "
            + name
            + " began is waiting. Its leading pictures, POC "
            + leaders
            + ", are displayed before it, so POC "
            + stayers
            + " stay"
            + (end == null
                ? "."
                : "; by picture " + end.number() + " (POC " + pocOf(end) + ") they are gone."),
        "deferred refresh");
  }

  private static List<BufferEntry> older(Picture picture, Picture refresh) {
    return requireNonNull(picture.buffer()).after().entries().stream()
        .filter(entry -> entry.isReference() && entry.role() != BufferEntry.Role.GAP)
        .filter(entry -> entry.picture() < refresh.number() || entry.poc() < pocOf(refresh))
        .toList();
  }

  private static int pocOf(Picture picture) {
    return requireNonNull(picture.buffer()).poc();
  }
}
