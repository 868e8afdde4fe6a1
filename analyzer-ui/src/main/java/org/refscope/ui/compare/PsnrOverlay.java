package org.refscope.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.study.compare.BlockScores;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.drawing.BundledFonts;

/** Tints each block by its PSNR. The scale is fixed, so that frames can be compared. */
final class PsnrOverlay {

  private static final int WORST_DB = 25;
  private static final int STEP_DB = 5;
  private static final double OPACITY = 0.6;
  private static final double MIN_NUMERAL_PIXELS = 30;

  /** From the worst ratio up, as the other heat maps go from hot to cold. */
  private static final List<Color> RAMP =
      Stream.of("#f0552b", "#f5a03d", "#f5e13d", "#25c2a0", "#2a6fdb", "#30123b")
          .map(Color::web)
          .toList();

  private PsnrOverlay() {}

  /** Draws into a grey image of the cropped frame. A block with no difference stays as it is. */
  static void tint(RgbImage image, BlockScores scores) {
    for (BlockScores.Score score : scores.blocks()) {
      if (Double.isFinite(score.psnrDb())) {
        tint(image, score.area(), colourOf(score.psnrDb()));
      }
    }
  }

  /** Writes the figure in each visible block that is large enough on screen. */
  static void inscribe(
      GraphicsContext graphics, List<BlockScores.Score> scores, double zoom, Rectangle2D visible) {
    graphics.setFont(BundledFonts.plain(10));
    graphics.setTextAlign(TextAlignment.CENTER);
    graphics.setTextBaseline(VPos.CENTER);
    for (BlockScores.Score score : scores) {
      Area area = score.area();
      double x = zoom * (area.x() + area.width() / 2.0);
      double y = zoom * (area.y() + area.height() / 2.0);
      if (zoom * Math.min(area.width(), area.height()) >= MIN_NUMERAL_PIXELS
          && visible.contains(x, y)) {
        String numeral = numeralOf(score);
        graphics.setFill(Color.BLACK);
        graphics.fillText(numeral, x + 1, y + 1);
        graphics.setFill(Color.WHITE);
        graphics.fillText(numeral, x, y);
      }
    }
  }

  static List<Node> legend(String blockName) {
    List<Node> entries = new ArrayList<>();
    entries.add(Controls.label("Luma PSNR of each " + blockName + ", dB:", "muted"));
    for (int step = 0; step < RAMP.size(); step++) {
      String bound = step == 0 ? "≤" : "";
      Label key =
          Controls.label((step == RAMP.size() - 1 ? "≥" : bound) + (WORST_DB + STEP_DB * step));
      Rectangle patch = new Rectangle(11, 11, RAMP.get(step));
      patch.setStroke(Color.gray(0.6));
      key.setGraphic(patch);
      entries.add(key);
    }
    entries.add(Controls.label("grey: equal", "muted"));
    return entries;
  }

  /** Such as "31.2", or "=" for no difference. */
  private static String numeralOf(BlockScores.Score score) {
    return Double.isFinite(score.psnrDb())
        ? String.format(Locale.ROOT, "%.1f", score.psnrDb())
        : "=";
  }

  private static Color colourOf(double psnrDb) {
    double place = Math.max(0, Math.min(RAMP.size() - 1, (psnrDb - WORST_DB) / STEP_DB));
    int low = Math.min(RAMP.size() - 2, (int) place);
    return RAMP.get(low).interpolate(RAMP.get(low + 1), place - low);
  }

  private static void tint(RgbImage image, Area area, Color colour) {
    for (int y = area.y(); y < area.bottom(); y++) {
      for (int at = y * image.width() + area.x(); at < y * image.width() + area.right(); at++) {
        int under = image.argb()[at];
        image.argb()[at] =
            0xff000000
                | mixed(under >> 16, colour.getRed()) << 16
                | mixed(under >> 8, colour.getGreen()) << 8
                | mixed(under, colour.getBlue());
      }
    }
  }

  private static int mixed(int under, double over) {
    return (int) ((under & 0xff) * (1 - OPACITY) + 255 * over * OPACITY);
  }
}
