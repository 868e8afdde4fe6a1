package org.refscope.codec.stream;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the rate at which frames are meant to be shown. Containers and coded data often state a
 * mere clock rate in its place, so a stated rate counts only if the timestamps bear it out.
 */
final class FrameRate {
  /** From here on a rate that no timestamps confirm is a clock's, such as one of milliseconds. */
  private static final double MIN_CLOCK_RATE = 1000;

  /** Steps this many times longer or shorter than a period still match it. */
  private static final double TOLERANCE = 1.3;

  private final double tickSeconds;
  private List<Double> stated = List.of();
  private float[] stepsSeconds = new float[64];
  private int stepCount;
  private volatile double framesPerSecond;

  FrameRate(double tickSeconds) {
    this.tickSeconds = tickSeconds;
  }

  /** The best value so far, or 0 if nothing tells it. Any thread may ask. */
  double framesPerSecond() {
    return framesPerSecond;
  }

  /** Takes the stated rates, the most trusted first; 0 stands for none. */
  void setStated(double first, double second) {
    stated = Stream.of(first, second).filter(rate -> rate > 0).toList();
    update();
  }

  /** Takes the time between the stamps of two neighbouring frames, for one frame period. */
  void addStep(double seconds) {
    if (stepCount == stepsSeconds.length) {
      stepsSeconds = Arrays.copyOf(stepsSeconds, 2 * stepCount);
    }
    stepsSeconds[stepCount++] = (float) seconds;
    if (stepCount >= 8 && Integer.bitCount(stepCount) == 1) {
      update();
    }
  }

  /** Settles the value from all steps, and frees them. */
  void finish() {
    update();
    stepsSeconds = new float[1];
    stepCount = 0;
  }

  private void update() {
    double[] steps =
        IntStream.range(0, stepCount).mapToDouble(i -> stepsSeconds[i]).sorted().toArray();
    framesPerSecond =
        stated.stream()
            .filter(rate -> fits(rate, steps))
            .findFirst()
            .orElseGet(() -> steps.length == 0 ? 0 : measure(steps));
  }

  /** A rate fits if it is the mean, or if a tenth of the frames follow each other at about it. */
  private static boolean fits(double rate, double[] steps) {
    // A step or two may as well be pauses.
    if (steps.length < 3) {
      return rate < MIN_CLOCK_RATE;
    }
    double meanRate = steps.length / Arrays.stream(steps).sum();
    return Math.abs(rate / meanRate - 1) < 0.1 || 10 * near(1 / rate, steps).length >= steps.length;
  }

  /** The rate of the usual step, which pauses leave alone; with no usual step, the mean rate. */
  private double measure(double[] sortedSteps) {
    double[] usual = near(sortedSteps[(sortedSteps.length - 1) / 2], sortedSteps);
    double[] counted = 2 * usual.length >= sortedSteps.length ? usual : sortedSteps;
    double seconds = Arrays.stream(counted).sum();
    double rate = counted.length / seconds;
    // Stamps are rounded to ticks. Of the customary rates within that error, the nearest is meant.
    return Stream.of(Math.rint(rate), Math.rint(rate * 1.001) / 1.001)
        .filter(
            customary ->
                Math.abs(counted.length / customary - seconds) <= Math.min(0.001, tickSeconds))
        .min(Comparator.comparingDouble(customary -> Math.abs(customary - rate)))
        .orElse(rate);
  }

  private static double[] near(double periodSeconds, double[] steps) {
    return Arrays.stream(steps)
        .filter(step -> step > periodSeconds / TOLERANCE && step < periodSeconds * TOLERANCE)
        .toArray();
  }
}
