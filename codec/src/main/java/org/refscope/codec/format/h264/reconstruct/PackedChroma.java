package org.refscope.codec.format.h264.reconstruct;

import java.util.Objects;

/**
 * The fast twin of {@link PlainPredictor} for subsampled 8-bit Cb and Cr, which it takes together.
 */
final class PackedChroma implements BlockPredictor {
  /** The prediction of both planes from one source. */
  private final class Prediction {
    final ReferenceWindow cbSource = new ReferenceWindow(cb);
    final ReferenceWindow crSource = new ReferenceWindow(cr);

    // Side by side in one array, under a spare row.
    final PackedWindow cbRoom = new PackedWindow(16, 17);
    final PackedWindow crRoom = new PackedWindow(0, 0).set(cbRoom.samples, 16 + 8, 16);

    boolean isInterpolated;

    Prediction() {
      cbRoom.at = 16;
    }

    void make(Source from, int width, int height) {
      int y = from.chromaY(cb);
      int right = from.x & 7;
      int below = y & 7;
      cbSource.fetch(from, from.x >> 3, y >> 3, width, height, right != 0, below != 0);
      crSource.follow(cbSource, from, from.x >> 3, y >> 3, height);
      isInterpolated = (right | below) != 0;
      if (isInterpolated) {
        kernels.bilinear(cbSource, crSource, right, below, cbRoom, height);
      }
    }

    PackedWindow ofCb() {
      return isInterpolated ? cbRoom : cbSource;
    }

    PackedWindow ofCr() {
      return isInterpolated ? crRoom : crSource;
    }
  }

  private final Target cb;
  private final Target cr;
  private final PackedKernels kernels;
  private final Prediction first;
  private final Prediction second;
  private final PackedWindow cbOut = new PackedWindow(0, 0);
  private final PackedWindow crOut = new PackedWindow(0, 0);

  PackedChroma(Target cb, Target cr, PackedKernels kernels) {
    this.cb = cb;
    this.cr = cr;
    this.kernels = kernels;
    first = new Prediction();
    second = new Prediction();
  }

  @Override
  public void predict(Pairing from, int position, int widthBlocks, int heightBlocks) {
    int width = 2 * widthBlocks;
    int height = heightBlocks * (cb.height >> 2);
    int at = cb.frameIndexOf(position);
    cbOut.set(cb.bytes, at, cb.frameStride);
    crOut.set(cr.bytes, at, cb.frameStride);
    first.make(from.first, width, height);
    boolean both = from.second != null;
    if (from.second != null) {
      second.make(from.second, width, height);
    }
    Mix cbMix = from.mixes[1];
    Mix crMix = from.mixes[2];
    if (both && first.isInterpolated && second.isInterpolated && Objects.equals(cbMix, crMix)) {
      // The two planes make one block of full width, which is the fastest to combine.
      kernels.combine(first.cbRoom, second.cbRoom, cbMix, first.cbRoom, first.cbRoom, 16, height);
      both = false;
      cbMix = null;
      crMix = null;
    }
    kernels.combine(
        first.ofCb(), both ? second.ofCb() : null, cbMix, first.cbRoom, cbOut, width, height);
    kernels.combine(
        first.ofCr(), both ? second.ofCr() : null, crMix, first.crRoom, crOut, width, height);
  }
}
