package org.refscope.codec.format.av1.filter;

import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.support.simd.Contender;

/** The loop filters' vector kernels, each with the trial that it has to win. */
final class Contenders {
  private static final Contender<CdefKernels> CDEF =
      new Contender<>(CdefKernels.class, Contenders::cdefTrial);
  private static final Contender<EdgeKernels> EDGES =
      new Contender<>(EdgeKernels.class, Contenders::edgeTrial);

  private static final int SIDE = 16;

  private Contenders() {}

  /** Null while the scalar twins lead. */
  static @Nullable CdefKernels cdefKernels(ParsedFrame frame) {
    return frame.tools.cdef.changesSamples()
        ? CDEF.forPicture(frame.size.codedLumaSamples())
        : null;
  }

  /** Null while the scalar twins lead. */
  static @Nullable EdgeKernels edgeKernels(ParsedFrame frame) {
    return frame.tools.loopFilter.isOn() ? EDGES.forPicture(frame.size.codedLumaSamples()) : null;
  }

  private static Runnable edgeTrial(@Nullable EdgeKernels vector) {
    short[] source = texture();
    // Four lines are flat, and two more are flat only near the edge.
    for (int row = 0; row < SIDE; row++) {
      Arrays.fill(source, row * SIDE, row * SIDE + (row < 4 ? 4 : 6), (short) 100);
    }
    short[] samples = source.clone();
    short[] work = new short[EdgeKernels.WORK_SIZE];
    EdgeFilter limits = new EdgeFilter(8, 10, 34, 2);
    return () -> {
      for (int taps : new int[] {4, 6, 8, 14}) {
        System.arraycopy(source, 0, samples, 0, source.length);
        if (vector == null) {
          limits.filter(taps, samples, 8 * SIDE, SIDE, 1, SIDE);
        } else {
          vector.filter(limits, taps, samples, 8 * SIDE, SIDE, SIDE, work);
        }
      }
    };
  }

  private static Runnable cdefTrial(@Nullable CdefKernels vector) {
    short[] source = texture();
    short[] target = texture();
    CdefBlock block = new CdefBlock(8, 8, 8, 5, vector);
    return () -> {
      for (int kinds = 1; kinds <= 3; kinds++) {
        block.aim(kinds & 1, kinds & 2, kinds, SIDE);
        block.filter(source, 2 * SIDE + 2, target, 0, SIDE);
      }
    };
  }

  private static short[] texture() {
    short[] samples = new short[SIDE * SIDE];
    Random random = new Random(1);
    for (int at = 0; at < samples.length; at++) {
      samples[at] = (short) (100 + random.nextInt(8));
    }
    return samples;
  }
}
