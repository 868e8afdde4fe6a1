package org.refscope.codec.study.compare;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;

/** Ways in which decoders write the right samples in another layout than ours. */
enum Packing {
  UNCROPPED("the size differs: its frames are not cropped"),
  SWAPPED("the pixel format differs: it has Cr before Cb (YV12)"),
  INTERLEAVED("the pixel format differs: it has Cb and Cr interleaved (NV12)"),
  WIDENED("the pixel format differs: it has two bytes for each 8-bit sample"),
  GREY_CHROMA(
      "the pixel format differs: it has 4:2:0 with grey chroma, and the stream is monochrome"),
  LUMA_ONLY("the pixel format differs: it has the luma plane alone");

  private final String cause;

  Packing(String cause) {
    this.cause = cause;
  }

  /** The cause, if the frame in one of these layouts gives bytes that {@code matches} accepts. */
  static Optional<String> recognise(Frame frame, Predicate<byte[]> matches) {
    byte[] usual = bytesOf(frame);
    boolean usualMatches = matches.test(usual);
    return Arrays.stream(values())
        .filter(
            packing -> {
              byte[] packed = packing.pack(frame, usual);
              // A file that starts with the usual bytes starts with any shorter part of them too.
              return packed.length > (usualMatches ? usual.length : 0) && matches.test(packed);
            })
        .map(packing -> packing.cause)
        .findFirst();
  }

  /** No bytes where the layout does not apply. */
  private byte[] pack(Frame frame, byte[] usual) {
    FrameFormat format = frame.format();
    int size = format.bytesPerSample();
    int lumaBytes = format.crop().width() * format.crop().height() * size;
    int chromaBytes = (usual.length - lumaBytes) / 2;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    switch (this) {
      case UNCROPPED ->
          IntStream.range(0, format.chroma().planeCount())
              .forEach(plane -> out.writeBytes(frame.plane(plane)));
      case SWAPPED -> {
        out.write(usual, 0, lumaBytes);
        out.write(usual, lumaBytes + chromaBytes, chromaBytes);
        out.write(usual, lumaBytes, chromaBytes);
      }
      case INTERLEAVED -> {
        out.write(usual, 0, lumaBytes);
        for (int at = lumaBytes; at < lumaBytes + chromaBytes; at += size) {
          out.write(usual, at, size);
          out.write(usual, at + chromaBytes, size);
        }
      }
      case WIDENED -> {
        for (int at = 0; size == 1 && at < usual.length; at++) {
          out.write(usual[at]);
          out.write(0);
        }
      }
      case GREY_CHROMA -> {
        if (format.chroma() == Chroma.MONOCHROME) {
          Frame grey =
              Frame.grey(
                  FrameFormat.uncropped(
                      format.crop().width(),
                      format.crop().height(),
                      Chroma.YUV420,
                      format.maxBits(),
                      format.appearance()));
          Stream.of(usual, grey.plane(1), grey.plane(2)).forEach(out::writeBytes);
        }
      }
      case LUMA_ONLY -> out.write(usual, 0, lumaBytes);
    }
    return out.toByteArray();
  }

  private static byte[] bytesOf(Frame frame) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      frame.writeCropped(out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toByteArray();
  }
}
