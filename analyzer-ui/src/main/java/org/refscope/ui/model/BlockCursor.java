package org.refscope.ui.model;

import java.util.Optional;
import org.refscope.codec.model.Area;

/** Moves the selected block with the keyboard. */
public final class BlockCursor {
  private final AnalyzerModel model;

  public BlockCursor(AnalyzerModel model) {
    this.model = model;
  }

  /** Goes to the next block in a direction; with none selected, to the middle of the picture. */
  public void move(int across, int down) {
    model.playing.set(false);
    model
        .loaded
        .get()
        .map(loaded -> loaded.frame().format().crop())
        .ifPresent(
            shown -> {
              Inspection.Position next =
                  model
                      .blockPosition
                      .get()
                      .map(at -> beyond(at, across, down))
                      .orElse(
                          new Inspection.Position(
                              shown.x() + shown.width() / 2, shown.y() + shown.height() / 2));
              if (shown.contains(next.x(), next.y())) {
                model.blockPosition.set(Optional.of(next));
              }
            });
  }

  /**
   * Where the block's size is not yet known, or is in field rows, it goes by the smallest block.
   */
  private Inspection.Position beyond(Inspection.Position at, int across, int down) {
    Area block =
        model
            .inspection
            .get()
            .map(inspection -> inspection.report().partition())
            .filter(area -> area.contains(at.x(), at.y()))
            .orElse(new Area(at.x() & ~3, at.y() & ~3, 4, 4));
    return new Inspection.Position(
        across == 0 ? at.x() : across < 0 ? block.x() - 1 : block.right(),
        down == 0 ? at.y() : down < 0 ? block.y() - 1 : block.bottom());
  }
}
