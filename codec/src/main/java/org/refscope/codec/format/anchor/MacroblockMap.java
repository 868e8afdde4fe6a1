package org.refscope.codec.format.anchor;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Anchor;
import org.refscope.codec.model.AnchorReference;
import org.refscope.codec.model.AnchorStep;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReference;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Structure;
import org.refscope.codec.model.VectorPrecision;

/** The macroblocks of one picture. Those that could not be read are absent, and show as lost. */
public final class MacroblockMap implements BlockMap {

  private static final int SIZE = Macroblock.SIZE;

  private final Picture picture;
  private final int width;
  private final int height;
  private final int columns;
  private final @Nullable Macroblock[] macroblocks;

  /** An interlaced sequence can code more {@code rows} than its frame has. */
  MacroblockMap(Picture picture, int rows) {
    this.picture = picture;
    FrameFormat format = requireNonNull(picture.format());
    width = format.codedWidth();
    height = picture.structure().isField() ? (format.codedHeight() + 1) / 2 : format.codedHeight();
    columns = (width + SIZE - 1) / SIZE;
    macroblocks = new Macroblock[columns * Math.max(rows, (height + SIZE - 1) / SIZE)];
  }

  public int columns() {
    return columns;
  }

  public int count() {
    return macroblocks.length;
  }

  public @Nullable Macroblock at(int address) {
    return address < macroblocks.length ? macroblocks[address] : null;
  }

  void put(int address, @Nullable Macroblock macroblock) {
    macroblocks[address] = macroblock;
  }

  int addressAt(int x, int y) {
    return y / SIZE * columns + x / SIZE;
  }

  /** Where a macroblock lies, not cut at the picture's edge. */
  public Area areaOf(int address) {
    return new Area(address % columns * SIZE, address / columns * SIZE, SIZE, SIZE);
  }

  @Override
  public Picture picture() {
    return picture;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public void forEachBlock(Consumer<BlockMap.Block> visitor) {
    for (int address = 0; address < macroblocks.length; address++) {
      Macroblock read = macroblocks[address];
      Area area = cut(areaOf(address));
      if (area.height() > 0) {
        visitor.accept(
            read == null
                ? new Whole(area.x(), area.y(), area.width(), area.height(), 0, 0, -1)
                : new Whole(
                    area.x(),
                    area.y(),
                    area.width(),
                    area.height(),
                    read.quantiser,
                    read.bits,
                    read.slice));
      }
    }
  }

  @Override
  public void forEachPartition(Consumer<Partition> visitor) {
    for (int address = 0; address < macroblocks.length; address++) {
      for (Piece piece : piecesOf(address)) {
        if (piece.width() > 0 && piece.height() > 0) {
          visitor.accept(piece);
        }
      }
    }
  }

  List<Piece> piecesOf(int address) {
    Macroblock read = macroblocks[address];
    return read == null
        ? List.of(new Piece(areaOf(address), BlockMode.LOST, Macroblock.Part.whole(null, null)))
        : read.parts.stream().map(part -> new Piece(areaOf(address), read.mode, part)).toList();
  }

  Area cut(Area area) {
    return new Area(
        area.x(),
        area.y(),
        Math.max(0, Math.min(area.width(), width - area.x())),
        Math.max(0, Math.min(area.height(), height - area.y())));
  }

  /** Null if the stream does not hold that anchor. */
  public @Nullable AnchorReference referenceOf(int direction, Structure target) {
    List<Anchor> held = ((AnchorStep) requireNonNull(picture.buffer())).before();
    // The latest anchor of a second field is its own frame, which has only the other field yet.
    boolean older =
        picture.type() == PictureType.B
            ? direction == 0
            : picture.isSecondField() && target == picture.structure();
    int index = held.size() - (older ? 2 : 1);
    return index < 0
        ? null
        : new AnchorReference(
            direction == 0 ? AnchorStep.FORWARD : AnchorStep.BACKWARD, held.get(index), target);
  }

  private record Whole(int x, int y, int width, int height, int qp, int bits, int slice)
      implements BlockMap.Block {}

  /** A part of a macroblock, at its place in the picture. */
  final class Piece implements Partition {

    private final Area uncut;
    private final Area area;
    private final BlockMode mode;
    private final Macroblock.Part part;

    private Piece(Area macroblock, BlockMode mode, Macroblock.Part part) {
      Area place = part.place();
      uncut =
          new Area(
              macroblock.x() + place.x(),
              macroblock.y() + place.y(),
              place.width(),
              place.height());
      area = cut(uncut);
      this.mode = mode;
      this.part = part;
    }

    @Override
    public int x() {
      return area.x();
    }

    @Override
    public int y() {
      return area.y();
    }

    @Override
    public int width() {
      return area.width();
    }

    @Override
    public int height() {
      return area.height();
    }

    @Override
    public Area uncut() {
      return uncut;
    }

    @Override
    public BlockMode mode() {
      return mode;
    }

    @Override
    public VectorPrecision precision() {
      return VectorPrecision.QUARTER;
    }

    @Override
    public Structure structure() {
      return part.field().isField() ? part.field() : picture.structure();
    }

    @Override
    public @Nullable BlockReference reference(int list) {
      Macroblock.Vector vector = part.vector(list);
      return vector == null ? null : referenceOf(list, vector.target());
    }

    /** As in a list of fields: 0 is the field of its own parity, and 1 the other. */
    @Override
    public int referenceIndex(int list) {
      Macroblock.Vector vector = part.vector(list);
      return vector == null ? -1 : vector.target() == structure() ? 0 : 1;
    }

    @Override
    public int mvX(int list) {
      Macroblock.Vector vector = part.vector(list);
      return vector == null ? 0 : vector.x();
    }

    @Override
    public int mvY(int list) {
      Macroblock.Vector vector = part.vector(list);
      return vector == null ? 0 : vector.y();
    }

    /** Where its samples lie in the frame or field of {@link #structure}. */
    Area samples() {
      int top = uncut.y() - part.place().y();
      return part.field().isField()
          ? new Area(x(), top / 2, width(), (Math.min(SIZE, height - top) + 1) / 2)
          : area;
    }
  }
}
