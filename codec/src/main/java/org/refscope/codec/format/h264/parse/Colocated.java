package org.refscope.codec.format.h264.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Structure;

/** Finds the co-located block that direct prediction starts from (8.4.1.2.1). */
final class Colocated {
  /** How the co-located block's vertical vector relates to the current block's. */
  enum Scale {
    ONE_TO_ONE,
    FRAME_TO_FIELD,
    FIELD_TO_FRAME
  }

  private final Cursor cursor;
  private final MotionSource source;
  private final @Nullable Reference first;
  private final @Nullable MacroblockMap[] maps = new MacroblockMap[2];
  private final boolean codedAsFrame;
  private final int nearerParity;

  /** Whether both pictures are frames, and the current one has no MBAFF. */
  private final boolean isPlain;

  private @Nullable MacroblockMap map;
  private int block;
  private int list;

  // What the last call of locate found.
  int mv;

  /** Negative if the block is intra, or unknown. */
  int index;

  Scale scale = Scale.ONE_TO_ONE;

  Colocated(Cursor cursor, MotionSource source) {
    this.cursor = cursor;
    this.source = source;
    Reference listed = cursor.slice.reference(0, 1, 0);
    first = listed != null && listed.exists() ? listed : null;
    codedAsFrame =
        first != null && pictureOf(first, Structure.TOP) == pictureOf(first, Structure.BOTTOM);
    isPlain = codedAsFrame && !cursor.map.mbaff && !cursor.slice.header.structure.isField();
    nearerParity =
        first != null && cursor.slice.nearerField(first.entry()) == Structure.TOP ? 0 : 1;
  }

  /** Whether the co-located macroblock is known to have the same motion all over. */
  boolean movesAsOne() {
    MacroblockMap found = plainMap();
    return found != null && MbType.shape(found.types[cursor.mb]) == MbType.WHOLE;
  }

  /** Looks up the block co-located with the one at that raster position. */
  void locate(int position) {
    MacroblockMap found = plainMap();
    if (found == null) {
      locateAmongFields(position);
    } else {
      take(found, 16 * cursor.mb + position);
    }
  }

  /** The co-located picture's map, if neither picture has any fields. */
  private @Nullable MacroblockMap plainMap() {
    if (!isPlain) {
      return null;
    }
    if (map == null) {
      map = mapOf(0);
    }
    return map == null || map.mbaff ? null : map;
  }

  private void locateAmongFields(int position) {
    int parity = parity();
    MacroblockMap found = mapOf(parity);
    map = found;
    index = -1;
    mv = 0;
    if (found == null) {
      return;
    }
    // The first row of the pair of frame macroblocks that covers the same part of the screen.
    int pairRow = cursor.slice.header.structure.isField() ? 2 * cursor.mbY : cursor.mbY & ~1;
    boolean field =
        !codedAsFrame
            || (found.mbaff
                && MbType.is(found.types[pairRow * found.widthInMbs + cursor.mbX], MbType.FIELD));
    int blockY = position >> 2;
    int row = cursor.mbY;
    scale = Scale.ONE_TO_ONE;
    if (field) {
      int ownParity = cursor.slice.structure(cursor.view) == Structure.BOTTOM ? 1 : 0;
      row = codedAsFrame ? pairRow + (cursor.field ? ownParity : nearerParity) : pairRow / 2;
      if (!cursor.field) {
        scale = Scale.FIELD_TO_FRAME;
        blockY = 2 * (cursor.mbY & 1) + blockY / 2;
      }
    } else if (cursor.field) {
      scale = Scale.FRAME_TO_FIELD;
      row = pairRow + blockY / 2;
      blockY = 2 * blockY % 4;
    }
    take(found, 16 * (row * found.widthInMbs + cursor.mbX) + 4 * blockY + (position & 3));
  }

  private void take(MacroblockMap found, int foundBlock) {
    block = foundBlock;
    int quadrant = MacroblockMap.quadrantOf(block);
    list = found.referenceIndices[0][quadrant] >= 0 ? 0 : 1;
    index = found.referenceIndices[list][quadrant];
    mv = found.vectors[list][block];
  }

  /** The picture that the block's vector points to. */
  @Nullable Reference target() {
    if (map == null || index < 0) {
      return null;
    }
    int mb = block >> 4;
    Slice slice = map.slice(mb);
    return slice.reference(slice.view(map.types[mb], mb / map.widthInMbs), list, index);
  }

  String describe() {
    if (map == null || first == null) {
      return "The co-located picture is missing, so its block counts as intra";
    }
    int mb = block >> 4;
    String place =
        "The co-located block, at ("
            + (16 * (mb % map.widthInMbs) + 4 * (block & 3))
            + ", "
            + (16 * (mb / map.widthInMbs) + (block & 12))
            + ") in "
            + first.describe()
            + " (list 1[0]), ";
    return place
        + (index < 0
            ? "is intra"
            : "has vector " + Mv.describe(mv) + " to " + Derivation.describe(target()));
  }

  // Table 8-6
  private int parity() {
    if (first == null || codedAsFrame) {
      return 0;
    }
    if (first.structure().isField()) {
      return first.structure() == Structure.BOTTOM ? 1 : 0;
    }
    return cursor.field ? cursor.mbY & 1 : nearerParity;
  }

  private @Nullable MacroblockMap mapOf(int parity) {
    if (maps[parity] == null && first != null) {
      MacroblockMap found =
          source.motionOf(
              pictureOf(first, parity == 0 ? Structure.TOP : Structure.BOTTOM),
              cursor.slice.header.colourPlaneId);
      int rows = cursor.slice.header.sps.frameHeightInMbs() / (codedAsFrame ? 1 : 2);
      maps[parity] =
          found != null && found.widthInMbs == cursor.map.widthInMbs && found.heightInMbs == rows
              ? found
              : null;
    }
    return maps[parity];
  }

  private static int pictureOf(Reference reference, Structure parity) {
    BufferEntry.Field field = reference.entry().field(parity);
    return field == null ? -1 : field.picture();
  }
}
