package org.refscope.codec.format.lab.decode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.blocks.Cells;
import org.refscope.codec.format.lab.blocks.CodingUnit;
import org.refscope.codec.format.lab.blocks.EdgeSmoother;
import org.refscope.codec.format.lab.blocks.Mode;
import org.refscope.codec.format.lab.ideas.ReconstructionVector;
import org.refscope.codec.format.lab.pixels.Motion;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockEdge;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.model.Structure;
import org.refscope.codec.model.VectorPrecision;

/**
 * A lab picture's cells as the panels see them. A skipped picture has none, and is one skipped
 * block.
 */
final class LabBlockMap implements BlockMap {
  private final Picture picture;
  private final Cells cells;

  LabBlockMap(Picture picture, Cells cells) {
    this.picture = picture;
    this.cells = cells;
  }

  /** The cells of a skipped picture, whose one reference is the picture that it repeats. */
  static Cells repeating(Picture picture, FrameFormat format, @Nullable BufferEntry repeated) {
    MarkingStep step = requireNonNull(picture.marking());
    ReferenceList list =
        new ReferenceList(
            step.before(),
            Stream.ofNullable(repeated)
                .map(entry -> new Reference(entry, Structure.FRAME))
                .toList());
    Cells cells = new Cells(format, step.poc(), new SliceLists(0, list, ReferenceList.EMPTY));
    Arrays.fill(cells.motion, repeated == null ? 0 : Motion.pair(Motion.of(0, 0, 0), Motion.NONE));
    return cells;
  }

  @Override
  public Picture picture() {
    return picture;
  }

  @Override
  public int width() {
    return cells.width;
  }

  @Override
  public int height() {
    return cells.height;
  }

  @Override
  public int treeSize() {
    return CodingUnit.MAX_SIZE;
  }

  @Override
  public void forEachBlock(Consumer<Block> visitor) {
    visit(this::unitSize, visitor::accept);
  }

  @Override
  public void forEachPartition(Consumer<Partition> visitor) {
    visit(this::partitionSize, visitor::accept);
  }

  @Override
  public void forEachTransform(Consumer<Region> visitor) {
    visit(
        cell -> cells.smallTransforms[cell] ? 4 : 8,
        square -> {
          if (cells.hasLumaResidual[square.cell]) {
            visitor.accept(square);
          }
        });
  }

  /** The reconstruction vectors that the decoder found for the merge-not-skip blocks. */
  List<ReconstructionVector> reconstructionVectors() {
    List<ReconstructionVector> found = new ArrayList<>();
    visit(
        this::unitSize,
        square -> {
          for (int list = 0; list < 2 && square.mode() == BlockMode.MERGE; list++) {
            int lent = Motion.inList(cells.lent[square.cell], list);
            if (lent != Motion.NONE) {
              found.add(
                  new ReconstructionVector(
                      square.area(),
                      list,
                      square.mvX(list),
                      square.mvY(list),
                      Motion.x(lent),
                      Motion.y(lent)));
            }
          }
        });
    return found;
  }

  List<BlockEdge> edgesOf(Area unit) {
    return EdgeSmoother.edgesOf(cells, unit);
  }

  Square unitAt(int x, int y) {
    return new Square().moveTo(x, y, unitSize(cells.at(x, y)));
  }

  Square partitionAt(int x, int y) {
    return new Square().moveTo(x, y, partitionSize(cells.at(x, y)));
  }

  private int unitSize(int cell) {
    return Math.max(CodingUnit.MIN_SIZE, cells.sizes[cell]);
  }

  /** Each cell of a direct unit has vectors of its own. */
  private int partitionSize(int cell) {
    return cells.mode(cell) == Mode.DIRECT ? CodingUnit.MIN_SIZE : unitSize(cell);
  }

  private void visit(IntUnaryOperator sizeOfCell, Consumer<Square> visitor) {
    Square square = new Square();
    for (int y = 0; y < cells.height; y += 4) {
      for (int x = 0, size; x < cells.width; x += size) {
        size = sizeOfCell.applyAsInt(cells.at(x, y));
        if (y % size == 0) {
          visitor.accept(square.moveTo(x, y, size));
        }
      }
    }
  }

  /** A unit, a partition or a transform block. */
  final class Square implements Block, Partition {
    private int left;
    private int top;
    private int size;
    private int cell;

    private Square moveTo(int x, int y, int side) {
      left = x & -side;
      top = y & -side;
      size = side;
      cell = cells.at(left, top);
      return this;
    }

    @Override
    public int x() {
      return left;
    }

    @Override
    public int y() {
      return top;
    }

    @Override
    public int width() {
      return size;
    }

    @Override
    public int height() {
      return size;
    }

    @Override
    public int qp() {
      return LabState.of(picture).header().qp();
    }

    @Override
    public int bits() {
      return cells.bits[cell];
    }

    @Override
    public int slice() {
      return mode() == BlockMode.LOST ? -1 : 0;
    }

    @Override
    public BlockMode mode() {
      if (cells.sizes[cell] == 0) {
        return cells.motion[cell] == 0 ? BlockMode.LOST : BlockMode.SKIP;
      }
      return switch (cells.mode(cell)) {
        case INTRA -> BlockMode.INTRA;
        case SKIP -> BlockMode.SKIP;
        case MERGE -> BlockMode.MERGE;
        case DIRECT -> BlockMode.DIRECT;
        case CODED -> codedMode();
      };
    }

    @Override
    public @Nullable Reference reference(int list) {
      return referenceIndex(list) < 0 ? null : cells.lists.list(list).get(referenceIndex(list));
    }

    @Override
    public int referenceIndex(int list) {
      return Motion.index(Motion.inList(cells.motion[cell], list));
    }

    @Override
    public VectorPrecision precision() {
      return VectorPrecision.QUARTER;
    }

    @Override
    public int mvX(int list) {
      return Motion.x(Motion.inList(cells.motion[cell], list));
    }

    @Override
    public int mvY(int list) {
      return Motion.y(Motion.inList(cells.motion[cell], list));
    }

    @Override
    public Structure structure() {
      return Structure.FRAME;
    }

    private BlockMode codedMode() {
      if (referenceIndex(0) < 0) {
        return BlockMode.BACKWARD;
      }
      return referenceIndex(1) < 0 ? BlockMode.FORWARD : BlockMode.BI;
    }
  }
}
