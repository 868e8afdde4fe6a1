package org.refscope.codec.format.h264.reconstruct;

/** Predicts the blocks of a plane of chars, at any bit depth. */
final class PlainPredictor implements BlockPredictor {
  private final Target plane;
  private final Interpolator interpolator = new Interpolator();
  private final Window out = new Window(0, 0);
  private final Window other = new Window(16, 16);

  PlainPredictor(Target plane) {
    this.plane = plane;
  }

  @Override
  public void predict(Pairing from, int position, int widthBlocks, int heightBlocks) {
    int width = widthBlocks * (plane.width >> 2);
    int height = heightBlocks * (plane.height >> 2);
    Mix mix = from.mixes[plane.codedPlane];
    out.set(plane.samples, plane.frameIndexOf(position), plane.frameStride);
    interpolator.interpolate(from.first, plane, width, height, out);
    if (from.second != null) {
      interpolator.interpolate(from.second, plane, width, height, other);
    }
    if (mix != null) {
      PredictionKernels.mix(other, out, width, height, mix, plane.max);
    } else if (from.second != null) {
      PredictionKernels.average(other, other.at, out, width, height);
    }
  }
}
