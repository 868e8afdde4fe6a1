package org.refscope.ui.model;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Stage;
import org.refscope.codec.play.Density;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.loss.LossStudy;

/** What the user has chosen, and what has been loaded for it. Use it on the JavaFX thread. */
public final class AnalyzerModel {
  /** No picture is hovered over, or no loop point is set. */
  public static final int NONE = -1;

  /** The open track with its selection; the two change together. */
  public record Focus(Session session, Selection selection) {
    public StreamIndex index() {
      return session.index();
    }

    public Picture picture() {
      return selection.picture();
    }
  }

  // What is looked at.
  public final ObjectProperty<Optional<Focus>> focus = new SimpleObjectProperty<>(Optional.empty());

  /** The first picture of the frame that the pointer is over, in any panel. */
  public final IntegerProperty hovered = new SimpleIntegerProperty(NONE);

  public final ObjectProperty<Optional<Inspection.Position>> blockPosition =
      new SimpleObjectProperty<>(Optional.empty());

  // How it is shown.
  public final ObjectProperty<Stage> stage = new SimpleObjectProperty<>(Stage.OUTPUT);
  public final ObjectProperty<Planes> planes = new SimpleObjectProperty<>(Planes.ALL);
  public final ObservableSet<Overlay> overlays =
      FXCollections.observableSet(EnumSet.of(Overlay.VECTORS));
  public final BooleanProperty vectorsByList = new SimpleBooleanProperty();
  public final BooleanProperty fieldByField = new SimpleBooleanProperty();
  public final BooleanProperty baseLayer = new SimpleBooleanProperty();
  public final ObjectProperty<Order> order = new SimpleObjectProperty<>(Order.DISPLAY);
  public final ObjectProperty<Palette> palette = new SimpleObjectProperty<>(Palette.DARK);

  /** Whether the buffer is shown after the selected picture, or before it. */
  public final ObjectProperty<Boolean> bufferAfter = new SimpleObjectProperty<>(true);

  /**
   * Whether the timeline covers what is decoded after the selection, for a learner to predict it.
   */
  public final BooleanProperty futureHidden = new SimpleBooleanProperty();

  public final BooleanProperty animated = new SimpleBooleanProperty(true);
  public final BooleanProperty presenting = new SimpleBooleanProperty();

  /** A simulated loss, which the picture and the timeline show. Whoever sets it closes it. */
  public final ObjectProperty<Optional<LossStudy>> loss =
      new SimpleObjectProperty<>(Optional.empty());

  // How it is played.
  public final BooleanProperty playing = new SimpleBooleanProperty();
  public final DoubleProperty speed = new SimpleDoubleProperty(1);
  public final ObjectProperty<Density> density = new SimpleObjectProperty<>(Density.ALL);
  public final IntegerProperty loopStart = new SimpleIntegerProperty(NONE);
  public final IntegerProperty loopEnd = new SimpleIntegerProperty(NONE);
  public final DoubleProperty volume = new SimpleDoubleProperty(1);
  public final BooleanProperty muted = new SimpleBooleanProperty();

  // What background work has brought.
  public final ObjectProperty<Optional<Loaded>> loaded =
      new SimpleObjectProperty<>(Optional.empty());
  public final ObjectProperty<Optional<Inspection>> inspection =
      new SimpleObjectProperty<>(Optional.empty());

  public final BooleanProperty opening = new SimpleBooleanProperty();

  /** Counts up when the index has grown or new damage is known. */
  public final IntegerProperty indexRevision = new SimpleIntegerProperty();

  public final IntegerProperty thumbnailRevision = new SimpleIntegerProperty();

  /** By picture: the sign that its worst finding leaves on the timeline. */
  public final ObjectProperty<Map<Integer, String>> findingSigns =
      new SimpleObjectProperty<>(Map.of());

  /** A message for the user; empty when there is none. */
  public final StringProperty notice = new SimpleStringProperty("");

  /** Runs {@code action} whenever any of {@code sources} changes. */
  public static void onChange(Runnable action, Observable... sources) {
    for (Observable source : sources) {
      if (source instanceof ObservableValue<?> value) {
        value.addListener((unused, before, after) -> action.run());
      } else {
        source.addListener(unused -> action.run());
      }
    }
  }

  public void select(Selection selection) {
    focus
        .get()
        .ifPresent(current -> focus.set(Optional.of(new Focus(current.session(), selection))));
  }

  /** The simulated loss, if it is of that session's stream. */
  public Optional<LossStudy> lossOf(Session session) {
    return loss.get().filter(study -> study.stream().equals(session.stream()));
  }

  public boolean hasBlocks() {
    return focus.get().flatMap(current -> current.session().analyzer()).isPresent();
  }

  public boolean hasEnhancement() {
    return focus
        .get()
        .flatMap(current -> current.session().analyzer())
        .filter(BlockAnalyzer::hasEnhancement)
        .isPresent();
  }

  /** Why the open stream has no blocks to show. */
  public String whyNoBlocks() {
    return focus
        .get()
        .map(current -> current.session().stream())
        .map(
            stream ->
                stream
                    .whyNoBlocks()
                    .orElse(
                        "Blocks are analysed for H.264, HEVC and the lab codec; this is "
                            + stream.track().codec()
                            + "."))
        .orElse("No video is open.");
  }

  /** Switches an overlay; one that fills the blocks takes the place of another such. */
  public void setOverlay(Overlay overlay, boolean shown) {
    if (shown) {
      overlays.removeIf(other -> other != overlay && other.fills() && overlay.fills());
      overlays.add(overlay);
    } else {
      overlays.remove(overlay);
    }
  }

  /** Tells the user of a failure in background work. */
  public void report(RuntimeException failure) {
    notice.set(Failures.describe(failure));
  }
}
