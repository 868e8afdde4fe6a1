package org.refscope.codec.study.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.refscope.codec.study.compare.FrameScore;

/**
 * A value for each picture or frame; NaN where there is none.
 *
 * @param key its column in a table
 * @param title its name, with its unit
 * @param values the values, which nobody changes
 * @param limit the most that the stream declares, or NaN
 * @param decimals how many decimals of a value are worth showing
 */
@SuppressWarnings("ArrayRecordComponent") // A million boxed values would be too many.
public record Series(String key, String title, double[] values, double limit, int decimals) {
  /** One measure of each score, at its frame. */
  public static Series ofScores(
      String key,
      String title,
      int frameCount,
      List<FrameScore> scores,
      ToDoubleFunction<FrameScore> measure,
      int decimals) {
    double[] values = new double[frameCount];
    Arrays.fill(values, Double.NaN);
    scores.forEach(score -> values[score.frame()] = measure.applyAsDouble(score));
    return new Series(key, title, values, Double.NaN, decimals);
  }

  public String format(double value) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
