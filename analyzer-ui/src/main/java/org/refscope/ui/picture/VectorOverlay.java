package org.refscope.ui.picture;

import java.util.List;
import javafx.scene.paint.Color;
import org.refscope.codec.model.AnchorStep;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockReference;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.SlotStep;
import org.refscope.ui.model.Palette;

/**
 * Draws a line from each block's centre to where it is predicted from, at true length. Where blocks
 * are too small on screen, it draws those on an even grid, so that a busy picture stays readable.
 */
final class VectorOverlay {
  private static final double MIN_SPACING_PIXELS = 11;
  private static final Color LIST_0 = Palette.PREDICTED;
  private static final Color LIST_1 = Palette.BACKWARD;

  private static final String INTRA = "No vectors: this picture is intra";

  private final Raster raster;
  private final boolean byList;
  private final int spacing;
  private final int[] colours;
  private boolean thinned;
  private boolean any;

  private VectorOverlay(Raster raster, boolean byList) {
    this.raster = raster;
    this.byList = byList;
    spacing =
        Math.max(
            4, 2 * Integer.highestOneBit((int) Math.ceil(MIN_SPACING_PIXELS / raster.scale()) - 1));
    colours =
        new int[] {
          Raster.rgbOf(byList ? LIST_0 : Palette.SHORT_TERM),
          Raster.rgbOf(byList ? LIST_1 : Palette.LONG_TERM)
        };
  }

  static void draw(Raster raster, BlockMap blocks, boolean byList, Annotations notes) {
    // Anchors and pictures in slots have no marking to colour by.
    boolean named = blocks.picture().buffer() instanceof SlotStep;
    boolean anchored = blocks.picture().buffer() instanceof AnchorStep;
    VectorOverlay overlay = new VectorOverlay(raster, byList || named || anchored);
    blocks.forEachPartition(overlay::draw);
    if (!overlay.any) {
      notes.note(blocks.picture().type() == PictureType.I ? INTRA : "No vectors in this part");
      return;
    }
    List<String> labels = labelsOf(blocks.picture(), byList);
    notes.key(Annotations.Mark.LINE, overlay.byList ? LIST_0 : Palette.SHORT_TERM, labels.get(0));
    notes.key(
        Annotations.Mark.THICK_LINE, overlay.byList ? LIST_1 : Palette.LONG_TERM, labels.get(1));
    notes.note(
        overlay.thinned
            ? "dot: no motion · one block in every " + overlay.spacing + " samples; zoom in for all"
            : "dot: no motion");
  }

  /** For a picture whose blocks have not been parsed. */
  static void noteAbsence(Picture picture, Annotations notes) {
    if (picture.type() == PictureType.I) {
      notes.note(INTRA);
    }
  }

  /** What the two colours stand for. */
  private static List<String> labelsOf(Picture picture, boolean byList) {
    if (picture.buffer() instanceof SlotStep) {
      return List.of("first reference", "second reference");
    }
    if (picture.buffer() instanceof AnchorStep) {
      return List.of(AnchorStep.FORWARD, AnchorStep.BACKWARD);
    }
    return byList ? List.of("list 0", "list 1") : List.of("to short-term", "to long-term");
  }

  private void draw(BlockMap.Partition partition) {
    if ((partition.referenceIndex(0) < 0 && partition.referenceIndex(1) < 0)
        || !raster.sees(partition)) {
      return;
    }
    any = true;
    if (partition.x() % spacing != 0 || (partition.y() * raster.rowScale()) % spacing != 0) {
      thinned = true;
      return;
    }
    double x = raster.x(partition.x() + partition.width() / 2.0);
    double y = raster.y(partition.y() + partition.height() / 2.0);
    // List 0 goes on top.
    for (int list = 1; list >= 0; list--) {
      if (partition.referenceIndex(list) >= 0) {
        BlockReference reference = partition.reference(list);
        boolean longTerm = reference != null && reference.isLongTerm();
        double down =
            partition.precision().inSamples(partition.mvY(list))
                * (partition.structure().isField() ? 2 : 1)
                * raster.scaleDown();
        draw(
            x,
            y,
            partition.precision().inSamples(partition.mvX(list)) * raster.scale(),
            down,
            colours[byList ? list : (longTerm ? 1 : 0)],
            (byList ? list == 1 : longTerm) ? 2 : 1);
      }
    }
  }

  private void draw(double x, double y, double across, double down, int rgb, int thickness) {
    if (across == 0 && down == 0) {
      raster.dot(x, y, 2, rgb, 190);
      return;
    }
    // A long vector fades, or a few wild ones would cover all the others.
    int alpha = Math.abs(across) + Math.abs(down) > 6 * MIN_SPACING_PIXELS ? 130 : 256;
    raster.line(x, y, x + across, y + down, thickness + 2, 0, alpha / 3);
    raster.line(x, y, x + across, y + down, thickness, rgb, alpha);
    raster.dot(x, y, 3, rgb, 256);
  }
}
