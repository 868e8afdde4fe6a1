package org.refscope.codec.format.vp9.reconstruct;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.pipeline.GrowingFrame;
import org.refscope.codec.format.vp9.parse.Block;
import org.refscope.codec.format.vp9.parse.Mv;
import org.refscope.codec.format.vp9.parse.ParsedFrame;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.simd.Prefetcher;

/** Predicts a block from one reference, or as the mean of two. */
final class InterPredictor {
  /**
   * How far beyond the frame's edge a vector into a scaled reference may put its block, in samples.
   */
  private static final int SCALED_MARGIN = 4;

  private final ParsedFrame frame;
  private final Chroma chroma;
  private final IntFunction<GrowingFrame> sources;
  private final @Nullable ReferenceFrame[] references = new ReferenceFrame[3];
  private final SourceBlock source;
  private final Interpolator plain;
  private final PackedInterpolator packed;
  private final Plane second;
  private final Stripe stripe;
  private final Prefetcher prefetcher = new Prefetcher();

  /** {@code sources} gives the frame behind each reference name, counted from 0. */
  InterPredictor(ParsedFrame frame, IntFunction<GrowingFrame> sources, Stripe stripe) {
    this.frame = frame;
    this.stripe = stripe;
    this.sources = sources;
    FrameFormat format = frame.format();
    chroma = format.chroma();
    source = new SourceBlock(format.lumaBits());
    plain = new Interpolator(format.lumaBits());
    second = Plane.blank(Interpolator.MAX_SIDE, Interpolator.MAX_SIDE, format.lumaBits());
    long samples = (long) format.codedWidth() * format.codedHeight();
    packed = new PackedInterpolator(second.wide ? null : Contenders.TAPS.forPicture(samples));
  }

  /**
   * Reads ahead what a row of superblocks is likely to need: the rows beside it, in the references
   * that the row above has used for a quarter of its samples or more.
   */
  void prefetch(int superblockRow) {
    for (ReferenceFrame reference : references) {
      if (reference == null) {
        continue;
      }
      if (4 * reference.samplesUsed >= 64 * reference.planes[0].width && !reference.isScaled()) {
        for (int plane = 0; plane < reference.planes.length; plane++) {
          Plane samples = reference.planes[plane];
          int rowBytes = samples.bytes.length / samples.height;
          int rows = 64 >> chroma.shiftY(plane);
          prefetcher.fetch(
              samples.bytes, (superblockRow * rows + rows / 4) * rowBytes, rows * rowBytes);
        }
      }
      reference.samplesUsed = 0;
    }
  }

  void predict(Block block, int plane) {
    int shiftX = chroma.shiftX(plane);
    int shiftY = chroma.shiftY(plane);
    source.filter = block.filter;
    if (!block.isBelow8x8()) {
      source.width = 1 << (block.log2Width - shiftX);
      source.height = 1 << (block.log2Height - shiftY);
      predictPiece(block, plane, 0, 0, block.vector(0), block.vector(1));
      return;
    }
    source.width = 4;
    source.height = 4;
    // Pieces count from 0 whatever their place, so in 4:2:2 the lower one starts at quarter 1.
    int piece = 0;
    for (int y = 0; y < 8 >> shiftY; y += 4) {
      for (int x = 0; x < 8 >> shiftX; x += 4, piece++) {
        predictPiece(
            block,
            plane,
            x,
            y,
            meanVector(block, 0, piece, shiftX, shiftY),
            meanVector(block, 1, piece, shiftX, shiftY));
      }
    }
  }

  /** The mean of the quarters that a subsampled piece covers, rounded away from zero. */
  private static int meanVector(Block block, int which, int first, int shiftX, int shiftY) {
    int sumX = 0;
    int sumY = 0;
    for (int down = 0; down <= shiftY; down++) {
      for (int across = 0; across <= shiftX; across++) {
        int vector = block.vector(first + 2 * down + across, which);
        sumX += Mv.x(vector);
        sumY += Mv.y(vector);
      }
    }
    return Mv.of(divided(sumX, shiftX + shiftY), divided(sumY, shiftX + shiftY));
  }

  private static int divided(int sum, int log2Count) {
    return Integer.signum(sum) * ((Math.abs(sum) + (1 << log2Count >> 1)) >> log2Count);
  }

  private void predictPiece(
      Block block, int plane, int x, int y, int firstVector, int secondVector) {
    Plane target = stripe.planes[plane];
    int at =
        stripe.at(
            plane,
            (block.x() >> chroma.shiftX(plane)) + x,
            (block.y() >> chroma.shiftY(plane)) + y);
    locate(block, plane, x, y, block.firstReference, firstVector);
    interpolate(target, at);
    if (block.isCompound()) {
      locate(block, plane, x, y, block.secondReference, secondVector);
      interpolate(second, 0);
      if (target.wide || source.width < 8) {
        Interpolator.average(second, source.width, source.height, target, at);
      } else {
        PackedInterpolator.average(second, source.width, source.height, target, at);
      }
    }
  }

  private void locate(Block block, int plane, int x, int y, int name, int vector) {
    ReferenceFrame reference = referenceOf(name);
    int shiftX = chroma.shiftX(plane);
    int shiftY = chroma.shiftY(plane);
    int left = block.x() >> shiftX;
    int top = block.y() >> shiftY;
    int moveX = (2 * Mv.x(vector)) >> shiftX;
    int moveY = (2 * Mv.y(vector)) >> shiftY;
    // At the same size this would change nothing, since all is alike beyond the edge.
    if (reference.isScaled()) {
      moveX =
          nearFrame(
              moveX, left, (8 * block.cellsAcross()) >> shiftX, (8 * frame.columns) >> shiftX);
      moveY = nearFrame(moveY, top, (8 * block.cellsDown()) >> shiftY, (8 * frame.rows) >> shiftY);
    }
    source.stepX = reference.across.apply(Interpolator.WHOLE);
    source.stepY = reference.down.apply(Interpolator.WHOLE);
    int startX = reference.across.start(left + x, block.x() + x, moveX);
    int startY = reference.down.start(top + y, block.y() + y, moveY);
    reference.progress.await(Math.max(1, source.rowAfter(startY)) << shiftY);
    source.locate(reference.planes[plane], startX, startY);
    reference.samplesUsed += source.width * source.height;
  }

  private static int nearFrame(int sixteenths, int position, int side, int frameSide) {
    int lowest = -16 * (position + side + SCALED_MARGIN);
    int highest = 16 * (frameSide - position + SCALED_MARGIN - 1);
    return Math.max(lowest, Math.min(highest, sixteenths));
  }

  private void interpolate(Plane target, int at) {
    if (!target.wide && !source.isScaled()) {
      packed.predict(source, target, at);
    } else if (source.isPlainCopy()) {
      target.copy(at, source.plane, source.at, source.width, source.height);
    } else {
      plain.predict(source, target, at);
    }
  }

  /** A reference is fetched only once a block uses it. */
  private ReferenceFrame referenceOf(int name) {
    ReferenceFrame reference = references[name - 1];
    if (reference == null) {
      reference = new ReferenceFrame(sources.apply(name - 1), frame.format());
      references[name - 1] = reference;
    }
    return reference;
  }
}
