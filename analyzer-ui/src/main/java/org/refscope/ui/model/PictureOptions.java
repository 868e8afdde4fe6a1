package org.refscope.ui.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.refscope.codec.model.BlockTerms;
import org.refscope.codec.model.Stage;

/** What the picture view shows of the selected picture, and what is drawn over it. */
public interface PictureOptions {
  ReadOnlyObjectProperty<Stage> stage();

  ReadOnlyObjectProperty<Planes> planes();

  /** Whether vectors are coloured by their list. */
  ReadOnlyBooleanProperty vectorsByList();

  /** Whether interlaced video is shown field by field, and not woven. */
  ReadOnlyBooleanProperty fieldByField();

  /** Whether the enhancement layer is left out. */
  ReadOnlyBooleanProperty baseLayer();

  /** Whether HDR and wide-gamut video are mapped for an ordinary screen. */
  ReadOnlyBooleanProperty toneMapping();

  /** Whether interlaced video is deinterlaced during play. */
  ReadOnlyBooleanProperty deinterlacing();

  /**
   * Whether the video is watched and not analysed. Watching has overlays of its own, at first none,
   * and a pause leaves the video deinterlaced.
   */
  ReadOnlyBooleanProperty watching();

  /** The set cannot be changed. */
  ObservableSet<Overlay> overlays();

  /** Changes them. */
  final class Control implements PictureOptions {
    private final ObjectProperty<Stage> stage = new SimpleObjectProperty<>(Stage.OUTPUT);
    private final ObjectProperty<Planes> planes = new SimpleObjectProperty<>(Planes.ALL);
    private final BooleanProperty vectorsByList = new SimpleBooleanProperty();
    private final BooleanProperty fieldByField = new SimpleBooleanProperty();
    private final BooleanProperty baseLayer = new SimpleBooleanProperty();
    private final BooleanProperty toneMapping = new SimpleBooleanProperty(true);
    private final BooleanProperty deinterlacing = new SimpleBooleanProperty(true);
    private final BooleanProperty watching = new SimpleBooleanProperty();
    private final ObservableSet<Overlay> overlays =
        FXCollections.observableSet(new LinkedHashSet<>(List.of(Overlay.VECTORS)));
    private final ObservableSet<Overlay> readOnlyOverlays =
        FXCollections.unmodifiableObservableSet(overlays);

    /** The overlays of watching while the video is analysed, and the other way round. */
    private final List<Overlay> putAside = new ArrayList<>();

    Control() {
      Listeners.onChange(this::swapOverlays, watching);
    }

    @Override
    public ObjectProperty<Stage> stage() {
      return stage;
    }

    @Override
    public ObjectProperty<Planes> planes() {
      return planes;
    }

    @Override
    public BooleanProperty vectorsByList() {
      return vectorsByList;
    }

    @Override
    public BooleanProperty fieldByField() {
      return fieldByField;
    }

    @Override
    public BooleanProperty baseLayer() {
      return baseLayer;
    }

    @Override
    public BooleanProperty toneMapping() {
      return toneMapping;
    }

    @Override
    public BooleanProperty deinterlacing() {
      return deinterlacing;
    }

    @Override
    public BooleanProperty watching() {
      return watching;
    }

    @Override
    public ObservableSet<Overlay> overlays() {
      return readOnlyOverlays;
    }

    /** Shows exactly these overlays, of which at most one should fill the blocks. */
    public void setOverlays(Collection<Overlay> shown) {
      overlays.retainAll(shown);
      overlays.addAll(shown);
    }

    /** Gives up a stage or an overlay that a codec does not have. */
    void fitTo(BlockTerms terms) {
      overlays.removeIf(overlay -> !overlay.suits(terms));
      putAside.removeIf(overlay -> !overlay.suits(terms));
      if (!terms.stages().contains(stage.get())) {
        stage.set(Stage.OUTPUT);
      }
    }

    /** Switches an overlay; one that fills the blocks takes the place of another such. */
    public void setOverlay(Overlay overlay, boolean shown) {
      if (shown) {
        overlays.removeIf(other -> !other.equals(overlay) && other.fills() && overlay.fills());
        overlays.add(overlay);
      } else {
        overlays.remove(overlay);
      }
    }

    private void swapOverlays() {
      List<Overlay> next = List.copyOf(putAside);
      putAside.clear();
      putAside.addAll(overlays);
      setOverlays(next);
    }
  }
}
