package org.refscope.codec.format.h264.parse;

/** Lists the parts of a macroblock that are each predicted as one. */
public final class Partitions {
  /** Receives a rectangle of 4x4 blocks. */
  public interface Visitor {
    void visit(int mb, int position, int width, int height);
  }

  private Partitions() {}

  public static void forEach(int type, int mb, Visitor visitor) {
    boolean inter = MbType.is(type, MbType.INTER);
    boolean small = MbType.is(type, MbType.INTRA_NXN);
    int shape = small ? MbType.QUARTERS : MbType.shape(type);
    if (shape == MbType.WHOLE) {
      visitor.visit(mb, 0, 4, 4);
      return;
    }
    int intraShape = MbType.is(type, MbType.TRANSFORM_8X8) ? MbType.WHOLE : MbType.QUARTERS;
    for (int part = 0; part < MbType.partCount(shape); part++) {
      int position = 4 * MbType.partY(shape, part, 4) + MbType.partX(shape, part, 4);
      int subShape = inter ? MbType.subShape(type, part) : intraShape;
      int width = MbType.partWidth(subShape, MbType.partWidth(shape, 4));
      int height = MbType.partHeight(subShape, MbType.partHeight(shape, 4));
      for (int sub = 0; sub < MbType.partCount(subShape); sub++) {
        visitor.visit(
            mb,
            position + 4 * MbType.partY(subShape, sub, 2) + MbType.partX(subShape, sub, 2),
            width,
            height);
      }
    }
  }
}
