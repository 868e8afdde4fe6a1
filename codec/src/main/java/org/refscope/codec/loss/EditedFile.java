package org.refscope.codec.loss;

import java.io.IOException;
import java.io.OutputStream;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.refscope.codec.stream.StreamIndex;

/** Takes an edited stream's bytes, and remembers which picture of the original each came from. */
final class EditedFile {
  private final OutputStream out;
  private final NavigableMap<Long, Integer> originalByOffset = new TreeMap<>();
  private long sizeBytes;

  EditedFile(OutputStream out) {
    this.out = out;
  }

  void write(byte[] bytes) throws IOException {
    out.write(bytes);
    sizeBytes += bytes.length;
  }

  void writePicture(int original, byte[] bytes) throws IOException {
    originalByOffset.put(sizeBytes, original);
    write(bytes);
  }

  /** The number in the original of each picture of the edited stream. */
  int[] originals(StreamIndex edited) {
    if (edited.pictureCount() == originalByOffset.size()) {
      return originalByOffset.values().stream().mapToInt(Integer::intValue).toArray();
    }
    // The scanner has passed over or joined pictures that the loss left unreadable.
    return IntStream.range(0, edited.pictureCount())
        .mapToObj(number -> edited.picture(number).location())
        .map(at -> originalByOffset.floorEntry(at.offsetBytes() + at.sizeBytes() / 2))
        .mapToInt(
            entry -> Objects.requireNonNullElse(entry, originalByOffset.firstEntry()).getValue())
        .toArray();
  }
}
