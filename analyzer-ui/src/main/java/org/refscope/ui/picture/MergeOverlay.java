package org.refscope.ui.picture;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.paint.Color;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Words;
import org.refscope.codec.study.experiments.whatif.SearchedVectors;
import org.refscope.ui.model.Palette;

/**
 * Marks the merge-not-skip blocks, and draws each one's reconstruction vector beside its coded one.
 */
final class MergeOverlay {
  private static final Color MARK = Palette.MERGE;
  private static final Color SEARCHED = Palette.MERGE.deriveColor(0, 0.55, 1, 1);
  private static final int MIN_NUMERAL_PIXELS = 56;

  private MergeOverlay() {}

  static void draw(Raster raster, SearchedVectors found, double share, Annotations notes) {
    if (found.vectors().isEmpty()) {
      notes.note("No merge-not-skip blocks in this picture");
      return;
    }
    Map<Area, List<SearchedVectors.Found>> byBlock =
        found.vectors().stream().collect(Collectors.groupingBy(SearchedVectors.Found::block));
    long moved =
        byBlock.values().stream()
            .filter(vectors -> vectors.stream().anyMatch(SearchedVectors.Found::differs))
            .count();
    byBlock.keySet().removeIf(block -> !raster.sees(block));
    byBlock.keySet().forEach(block -> raster.fill(block, 0.03, Raster.rgbOf(MARK), 110));
    byBlock.forEach((block, vectors) -> drawVectors(raster, block, vectors, notes));
    notes.key(
        Annotations.Mark.PATCH, MARK, "merge, not skip: " + Words.percent(share) + " of the area");
    notes.key(Annotations.Mark.THICK_LINE, Color.WHITE, "coded vector");
    notes.key(
        Annotations.Mark.LINE,
        SEARCHED,
        (found.inStream()
            ? "reconstruction vector"
            : "what-if reconstruction vector, NOT part of this stream"));
    notes.note("the two differ in " + moved + " blocks; zoom in for the numbers");
  }

  private static void drawVectors(
      Raster raster, Area block, List<SearchedVectors.Found> vectors, Annotations notes) {
    double centreX = block.x() + block.width() / 2.0;
    double centreY = block.y() + block.height() / 2.0;
    double x = raster.x(centreX);
    double y = raster.y(centreY);
    for (SearchedVectors.Found vector : vectors) {
      raster.line(
          x,
          y,
          raster.x(centreX + vector.codedX() / 4.0),
          raster.y(centreY + vector.codedY() / 4.0),
          3,
          Raster.rgbOf(Color.WHITE),
          256);
      double tipX = raster.x(centreX + vector.searchedX() / 4.0);
      double tipY = raster.y(centreY + vector.searchedY() / 4.0);
      raster.line(x, y, tipX, tipY, 1, Raster.rgbOf(SEARCHED), 256);
      raster.dot(tipX, tipY, vector.differs() ? 4 : 2, Raster.rgbOf(SEARCHED), 256);
    }
    if (Math.min(block.width(), block.height()) * raster.scale() >= MIN_NUMERAL_PIXELS) {
      String text =
          vectors.stream()
              .map(
                  vector ->
                      vector.codedX()
                          + ","
                          + vector.codedY()
                          + (vector.differs()
                              ? " → " + vector.searchedX() + "," + vector.searchedY()
                              : ""))
              .collect(Collectors.joining("\n"));
      notes.numerals.add(new Annotations.Numeral(centreX, block.y() + 14 / raster.scale(), text));
    }
  }
}
