package org.refscope.ui.picture;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Stage;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Overlay;
import org.refscope.ui.model.PictureOptions;
import org.refscope.ui.model.Planes;
import org.refscope.ui.model.VideoOpener;

/** Chooses what the picture view shows. */
public final class ViewBar extends HBox {
  /**
   * The style class that gives the bar its height and colour, and an empty row in its place too.
   */
  public static final String STYLE = "view-bar";

  public ViewBar(
      OpenVideo video,
      VideoOpener opener,
      PictureOptions.Control pictureOptions,
      PictureView view) {
    getStyleClass().addAll("row", "bar", STYLE);
    SegmentedButton stages = Controls.choice(pictureOptions.stage(), Stage.COMMON, Stage::label);
    SegmentedButton planes =
        Controls.choice(pictureOptions.planes(), List.of(Planes.values()), Planes::label);
    HBox overlays = Controls.row("tight");
    for (Overlay overlay : Overlay.COMMON) {
      overlays.getChildren().add(toggle(video, pictureOptions, overlay));
    }
    overlays.getChildren().add(CodecMenus.overlayButton(video, pictureOptions));
    ToggleButton fields =
        Controls.withHelp(
            new ToggleButton("Fields"), "Show interlaced video field by field, not woven");
    fields.setMinWidth(USE_PREF_SIZE);
    fields.selectedProperty().bindBidirectional(pictureOptions.fieldByField());
    ToggleButton base =
        Controls.withHelp(
            new ToggleButton("Base"), "Show the picture without its enhancement layer (B)");
    base.setId("base-layer");
    base.setMinWidth(USE_PREF_SIZE);
    base.selectedProperty().bindBidirectional(pictureOptions.baseLayer());
    Label unavailable = Controls.label("", "muted");
    unavailable.setId("no-blocks");

    getChildren()
        .addAll(
            Controls.fixed("Show", "muted"),
            stages,
            CodecMenus.stageButton(video, pictureOptions),
            planes,
            fields,
            base,
            new LayerMenu(video, opener),
            Controls.fixed("Overlay", "muted", "spaced"),
            overlays,
            unavailable,
            Controls.spring(),
            Controls.withHelp(zoomMenu(view), "Zoom; the wheel zooms too, and dragging pans"));
    Runnable update =
        () -> {
          boolean lacksBlocks = video.focus().get().isPresent() && !video.hasBlocks();
          Controls.show(stages, !lacksBlocks);
          Optional<String> whyNoStages = video.stream().flatMap(VideoStream::whyNoStages);
          stages
              .getButtons()
              .subList(1, Stage.COMMON.size())
              .forEach(button -> button.setDisable(whyNoStages.isPresent()));
          stages.setTooltip(whyNoStages.map(Tooltip::new).orElse(null));
          Controls.show(overlays, !lacksBlocks);
          Controls.show(unavailable, lacksBlocks);
          Controls.show(base, video.hasEnhancement());
          video
              .focus()
              .get()
              .ifPresent(
                  focus -> {
                    unavailable.setText("none. " + video.whyNoBlocks());
                    Controls.show(
                        fields,
                        pictureOptions.fieldByField().get() || focus.index().hasInterlacedFrames());
                    boolean grey =
                        focus.session().stream().sequence().format().chroma() == Chroma.MONOCHROME;
                    planes.getButtons().subList(2, 4).forEach(button -> button.setDisable(grey));
                  });
        };
    Controls.show(fields, false);
    Listeners.onChange(update, video.indexRevision(), pictureOptions.fieldByField());
    update.run();
  }

  private static MenuButton zoomMenu(PictureView view) {
    MenuButton zoom = new MenuButton();
    zoom.setId("zoom");
    zoom.setMinWidth(USE_PREF_SIZE);
    zoom.textProperty().bind(view.zoomTextProperty());
    zoom.getItems().add(Controls.menuItem("Fit", view::fit));
    IntStream.of(1, 2, 4, 8, 16, 32, 64)
        .forEach(
            factor ->
                zoom.getItems()
                    .add(Controls.menuItem(100 * factor + "%", () -> view.setZoom(factor))));
    return zoom;
  }

  private static ToggleButton toggle(
      OpenVideo video, PictureOptions.Control pictureOptions, Overlay overlay) {
    ToggleButton button = Controls.withHelp(new ToggleButton(overlay.label()), overlay.help());
    button.setMinWidth(USE_PREF_SIZE);
    button.textProperty().bind(video.blockTerms().map(overlay::labelIn));
    Controls.showWhile(button, video.blockTerms().map(overlay::suits));
    button.setSelected(pictureOptions.overlays().contains(overlay));
    button.setOnAction(event -> pictureOptions.setOverlay(overlay, button.isSelected()));
    Listeners.onChange(
        () -> button.setSelected(pictureOptions.overlays().contains(overlay)),
        pictureOptions.overlays());
    return button;
  }
}
