package org.refscope.codec.format.h264.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.Reference;

/** Collects, from the code that derives them, the steps that concern one 4x4 block. */
public final class Derivation {
  public final int mb;
  private final int blockX;
  private final int blockY;
  private final List<BlockReport.Step> steps = new ArrayList<>();

  public Derivation(int mb, int blockX, int blockY) {
    this.mb = mb;
    this.blockX = blockX;
    this.blockY = blockY;
  }

  /** The cursor's derivation, if its block lies in this rectangle of 4x4 blocks. */
  public static @Nullable Derivation within(Cursor cursor, int position, int width, int height) {
    Derivation derivation = cursor.derivation;
    return derivation != null
            && new Area(position & 3, position >> 2, width, height)
                .contains(derivation.blockX, derivation.blockY)
        ? derivation
        : null;
  }

  public void add(String source, String sentence) {
    steps.add(new BlockReport.Step(sentence, source));
  }

  public List<BlockReport.Step> steps() {
    return List.copyOf(steps);
  }

  static String describe(@Nullable Reference reference) {
    return reference == null ? "a missing picture" : reference.describe();
  }
}
