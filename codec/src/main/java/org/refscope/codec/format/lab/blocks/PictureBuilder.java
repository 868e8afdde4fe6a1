package org.refscope.codec.format.lab.blocks;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.ideas.ReconstructionVectors;
import org.refscope.codec.format.lab.pixels.IntraPredictor;
import org.refscope.codec.format.lab.pixels.Motion;
import org.refscope.codec.format.lab.pixels.Plane;
import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.format.lab.pixels.Transform;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.ResidualPlanes;

/**
 * Turns coding units into samples. The encoder builds its pictures with this same class, so its
 * reconstruction is the decoder's.
 */
public final class PictureBuilder {
  public final Cells cells;
  public final Samples samples;
  public final Candidates candidates;
  public final DirectVectors direct;
  public final InterPredictor inter;

  private final Surroundings around;
  private final IntraPredictor intra = new IntraPredictor();
  private final Transform[] transforms = new Transform[4];
  private @Nullable Samples prediction;
  private @Nullable ResidualPlanes residual;

  public PictureBuilder(Surroundings around) {
    this.around = around;
    cells = new Cells(around.format(), around.display(), around.lists());
    samples = new Samples(around.format());
    candidates = new Candidates(cells, around.colocated());
    direct = new DirectVectors(cells, around.colocated(), around.sequence().tools().direct());
    inter = new InterPredictor(around);
    Arrays.setAll(
        transforms,
        i -> new Transform(4 << (i % 2), i < 2 ? around.qp() : Transform.chromaQp(around.qp())));
  }

  /** From now on, also writes each block's prediction there. */
  public void keepPrediction(Samples target) {
    prediction = target;
  }

  /** From now on, also writes each block's residual there. */
  public void keepResidual(ResidualPlanes target) {
    residual = target;
  }

  public Transform transformOf(int plane, int size) {
    return transforms[2 * Math.min(1, plane) + size / 8];
  }

  public void build(CodingUnit unit) {
    cells.describe(unit);
    if (unit.mode == Mode.DIRECT) {
      predictDirect(unit.x, unit.y, unit.size, samples);
    } else {
      long motion = unit.mode == Mode.INTRA ? 0 : motionOf(unit);
      setMotion(unit.x, unit.y, unit.size, motion);
      if (unit.mode != Mode.INTRA) {
        inter.predict(motion, unit.x, unit.y, unit.size, samples);
      }
    }
    for (int block = 0;
        (unit.mode != Mode.SKIP || prediction != null) && block < unit.blocks();
        block++) {
      if (unit.mode == Mode.INTRA) {
        Plane plane = samples.plane(unit.planeOf(block));
        intraPredictorFor(unit, block)
            .predict(unit.intraModeOf(block), plane, unit.positionOf(block, plane));
      }
      addResidual(unit, block);
    }
    if (unit.mode == Mode.MERGE && around.sequence().tools().reconstructionVectors()) {
      long coded = cells.motion[cells.at(unit.x, unit.y)];
      cells.fill(
          cells.lent,
          unit.x,
          unit.y,
          unit.size,
          Motion.pair(search(unit, coded, 0), search(unit, coded, 1)));
    }
  }

  /** Predicts a direct square in as few pieces as its vectors allow, and notes those. */
  public void predictDirect(int x, int y, int size, Samples target) {
    long motion = direct.at(cells.at(x, y));
    boolean alike = true;
    for (int row = 0; row < size && alike; row += 8) {
      for (int column = 0; column < size && alike; column += 8) {
        alike = direct.at(cells.at(x + column, y + row)) == motion;
      }
    }
    if (alike) {
      setMotion(x, y, size, motion);
      inter.predict(motion, x, y, size, target);
      return;
    }
    for (int quarter = 0; quarter < 4; quarter++) {
      predictDirect(x + quarter % 2 * size / 2, y + quarter / 2 * size / 2, size / 2, target);
    }
  }

  /** The intra predictor, loaded with a transform block's neighbours. */
  public IntraPredictor intraPredictorFor(CodingUnit unit, int block) {
    int plane = unit.planeOf(block);
    int shift = Math.min(1, plane);
    int x = unit.x + (unit.acrossOf(block) << shift);
    int y = unit.y + (unit.downOf(block) << shift);
    int span = unit.sizeOf(block) << shift;
    intra.load(
        samples.plane(plane),
        x >> shift,
        y >> shift,
        unit.sizeOf(block),
        cells.precedes(x + 2 * span - 1, y - 1, x, y),
        cells.precedes(x - 1, y + 2 * span - 1, x, y));
    return intra;
  }

  public void addResidual(CodingUnit unit, int block) {
    if (prediction == null && unit.counts[block] == 0) {
      return;
    }
    int number = unit.planeOf(block);
    Plane plane = samples.plane(number);
    int at = unit.positionOf(block, plane);
    if (prediction != null) {
      prediction.plane(number).copy(at, plane, at, unit.sizeOf(block));
    }
    if (unit.counts[block] > 0) {
      transformOf(number, unit.sizeOf(block))
          .add(unit.levels, block * CodingUnit.BLOCK_ROOM, unit.counts[block], plane, at);
      if (residual != null) {
        writeResidual(unit, block, residual);
      }
    }
  }

  private void writeResidual(CodingUnit unit, int block, ResidualPlanes target) {
    int plane = unit.planeOf(block);
    int size = unit.sizeOf(block);
    Plane values = new Plane(size, size, 0);
    Arrays.fill(values.samples, ResidualPlanes.ZERO);
    transformOf(plane, size)
        .add(
            unit.levels,
            block * CodingUnit.BLOCK_ROOM,
            unit.counts[block],
            values,
            0,
            Character.MAX_VALUE);
    int shift = Math.min(1, plane);
    int left = (unit.x >> shift) + unit.acrossOf(block);
    int top = (unit.y >> shift) + unit.downOf(block);
    for (int i = 0; i < size * size; i++) {
      target.set(plane, left + i % size, top + i / size, values.samples[i] - ResidualPlanes.ZERO);
    }
  }

  /** Deblocks the picture, and readies it to be a reference. */
  public Samples finish() {
    new EdgeSmoother(cells).filter(samples, around.qp());
    samples.extendEdges();
    return samples;
  }

  private long motionOf(CodingUnit unit) {
    if (unit.mode == Mode.CODED) {
      return Motion.pair(vectorOf(unit, 0), vectorOf(unit, 1));
    }
    return candidates.merge(unit.x, unit.y, unit.size)[unit.mergeIndex];
  }

  private int vectorOf(CodingUnit unit, int list) {
    int difference = Motion.inList(unit.difference, list);
    if (difference == Motion.NONE) {
      return Motion.NONE;
    }
    long[] predictors =
        candidates.predictors(unit.x, unit.y, unit.size, list, Motion.index(difference));
    return Motion.moved(
        (int) predictors[unit.predictorIndex[list]], Motion.x(difference), Motion.y(difference));
  }

  private void setMotion(int x, int y, int size, long motion) {
    cells.fill(cells.motion, x, y, size, motion);
    cells.fill(cells.lent, x, y, size, motion);
  }

  private int search(CodingUnit unit, long coded, int list) {
    int vector = Motion.inList(coded, list);
    return vector == Motion.NONE
        ? Motion.NONE
        : ReconstructionVectors.search(
            vector,
            inter.halfSamples(list, Motion.index(vector)),
            samples.plane(0),
            new Area(unit.x, unit.y, unit.size, unit.size));
  }
}
