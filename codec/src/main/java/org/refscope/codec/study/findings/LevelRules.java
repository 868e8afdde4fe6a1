package org.refscope.codec.study.findings;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Rule;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/**
 * Holds picture size, sample rate and bit rate against the declared level, once for each
 * declaration. Rates are judged only where the file itself says when its frames are shown.
 */
final class LevelRules {
  /** A header that states more gives a clock rate, not a frame rate. */
  private static final double MAX_STATED_FRAMES_PER_SECOND = 300;

  /** Containers round their times, often to milliseconds, and recorders' clocks jitter. */
  private static final double ROUNDING_SECONDS = 0.002;

  private static final double RATE_TOLERANCE = 1.01;

  /** A decoder may run this many frames ahead of the display, which gives bits more time. */
  private static final int MAX_FRAMES_AHEAD = 16;

  private final StreamIndex index;
  private final DeclaredLevel level;
  private final DeclaredLevel.Bounds limits;
  private final int first;
  private final int end;
  private final Consumer<Finding> findings;

  private LevelRules(
      StreamIndex index, DeclaredLevel level, int first, int end, Consumer<Finding> findings) {
    this.index = index;
    this.level = level;
    this.first = first;
    this.end = end;
    this.findings = findings;
    limits = level.limits();
  }

  static void check(VideoStream stream, Consumer<Finding> findings) {
    StreamIndex index = stream.index();
    for (int first = 0, end = 0; first < index.pictureCount(); first = end) {
      DeclaredLevel level = levelOf(index.picture(first));
      while (end < index.pictureCount() && Objects.equals(levelOf(index.picture(end)), level)) {
        end++;
      }
      if (level != null) {
        new LevelRules(index, level, first, end, findings).checkSpan(isTimed(stream, level));
      }
    }
  }

  private static @Nullable DeclaredLevel levelOf(Picture picture) {
    return CodecState.orBlank(picture).level();
  }

  /** A raw stream is played at the rate of its first sequence, which a later one may not share. */
  private static boolean isTimed(VideoStream stream, DeclaredLevel level) {
    double rate = stream.framesPerSecond();
    boolean stated =
        stream.track().tickSeconds() > 0
            || (rate == level.framesPerSecond() && rate <= MAX_STATED_FRAMES_PER_SECOND);
    return rate > 0 && stated && !stream.isRearranged();
  }

  private void checkSpan(boolean timed) {
    checkSize();
    boolean declaresTooMuch = checkDeclaredBits();
    int[] shown =
        IntStream.range(first, end)
            .filter(number -> !index.picture(number).isSecondField())
            .filter(number -> index.frameOf(number) != StreamIndex.NOT_SHOWN)
            .filter(number -> !index.picture(number).isHidden())
            .toArray();
    if (!timed || shown.length < 2) {
      return;
    }
    double[] seconds =
        Arrays.stream(shown)
            .mapToDouble(number -> (double) index.timeUs(index.frameOf(number)) / 1e6)
            .sorted()
            .toArray();
    double periodSeconds = (seconds[seconds.length - 1] - seconds[0]) / (seconds.length - 1);
    checkSampleRate(periodSeconds, seconds.length - 1);
    if (!declaresTooMuch
        && limits.bitsPerSecond() > 0
        && Arrays.stream(shown).allMatch(this::isSingleLayer)) {
      checkBitRate(shown, seconds, periodSeconds);
    }
  }

  private void checkSize() {
    String size = "the coded picture is " + level.width() + "x" + level.height();
    if (level.frameSamples() > limits.frameSamples()) {
      report(
          first,
          size + ", or " + count(level.frameSamples()) + " luma samples",
          count(limits.frameSamples()));
    } else if (level.width() > limits.width()) {
      report(first, size, "a width of " + limits.width());
    } else if (level.height() > limits.height()) {
      report(first, size, "a height of " + limits.height());
    }
  }

  /** Returns whether the header itself asks for too high a bit rate. */
  private boolean checkDeclaredBits() {
    if (limits.bufferBits() > 0 && level.bufferBits() > limits.bufferBits()) {
      report(
          first,
          "the stream declares a coded picture buffer of " + count(level.bufferBits()) + " bits",
          count(limits.bufferBits()));
    }
    boolean tooFast = limits.bitsPerSecond() > 0 && level.bitsPerSecond() > limits.bitsPerSecond();
    if (tooFast) {
      report(
          first,
          "the stream declares a bit rate of " + count(level.bitsPerSecond()) + " bit/s",
          count(limits.bitsPerSecond()));
    }
    return tooFast;
  }

  private void checkSampleRate(double periodSeconds, int periods) {
    double longestSeconds = RATE_TOLERANCE * (periodSeconds + ROUNDING_SECONDS / periods);
    double samples = (double) level.frameSamples();
    if (samples / longestSeconds > (double) limits.samplesPerSecond()) {
      report(
          first,
          String.format(
              Locale.ROOT,
              "at %.2f frames a second the sample rate is %s luma samples a second",
              1 / periodSeconds,
              count(Math.round(samples / periodSeconds))),
          count(limits.samplesPerSecond()));
    }
  }

  /** Finds the first run of frames that the level's rate and a full buffer cannot deliver. */
  private void checkBitRate(int[] pictures, double[] seconds, double periodSeconds) {
    double rate = (double) limits.bitsPerSecond();
    double reserveBits = (double) limits.bufferBits() + rate * MAX_FRAMES_AHEAD * periodSeconds;
    int start = 0;
    double bits = 0;
    for (int i = 0; i < pictures.length; i++) {
      if (bits <= rate * (seconds[i] - seconds[start])) {
        start = i;
        bits = 0;
      }
      bits += 8.0 * (double) bytesUpTo(pictures, i);
      double elapsedSeconds = seconds[i] - seconds[start];
      if (bits > reserveBits + rate * elapsedSeconds) {
        report(
            pictures[start],
            "from here to picture "
                + pictures[i]
                + " the bit rate is "
                + count(Math.round(bits / (elapsedSeconds + periodSeconds)))
                + " bit/s",
            count(limits.bitsPerSecond()) + ", and its buffer cannot make up the difference");
        return;
      }
    }
  }

  /** Where headers say when to show, a frame's bytes are those of all pictures since the last. */
  private long bytesUpTo(int[] shown, int place) {
    Picture picture = index.picture(shown[place]);
    if (picture.buffer() == null || !picture.buffer().showsInDecodeOrder()) {
      return index.frameBytes(picture);
    }
    return IntStream.rangeClosed(place == 0 ? first : shown[place - 1] + 1, shown[place])
        .mapToLong(number -> index.picture(number).location().sizeBytes())
        .sum();
  }

  /** The level is the base layer's, but a picture's size counts all its layers. */
  private boolean isSingleLayer(int picture) {
    Layering layering = index.picture(picture).layering();
    return layering.layers().size() <= 1 && !layering.extraViews();
  }

  private void report(int picture, String fact, String allowed) {
    findings.accept(
        Finding.at(
            index.picture(picture),
            Rule.LEVEL_EXCEEDED,
            fact + ", but level " + level.name() + " allows " + allowed));
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
