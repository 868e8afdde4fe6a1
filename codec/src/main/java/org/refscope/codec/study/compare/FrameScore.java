package org.refscope.codec.study.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;

/**
 * How alike two frames are. A ratio is infinite for equal samples, and NaN where it is not known.
 *
 * @param frame the frame's number
 * @param same whether every sample is equal
 * @param psnrDb the peak signal-to-noise ratio over all samples
 * @param planePsnrDb that of Y, Cb and Cr; empty if only hashes were compared
 * @param ssim the structural similarity of the luma planes
 */
public record FrameScore(
    int frame, boolean same, double psnrDb, List<Double> planePsnrDb, double ssim) {
  /** A verdict without samples to measure. */
  static FrameScore unmeasured(int frame, boolean same) {
    return new FrameScore(frame, same, Double.NaN, List.of(), Double.NaN);
  }

  /** Measures the cropped frames; those of unlike size or pixel format merely differ. */
  public static FrameScore of(int frame, Frame one, Frame other) {
    FrameFormat format = one.format();
    if (!Shapes.areAlike(format, other.format())) {
      return unmeasured(frame, false);
    }
    List<Double> planes = new ArrayList<>();
    double errorSum = 0;
    long samples = 0;
    for (int plane = 0; plane < format.chroma().planeCount(); plane++) {
      CroppedPlane first = new CroppedPlane(one, plane);
      double peak = (1 << format.bits(plane)) - 1;
      double error = (double) first.squaredErrorTo(new CroppedPlane(other, plane)) / (peak * peak);
      planes.add(10 * Math.log10((double) first.sampleCount() / error));
      errorSum += error;
      samples += first.sampleCount();
    }
    boolean same = errorSum == 0;
    double ssim =
        same ? 1 : Ssim.of(new CroppedPlane(one, 0), new CroppedPlane(other, 0), format.lumaBits());
    return new FrameScore(
        frame, same, 10 * Math.log10((double) samples / errorSum), List.copyOf(planes), ssim);
  }

  /** Such as "; the worst is frame 7, at 31.20 dB"; empty if no difference was measured. */
  public static String worstClause(List<FrameScore> scores) {
    return scores.stream()
        .filter(score -> Double.isFinite(score.psnrDb))
        .min(Comparator.comparingDouble(FrameScore::psnrDb))
        .map(
            worst ->
                String.format(
                    Locale.ROOT, "; the worst is frame %d, at %.2f dB", worst.frame, worst.psnrDb))
        .orElse("");
  }

  /** The ratio of one plane, or NaN. */
  public double psnrDb(int plane) {
    return plane < planePsnrDb.size() ? planePsnrDb.get(plane) : Double.NaN;
  }
}
