package org.refscope.ui.model;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.Plan;
import org.refscope.codec.play.Planner;
import org.refscope.codec.play.UnitMap;
import org.refscope.codec.stream.StreamIndex;

/** The GOP that holds the selection, planned for the chosen speed. */
public final class CurrentGop {
  /** A GOP of an index, and what play at {@code speed} does in it. */
  public record Planned(StreamIndex index, UnitMap map, double speed, Plan plan, Plan.Cost cost) {}

  private final ObjectProperty<Optional<Planned>> current =
      new SimpleObjectProperty<>(Optional.empty());
  private final OpenVideo video;
  private final PlayState playState;

  private final Worker worker;
  private List<Object> requested = List.of();

  CurrentGop(OpenVideo video, PlayState playState, Notices notices) {

    this.video = video;
    this.playState = playState;

    // A GOP can be the whole of a long stream, so even this is kept off the JavaFX thread.
    worker = new Worker("plan", notices::report);
    Listeners.onChange(
        this::update, video.focus, playState.speed, playState.density, video.indexRevision);
  }

  public ReadOnlyObjectProperty<Optional<Planned>> planned() {
    return current;
  }

  boolean isIdle() {
    return worker.isIdle();
  }

  void close() {
    worker.close();
  }

  private void update() {
    Focus focus = video.focus.get().orElse(null);
    if (focus == null) {
      return;
    }
    StreamIndex index = focus.index();
    int picture = focus.picture().number();
    double speed = playState.speed.get();
    Density density = playState.density.get();
    List<Object> wanted =
        List.of(
            index,
            index.randomAccessAtOrBefore(picture),
            speed,
            density,
            video.indexRevision.get());
    if (!wanted.equals(requested)) {
      requested = wanted;
      worker.submit(
          stale -> {
            Planned planned = plan(index, picture, speed, density);
            Platform.runLater(() -> current.set(Optional.of(planned)));
          });
    }
  }

  private static Planned plan(StreamIndex index, int picture, double speed, Density density) {
    UnitMap map = UnitMap.of(index, picture);
    Plan plan = new Planner(index, speed, density).planAround(map.firstFrame(), map.lastFrame());
    Plan.Cost cost = plan.costWithin(index, map.firstPicture(), map.endPicture());
    return new Planned(index, map, speed, plan, cost);
  }
}
