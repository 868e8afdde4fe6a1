package org.refscope.codec.format.vvc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import org.refscope.codec.ffmpeg.CpuFeatures;
import org.refscope.codec.format.nal.HashCheck;
import org.refscope.codec.format.nal.PictureHash;
import org.refscope.codec.format.vvc.scan.VvcState;
import org.refscope.codec.format.vvc.syntax.NalType;
import org.refscope.codec.format.vvc.syntax.SeiMessages;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;

/** FFmpeg's VVC decoder, with each picture held against the stream's own hash. */
final class VvcDecoder implements FrameDecoder {
  private final FrameDecoder ffmpeg;
  private final CodedPictures stream;
  private final Set<Integer> verified;

  /** The pictures inside FFmpeg, which come out in this order. */
  private final Deque<Picture> owed = new ArrayDeque<>();

  private int firstPicture = Integer.MAX_VALUE;

  VvcDecoder(FrameDecoder ffmpeg, CodedPictures stream, Set<Integer> verified) {
    this.ffmpeg = ffmpeg;
    this.stream = stream;
    this.verified = verified;
  }

  @Override
  public void decode(Picture picture, Output output) {

    firstPicture = Math.min(firstPicture, picture.number());
    owed.add(picture);
    Runnable decoding = () -> ffmpeg.decode(picture, new Checker(output));
    // FFmpeg 8.1's AVX2 code for 8-bit VVC gives wrong samples, even in intra pictures.
    if (requireNonNull(picture.format()).maxBits() == Byte.SIZE) {
      CpuFeatures.withoutAvx2(decoding);
    } else {
      decoding.run();
    }
  }

  @Override
  public void drain(Output output) {
    ffmpeg.drain(new Checker(output));
    giveUpBefore(Integer.MAX_VALUE, output);
    firstPicture = Integer.MAX_VALUE;
  }

  @Override
  public void close() {
    ffmpeg.close();
  }

  /** Whether FFmpeg has been given all that the picture needs. */
  private boolean shouldBeExact(Picture picture) {
    return picture.access().decodable()
        && picture.access().entryPicture() >= firstPicture
        && !VvcState.of(picture).isIncomplete();
  }

  /** FFmpeg conceals nothing, and gives no frame for a picture in which it meets an error. */
  private void giveUpBefore(int number, Output output) {
    while (!owed.isEmpty() && owed.element().number() < number) {
      Picture failed = owed.remove();
      if (shouldBeExact(failed)) {
        report(
            failed,
            Rule.BROKEN_SLICE,
            "FFmpeg stops at an error in it, and gives no frame; grey stands in");
      }
      giveGrey(failed, output);
    }
  }

  private static void giveGrey(Picture picture, Output output) {
    if (output.wants(picture.number())) {
      output.accept(picture.number(), Frame.grey(requireNonNull(picture.format())));
    } else {
      output.passOver(picture.number());
    }
  }

  private void report(Picture picture, Rule rule, String message) {
    stream.report(new Problem(picture.number(), picture.location().offsetBytes(), rule, message));
  }

  /** Stands between FFmpeg and the output, and asks for the frames that are still to be checked. */
  private final class Checker implements Output {
    private final Output output;
    private Optional<PictureHash> hash = Optional.empty();

    Checker(Output output) {
      this.output = output;
    }

    @Override
    public boolean wants(int number) {
      Picture picture = stream.picture(number);
      hash =
          shouldBeExact(picture) && !verified.contains(number) ? hashOf(picture) : Optional.empty();
      return hash.isPresent() || output.wants(number);
    }

    @Override
    public void accept(int number, Frame frame) {
      settle(number);
      if (hash.isPresent() && verified.add(number)) {
        HashCheck.mismatch(frame, hash.get())
            .ifPresent(mismatch -> report(stream.picture(number), Rule.HASH_MISMATCH, mismatch));
      }
      if (output.wants(number)) {
        output.accept(number, frame);
      } else {
        output.passOver(number);
      }
    }

    @Override
    public void passOver(int number) {
      settle(number);
      output.passOver(number);
    }

    private void settle(int number) {
      giveUpBefore(number, output);
      owed.removeIf(picture -> picture.number() == number);
    }

    private Optional<PictureHash> hashOf(Picture picture) {
      int planes = requireNonNull(picture.format()).chroma().planeCount();
      return VvcState.units(picture, stream).stream()
          .filter(unit -> NalType.of(unit) == NalType.SUFFIX_SEI)
          .flatMap(unit -> SeiMessages.pictureHash(unit).stream())
          .filter(stated -> stated.digests().size() <= planes)
          .findFirst();
    }
  }
}
