package org.refscope.codec.study.compare;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.hash.Md5;

/** An MD5 for each frame, from another decoder. */
final class HashList implements Counterpart {
  /** A frame's hash in lower case, with what the list says of its shape; 0 where it is silent. */
  record Entry(String md5, int width, int height, long sizeBytes) {}

  private final Path file;
  private final Map<Integer, Entry> entries;
  private final Map<String, Integer> ownFrameByHash = new HashMap<>();

  HashList(Path file, Map<Integer, Entry> entries) {
    this.file = file;
    this.entries = entries;
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public int frameCount() {
    return entries.size();
  }

  @Override
  public Optional<Frame> frame(int number) {
    return Optional.empty();
  }

  @Override
  public Optional<FrameScore> score(int number, Frame own) {
    String md5 = own.md5();
    ownFrameByHash.putIfAbsent(md5, number);
    return Optional.ofNullable(entries.get(number))
        .map(entry -> FrameScore.unmeasured(number, entry.md5.equals(md5)));
  }

  @Override
  public OptionalInt equalFrame(int number) {
    return Stream.ofNullable(entries.get(number))
        .flatMap(entry -> Stream.ofNullable(ownFrameByHash.get(entry.md5)))
        .mapToInt(Integer::intValue)
        .findFirst();
  }

  @Override
  public Optional<String> whyUnlike(int number, Frame own, int ownFrameCount) {
    Entry entry = entries.get(number);
    FrameFormat format = own.format();
    if (entry == null || entry.md5.equals(own.md5())) {
      return Optional.empty();
    }
    if (entry.width > 0 && !Shapes.hasSize(format, entry.width, entry.height)) {
      return Optional.of(Shapes.wrongSize(format, entry.width, entry.height));
    }
    return Packing.recognise(own, packed -> md5Of(packed).equals(entry.md5))
        .or(() -> whyThisLength(entry, format));
  }

  private static Optional<String> whyThisLength(Entry entry, FrameFormat format) {
    long ownBytes = Shapes.cropped(format).sizeBytes();
    if (entry.sizeBytes == 0 || entry.sizeBytes == ownBytes) {
      return Optional.empty();
    }
    String fitting = Shapes.takingBytes(format, entry.sizeBytes);
    return Optional.of(
        (entry.width > 0 ? "the pixel format" : "the size or pixel format")
            + " differs: its frames have "
            + entry.sizeBytes
            + " bytes"
            + (fitting.isEmpty() ? "" : ", as " + fitting + " has")
            + "; the stream's "
            + Shapes.describe(format)
            + " has "
            + ownBytes);
  }

  private static String md5Of(byte[] bytes) {
    return HexFormat.of().formatHex(Md5.of(bytes));
  }
}
