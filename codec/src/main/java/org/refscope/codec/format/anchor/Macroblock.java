package org.refscope.codec.format.anchor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.Structure;

/** One macroblock. Its parser fills it, and nobody changes it afterward. */
public final class Macroblock {
  public static final int SIZE = 16;

  /** A vector in quarter samples, and the frame or field that it points into. */
  public record Vector(int x, int y, Structure target) {
    public static final Vector ZERO = new Vector(0, 0, Structure.FRAME);

    public String describe() {
      return "(" + x + ", " + y + ")";
    }
  }

  /**
   * A piece that is predicted as one.
   *
   * @param place where it lies in the macroblock. Each field of a frame takes one half.
   * @param field the field that it has of a frame's macroblock, or {@link Structure#FRAME}
   * @param forward its vector into the earlier anchor, if it has one
   * @param backward its vector into the later anchor, if it has one
   */
  public record Part(
      Area place, Structure field, @Nullable Vector forward, @Nullable Vector backward) {

    public static Part whole(@Nullable Vector forward, @Nullable Vector backward) {
      return new Part(new Area(0, 0, SIZE, SIZE), Structure.FRAME, forward, backward);
    }

    /** The upper or lower half; with {@code isField}, the top or bottom field. */
    public static Part half(
        int index, boolean isField, @Nullable Vector forward, @Nullable Vector backward) {
      Structure field = isField ? fieldOf(index) : Structure.FRAME;
      return new Part(new Area(0, index * SIZE / 2, SIZE, SIZE / 2), field, forward, backward);
    }

    public static Part quarter(int index, Vector forward, @Nullable Vector backward) {
      int side = SIZE / 2;
      return new Part(
          new Area(index % 2 * side, index / 2 * side, side, side),
          Structure.FRAME,
          forward,
          backward);
    }

    public @Nullable Vector vector(int direction) {
      return direction == 0 ? forward : backward;
    }
  }

  public final int address;
  public final int slice;
  public String type = "Intra";
  public BlockMode mode = BlockMode.INTRA;
  public int quantiser;
  public List<Part> parts = List.of(Part.whole(null, null));
  int bits;

  Macroblock(int address, int slice) {
    this.address = address;
    this.slice = slice;
  }

  /** The field that a field select flag of this value names. */
  public static Structure fieldOf(int select) {
    return select == 0 ? Structure.TOP : Structure.BOTTOM;
  }

  public static BlockMode modeOf(boolean forward, boolean backward) {
    return forward && backward ? BlockMode.BI : forward ? BlockMode.FORWARD : BlockMode.BACKWARD;
  }

  /** Such as "Forward", for the name of a type. */
  public static String directionOf(boolean forward, boolean backward) {
    return forward && backward ? "Interpolated" : forward ? "Forward" : "Backward";
  }

  public void predict(String typeName, BlockMode how, List<Part> pieces) {
    type = typeName;
    mode = how;
    parts = pieces;
  }
}
