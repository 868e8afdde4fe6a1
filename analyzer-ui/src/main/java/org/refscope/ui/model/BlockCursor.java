package org.refscope.ui.model;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Presentation;

/** The selected block. */
public final class BlockCursor {
  private final ObjectProperty<Optional<Inspection.Position>> position =
      new SimpleObjectProperty<>(Optional.empty());
  private final OpenVideo video;
  private final LoadResults results;
  private final PlayState playState;

  BlockCursor(OpenVideo video, LoadResults results, PlayState playState) {
    this.video = video;
    this.results = results;
    this.playState = playState;
  }

  /** A sample that lies in the block. */
  public ReadOnlyObjectProperty<Optional<Inspection.Position>> position() {
    return position;
  }

  /** Selects the block at a position, or none. */
  public void select(Optional<Inspection.Position> at) {
    position.set(at);
  }

  /** The user has clicked there, which also stops play. */
  public void click(Optional<Inspection.Position> at) {
    playState.playing.set(false);
    select(at);
  }

  /**
   * Goes to the next block in a direction on the screen; with none selected, to the middle of the
   * picture.
   */
  public void move(int right, int lower) {
    Presentation presentation =
        video.stream().map(stream -> stream.track().presentation()).orElse(Presentation.AS_CODED);
    Presentation.Step step = presentation.inFrame(new Presentation.Step(right, lower));
    playState.playing.set(false);
    results
        .loaded
        .get()
        .map(loaded -> presentation.drawnArea(loaded.frame().format()))
        .ifPresent(
            shown -> {
              Inspection.Position next =
                  position
                      .get()
                      .map(at -> beyond(at, step.across(), step.down()))
                      .orElse(
                          new Inspection.Position(
                              shown.x() + shown.width() / 2, shown.y() + shown.height() / 2));
              if (shown.contains(next.x(), next.y())) {
                select(Optional.of(next));
              }
            });
  }

  /**
   * Where the block's size is not yet known, or is in field rows, it goes by the smallest block.
   */
  private Inspection.Position beyond(Inspection.Position at, int across, int down) {
    Area block =
        results
            .inspection
            .get()
            .map(Inspection::outline)
            .filter(area -> area.contains(at.x(), at.y()))
            .orElse(new Area(at.x() & ~3, at.y() & ~3, 4, 4));
    return new Inspection.Position(
        across == 0 ? at.x() : across < 0 ? block.x() - 1 : block.right(),
        down == 0 ? at.y() : down < 0 ? block.y() - 1 : block.bottom());
  }
}
