package org.refscope.codec.format.av1.transform;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A transform that is a list of butterflies (7.13.2.1). The list is made once for each number of
 * inputs that may be non-zero, and leaves out the butterflies that would see only zeros.
 *
 * <p>A step is {@link #STEP_SIZE} numbers: where its two inputs lie, where its two outputs go, and
 * the cosine and sine of a rotation. Both of those are 0 for a sum and a difference.
 *
 * <p>A conforming stream's rotations fit 32 bits. Those of a broken 12-bit stream may wrap round.
 */
final class Butterflies implements LineTransform {
  static final int STEP_SIZE = 6;

  private final int[] steps;
  private final Outputs outputs;

  private Butterflies(int[] steps, Outputs outputs) {
    this.steps = steps;
    this.outputs = outputs;
  }

  @Override
  public void run(int[] work, int lanes, int max, @Nullable TransformKernels vector) {
    if (vector != null) {
      vector.butterflies(steps, work, lanes, max);
      return;
    }
    for (int lane = 0; lane < lanes; lane += 2) {
      runTwoLanes(steps, work, lane, max);
    }
  }

  @Override
  public Outputs outputs() {
    return outputs;
  }

  /** Two at a time share the cost of reading a step. */
  private static void runTwoLanes(int[] steps, int[] work, int lane, int max) {
    for (int at = 0; at < steps.length; at += STEP_SIZE) {
      int x0 = work[steps[at] + lane];
      int x1 = work[steps[at] + lane + 1];
      int y0 = work[steps[at + 1] + lane];
      int y1 = work[steps[at + 1] + lane + 1];
      int a = steps[at + 2] + lane;
      int b = steps[at + 3] + lane;
      int cos = steps[at + 4];
      int sin = steps[at + 5];
      if (cos == 0) {
        work[a] = clamp(x0 + y0, max);
        work[a + 1] = clamp(x1 + y1, max);
        work[b] = clamp(x0 - y0, max);
        work[b + 1] = clamp(x1 - y1, max);
      } else {
        work[a] = (x0 * cos - y0 * sin + HALF) >> FRACTION_BITS;
        work[a + 1] = (x1 * cos - y1 * sin + HALF) >> FRACTION_BITS;
        work[b] = (x0 * sin + y0 * cos + HALF) >> FRACTION_BITS;
        work[b + 1] = (x1 * sin + y1 * cos + HALF) >> FRACTION_BITS;
      }
    }
  }

  /** To {@code ~max} and {@code max}, which is one less than a power of two. */
  static int clamp(int value, int max) {
    return ((value + max + 1) & ~(2 * max + 1)) == 0 ? value : (value >> 31) ^ max;
  }

  /** Takes the steps in the standard's own terms. Permutations and flips only rename places. */
  static final class Builder {
    private final IntStream.Builder steps = IntStream.builder();
    private final int[] places;
    private final boolean[] zero;

    /** T[i] starts as input {@code permutation(i)}, and inputs from {@code inputs} on are zero. */
    Builder(int length, int inputs, IntUnaryOperator permutation) {
      places = new int[length];
      zero = new boolean[length];
      for (int i = 0; i < length; i++) {
        places[i] = permutation.applyAsInt(i) * PITCH;
        zero[i] = permutation.applyAsInt(i) >= inputs;
      }
    }

    /** B(a, b, angle, 0), where 128 is half a turn. */
    void rotate(int a, int b, int angle) {
      add(a, b, cos128(angle), cos128(angle - 64));
    }

    /** B(a, b, angle, 1). */
    void rotateAndFlip(int a, int b, int angle) {
      rotate(a, b, angle);
      int place = places[a];
      places[a] = places[b];
      places[b] = place;
    }

    /** H(a, b, flip). */
    void hadamard(int a, int b, int flip) {
      add(flip == 0 ? a : b, flip == 0 ? b : a, 0, 0);
    }

    /** Output i is T[{@code permutation(i)}], times {@code sign(i)}. */
    Butterflies build(IntUnaryOperator permutation, IntUnaryOperator sign) {
      return new Butterflies(
          steps.build().toArray(),
          Outputs.of(places.length, i -> source(permutation.applyAsInt(i)), sign));
    }

    private void add(int a, int b, int cos, int sin) {
      if (!zero[a] || !zero[b]) {
        steps.add(source(a)).add(source(b)).add(places[a]).add(places[b]).add(cos).add(sin);
        zero[a] = false;
        zero[b] = false;
      }
    }

    private int source(int index) {
      return zero[index] ? ZEROS : places[index];
    }

    private static int cos128(int angle) {
      return (int) Math.round((1 << FRACTION_BITS) * StrictMath.cos(angle * Math.PI / 128));
    }
  }

  /** The standard's brev: the low {@code bits} of {@code value}, in reverse order. */
  static int reversed(int bits, int value) {
    return Integer.reverse(value) >>> (Integer.SIZE - bits);
  }
}
