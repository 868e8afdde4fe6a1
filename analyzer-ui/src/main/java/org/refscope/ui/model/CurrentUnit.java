package org.refscope.ui.model;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.Plan;
import org.refscope.codec.play.Planner;
import org.refscope.codec.play.UnitMap;
import org.refscope.codec.stream.StreamIndex;

/** The random access unit that holds the selection, planned for the chosen speed. */
public final class CurrentUnit extends SimpleObjectProperty<Optional<CurrentUnit.Planned>>
    implements AutoCloseable {
  /** A unit of an index, and what play at {@code speed} does in it. */
  public record Planned(StreamIndex index, UnitMap map, double speed, Plan plan, Plan.Cost cost) {}

  private final AnalyzerModel model;
  private final Worker worker;
  private List<Object> requested = List.of();

  CurrentUnit(AnalyzerModel model) {
    super(Optional.empty());
    this.model = model;
    // A unit can be the whole of a long stream, so even this is kept off the JavaFX thread.
    worker = new Worker("plan", model::report);
    AnalyzerModel.onChange(
        this::update, model.focus, model.speed, model.density, model.indexRevision);
  }

  boolean isIdle() {
    return worker.isIdle();
  }

  @Override
  public void close() {
    worker.close();
  }

  private void update() {
    model
        .focus
        .get()
        .ifPresent(
            focus -> {
              StreamIndex index = focus.index();
              int picture = focus.picture().number();
              double speed = model.speed.get();
              Density density = model.density.get();
              List<Object> wanted =
                  List.of(
                      index,
                      index.randomAccessAtOrBefore(picture),
                      speed,
                      density,
                      model.indexRevision.get());
              if (!wanted.equals(requested)) {
                requested = wanted;
                worker.submit(
                    stale -> {
                      UnitMap map = UnitMap.of(index, picture);
                      Plan plan =
                          new Planner(index, speed, density)
                              .planAround(map.firstFrame(), map.lastFrame());
                      Planned planned =
                          new Planned(
                              index,
                              map,
                              speed,
                              plan,
                              plan.costWithin(index, map.firstPicture(), map.endPicture()));
                      Platform.runLater(() -> set(Optional.of(planned)));
                    });
              }
            });
  }
}
