package org.refscope.codec.study.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.files.InputException;

/** A raw YUV file. It states no format, so each frame is taken to have that of the stream's. */
final class RawFrames implements Counterpart {
  /** A first frame this close to the stream's was read in the right format. */
  private static final double LIKENESS_DB = 30;

  private record Place(long positionBytes, FrameFormat format) {}

  private final Path file;
  private final long lengthBytes;
  private final List<Place> places = new ArrayList<>();
  private long endBytes;
  private long latestFrameBytes = Long.MAX_VALUE;

  RawFrames(Path file) {
    this.file = file;
    lengthBytes = FileBytes.length(file);
    if (FileBytes.read(file, 0, 1).length == 0) {
      throw new InputException(file, "it is empty");
    }
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public int frameCount() {
    return places.size() + (int) ((lengthBytes - endBytes) / latestFrameBytes);
  }

  @Override
  public long leftoverBytes() {
    return (lengthBytes - endBytes) % latestFrameBytes;
  }

  @Override
  public Optional<Frame> frame(int number) {
    return number < places.size()
        ? Optional.of(
            FileBytes.frame(file, places.get(number).positionBytes, places.get(number).format))
        : Optional.empty();
  }

  @Override
  public Optional<FrameScore> score(int number, Frame own) {
    if (number == places.size()) {
      FrameFormat format = Shapes.cropped(own.format());
      latestFrameBytes = format.sizeBytes();
      if (endBytes + latestFrameBytes <= lengthBytes) {
        places.add(new Place(endBytes, format));
        endBytes += latestFrameBytes;
      }
    }
    return Counterpart.super.score(number, own);
  }

  @Override
  public Optional<String> whyUnlike(int number, Frame own, int ownFrameCount) {
    if (number > 0) {
      return Optional.empty();
    }
    return Packing.recognise(
            own, packed -> Arrays.equals(packed, FileBytes.read(file, 0, packed.length)))
        .or(
            () ->
                score(0, own).filter(first -> first.psnrDb() >= LIKENESS_DB).isPresent()
                    ? Optional.empty()
                    : whyThisLength(own.format(), ownFrameCount));
  }

  private Optional<String> whyThisLength(FrameFormat own, int ownFrameCount) {
    long frameBytes = Shapes.cropped(own).sizeBytes();
    String fitting =
        lengthBytes % ownFrameCount == 0
            ? Shapes.takingBytes(own, lengthBytes / ownFrameCount)
            : "";
    boolean whole = lengthBytes % frameBytes == 0;
    if (whole && (fitting.isEmpty() || lengthBytes == frameBytes * ownFrameCount)) {
      return Optional.empty();
    }
    return Optional.of(
        "the size or pixel format differs: its "
            + lengthBytes
            + " bytes are "
            + (fitting.isEmpty()
                ? "no whole number of frames of "
                : ownFrameCount + " frames of " + fitting + ", and the stream has ")
            + Shapes.describe(own)
            + " ("
            + frameBytes
            + " bytes a frame)");
  }
}
