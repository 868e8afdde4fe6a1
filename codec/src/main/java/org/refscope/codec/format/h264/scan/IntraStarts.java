package org.refscope.codec.format.h264.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.PictureType;

/**
 * Moves the entry point of each picture up to the latest {@link IntraStart} that gives it. The
 * proof lies in later pictures, so it holds pictures and frames back from the index until that is
 * in.
 */
final class IntraStarts {
  /** Far more than a sliding window takes to let go of a reference. */
  private static final int MAX_PROOF_PICTURES = 128;

  /** An older start is needed only for the pictures that lead the newer ones. */
  private static final int MAX_PROVED = 3;

  /** A picture, the starts that may give it, the latest first, and the frames shown after it. */
  private record Waiting(Picture picture, List<IntraStart> starts, List<Integer> shown) {}

  private final PictureSink sink;

  /** The latest first. */
  private final Deque<IntraStart> starts = new ArrayDeque<>();

  private final Deque<Waiting> waiting = new ArrayDeque<>();

  IntraStarts(PictureSink sink) {
    this.sink = sink;
  }

  /** {@code restartsOrder} tells an IDR picture, or one with MMCO 5. */
  void picture(Picture picture, boolean restartsOrder) {
    if (mayStart(picture)) {
      starts.addFirst(new IntraStart(picture));
    }
    if (starts.isEmpty() && waiting.isEmpty()) {
      sink.picture(picture);
      return;
    }
    starts.removeIf(
        start ->
            !start.follow(picture, restartsOrder)
                || (start.isProved()
                    ? start.number() < picture.access().entryPicture()
                    : picture.number() - start.number() > MAX_PROOF_PICTURES));
    while (starts.stream().filter(IntraStart::isProved).count() > MAX_PROVED) {
      starts.removeLast();
    }
    waiting.add(
        new Waiting(
            picture,
            starts.stream().filter(start -> start.gives(picture)).toList(),
            new ArrayList<>()));
    passOnSettled();
  }

  void show(int picture) {
    if (waiting.isEmpty()) {
      sink.show(picture);
    } else {
      waiting.getLast().shown().add(picture);
    }
  }

  void finish() {
    starts.forEach(IntraStart::endOfStream);
    passOnSettled();
  }

  /** The layers above SVC's base have references that the lists do not show. */
  private static boolean mayStart(Picture picture) {
    return picture.type() == PictureType.I
        && picture.reference()
        && !picture.isSecondField()
        && picture.access().decodable()
        && !picture.access().randomAccess()
        && H264State.of(picture).layers() == null;
  }

  private void passOnSettled() {
    while (!waiting.isEmpty() && waiting.getFirst().starts().stream().noneMatch(this::isOpen)) {
      Waiting next = waiting.remove();
      Picture picture = next.picture();
      sink.picture(
          next.starts().stream()
              .filter(start -> start.isProved() && start.number() > picture.access().entryPicture())
              .findFirst()
              .map(start -> picture.enteredAt(start.number()))
              .orElse(picture));
      next.shown().forEach(sink::show);
    }
  }

  private boolean isOpen(IntraStart start) {
    return !start.isProved() && starts.contains(start);
  }
}
