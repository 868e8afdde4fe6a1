package org.refscope.codec.format.lab.file;

import java.util.Optional;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.StreamException;

/**
 * What holds for a whole lab stream.
 *
 * @param version the version of the format, which the file states before this header
 * @param video size, rate and colour
 * @param references how many pictures the buffer keeps for prediction
 * @param reorderDepth how many pictures may have to wait for one that is displayed before them
 * @param tools the switches
 */
public record SequenceHeader(
    int version, Video video, int references, int reorderDepth, Tools tools) {
  public static final int MAX_REFERENCES = 16;
  public static final int MAX_REORDER_DEPTH = 16;
  public static final int MAX_SIDE = 8192;
  public static final int MAX_SAMPLES = 4096 * 2304;

  /** A video's size in luma samples, its rate (0 if unknown), and how it is to be shown. */
  public record Video(
      int width, int height, double framesPerSecond, Appearance appearance, int rotationDegrees) {

    /** Why the lab codec cannot hold this size, if it cannot. */
    public Optional<String> refusal() {
      boolean fits =
          Math.min(width, height) >= 2
              && Math.max(width, height) <= MAX_SIDE
              && width * height <= MAX_SAMPLES
              && (width | height) % 2 == 0;
      return fits
          ? Optional.empty()
          : Optional.of(
              "the lab codec takes even sizes from 2×2 up to the area of 4096×2304, not "
                  + width
                  + "×"
                  + height);
    }

    /** Pictures are coded in whole blocks of 8, and cropped for display. */
    public FrameFormat format() {
      return new FrameFormat(
          (width + 7) & ~7,
          (height + 7) & ~7,
          new Area(0, 0, width, height),
          Chroma.YUV420,
          8,
          8,
          appearance);
    }
  }

  /** The header of a new stream. */
  public SequenceHeader(Video video, int references, int reorderDepth, Tools tools) {
    this(LabFile.VERSION, video, references, reorderDepth, tools);
  }

  /** Whether its maps hold a copy of each picture's header, so that a player needs no other. */
  public boolean mapsHoldHeaders() {
    return version >= 2;
  }

  /**
   * Whether such a picture is a key picture that says which representation it is predicted from.
   */
  public boolean statesKeyReference(Kind kind, boolean reference, int level) {
    return version >= 2 && tools.hasEnhancement() && kind.lists() > 0 && reference && level == 0;
  }

  public Unit toUnit() {
    BitWriter out = new BitWriter();
    out.bits(16, video.width);
    out.bits(16, video.height);
    out.bits(32, Float.floatToIntBits((float) video.framesPerSecond));
    out.bits(8, video.appearance.matrix());
    out.flag(video.appearance.fullRange());
    out.bits(32, Float.floatToIntBits((float) video.appearance.sampleAspect()));
    out.bits(2, video.rotationDegrees / 90);
    out.ue(references - 1L);
    out.ue(reorderDepth);
    tools.write(out);
    return Unit.sealed(Unit.Type.SEQUENCE, out.finish());
  }

  public static SequenceHeader read(Unit unit, int version) {
    BitReader in = BitReader.of(unit.unsealed());
    Video video =
        new Video(
            in.bits("width", 16),
            in.bits("height", 16),
            readNumber(in, "frames_per_second"),
            new Appearance(
                in.bits("matrix", 8), in.flag("full_range"), readNumber(in, "sample_aspect")),
            90 * in.bits("quarter_turns", 2));
    Optional<String> refusal = video.refusal();
    if (refusal.isPresent()) {
      throw new StreamException(refusal.get());
    }
    return new SequenceHeader(
        version,
        video,
        in.ue("references_minus1", MAX_REFERENCES - 1) + 1,
        in.ue("reorder_depth", MAX_REORDER_DEPTH),
        Tools.read(in));
  }

  private static double readNumber(BitReader in, String element) {
    float value = Float.intBitsToFloat(in.bits(element, 32));
    if (value != 0 && !(value >= 1e-4 && value <= 1e6)) {
      throw new StreamException(element + " is " + value + ", outside 0.0001 to 1000000");
    }
    return Double.parseDouble(Float.toString(value));
  }
}
