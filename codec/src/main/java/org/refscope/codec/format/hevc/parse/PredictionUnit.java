package org.refscope.codec.format.hevc.parse;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Structure;
import org.refscope.codec.model.VectorPrecision;

/** The part of a coding unit that has one motion, or one intra mode. */
public final class PredictionUnit extends Rectangle implements BlockMap.Partition {
  public final CodingUnit unit;

  Motion motion = Motion.NONE;
  boolean merged;
  int lumaMode = IntraMode.DC;
  int chromaMode;
  boolean chromaFollowsLuma;

  private PredictionUnit(CodingUnit unit, int x, int y, int width, int height) {
    super(x, y, width, height);
    this.unit = unit;
  }

  /** The part of {@code unit} with that number. */
  static PredictionUnit of(CodingUnit unit, int part) {
    PartMode mode = unit.partMode;
    int firstWidth = unit.width * mode.firstWidth / 4;
    int firstHeight = unit.height * mode.firstHeight / 4;
    boolean right = (part & (mode.columns() - 1)) != 0;
    boolean below = part >= mode.columns();
    return new PredictionUnit(
        unit,
        unit.x + (right ? firstWidth : 0),
        unit.y + (below ? firstHeight : 0),
        right ? unit.width - firstWidth : firstWidth,
        below ? unit.height - firstHeight : firstHeight);
  }

  /** A block of 8×4 or 4×8 may use only one list. */
  boolean mayUseBothLists() {
    return width + height != 12;
  }

  public Motion motion() {
    return motion;
  }

  /** What it predicts from through a list that it uses. */
  public Slice.Target target(int list) {
    return requireNonNull(unit.slice).target(list, motion.index(list));
  }

  @Override
  public BlockMode mode() {
    if (unit.slice == null) {
      return BlockMode.LOST;
    }
    if (unit.intra) {
      return BlockMode.INTRA;
    }
    if (merged) {
      return unit.skipped ? BlockMode.SKIP : BlockMode.MERGE;
    }
    if (motion.isBi()) {
      return BlockMode.BI;
    }
    return motion.index0() >= 0 ? BlockMode.FORWARD : BlockMode.BACKWARD;
  }

  @Override
  public @Nullable Reference reference(int list) {
    return motion.index(list) < 0 ? null : target(list).reference();
  }

  @Override
  public int referenceIndex(int list) {
    return motion.index(list);
  }

  @Override
  public VectorPrecision precision() {
    return VectorPrecision.QUARTER;
  }

  @Override
  public int mvX(int list) {
    return Mv.x(motion.mv(list));
  }

  @Override
  public int mvY(int list) {
    return Mv.y(motion.mv(list));
  }

  @Override
  public Structure structure() {
    return Structure.FRAME;
  }
}
