package org.refscope.ui.picture;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import org.refscope.codec.model.Layering;
import org.refscope.codec.stream.LayerChoice;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.VideoOpener;

/** Chooses the layer of an SVC stream that is decoded. It is hidden for any other stream. */
public final class LayerMenu extends MenuButton {
  private final OpenVideo video;
  private final VideoOpener opener;
  private List<Layering.Layer> offered = List.of();

  public LayerMenu(OpenVideo video, VideoOpener opener) {
    this.video = video;
    this.opener = opener;
    setId("layer");
    setMinWidth(USE_PREF_SIZE);
    Controls.withHelp(
        this, "The SVC layer to decode: D is its dependency_id, and Q its quality_id");
    Listeners.onChange(this::update, video.indexRevision(), video.opening());
    update();
  }

  private void update() {
    Optional<VideoStream> stream = video.stream();
    List<Layering.Layer> layers = stream.map(LayerChoice::layersOf).orElse(List.of());
    Layering.Layer chosen = stream.map(open -> open.options().layer()).orElse(Layering.Layer.BASE);
    if (!layers.equals(offered)) {
      offered = layers;
      getItems().setAll(layers.stream().map(this::itemFor).toList());
    }
    // A layer that has been refused must not stay ticked.
    for (int i = 0; i < layers.size(); i++) {
      ((RadioMenuItem) getItems().get(i)).setSelected(layers.get(i).equals(chosen));
    }
    setText("Layer " + chosen.label());
    Controls.show(this, !layers.isEmpty());
  }

  private MenuItem itemFor(Layering.Layer layer) {
    MenuItem item =
        new RadioMenuItem(
            layer.label() + (layer.equals(Layering.Layer.BASE) ? " (base layer)" : ""));
    item.setId("layer-" + layer.label());
    item.setOnAction(event -> opener.openLayer(layer, () -> {}));
    return item;
  }
}
