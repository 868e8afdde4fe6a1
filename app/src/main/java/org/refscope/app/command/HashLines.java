package org.refscope.app.command;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.refscope.codec.model.CroppedBytes;
import org.refscope.codec.play.FrameSequence;
import org.refscope.codec.support.hash.Md5Batch;

/**
 * Prints the frames' hashes. It works beside the decoder, and gathers a few frames where that
 * hashes them faster.
 */
final class HashLines implements AutoCloseable {
  private static final long MAX_GATHERED_BYTES = 48 << 20;

  /** Hashing a frame takes up to half as long as decoding it. */
  private static final int THREADS = Runtime.getRuntime().availableProcessors() > 4 ? 2 : 1;

  private final InOrder<String> lines;
  private final List<FrameSequence.Shown> gathered = new ArrayList<>();
  private Md5Batch hasher = Md5Batch.forMoreBytes(0);
  private long frameBytes;

  HashLines(Terminal terminal) {
    lines = new InOrder<>("hash", THREADS, terminal::println);
  }

  void add(FrameSequence.Shown shown) {
    long bytes = CroppedBytes.countOf(shown.frame().format());
    if (bytes != frameBytes) {
      hashGathered();
      frameBytes = bytes;
    }
    gathered.add(shown);
    hasher = Md5Batch.forMoreBytes(bytes);
    if (gathered.size() >= hasher.bestCount()
        || (gathered.size() + 1) * bytes > MAX_GATHERED_BYTES) {
      hashGathered();
    }
  }

  /** Prints the remaining lines. */
  @Override
  public void close() {
    try (lines) {
      hashGathered();
    }
  }

  private void hashGathered() {
    if (!gathered.isEmpty()) {
      List<FrameSequence.Shown> frames = List.copyOf(gathered);
      Md5Batch batch = hasher;
      long lengthBytes = frameBytes;
      gathered.clear();
      lines.add(() -> linesOf(frames, batch, lengthBytes));
    }
  }

  private static String linesOf(
      List<FrameSequence.Shown> frames, Md5Batch batch, long lengthBytes) {
    List<byte[]> digests =
        batch.digest(
            frames.stream().map(shown -> new CroppedBytes(shown.frame())).toList(), lengthBytes);
    StringJoiner text = new StringJoiner("\n");
    for (int i = 0; i < frames.size(); i++) {
      FrameSequence.Shown shown = frames.get(i);
      text.add(shown.frame().hashLine(shown.number(), HexFormat.of().formatHex(digests.get(i))));
    }
    return text.toString();
  }
}
