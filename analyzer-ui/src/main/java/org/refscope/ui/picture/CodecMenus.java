package org.refscope.ui.picture;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.Observable;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import org.refscope.codec.model.BlockTerms;
import org.refscope.codec.model.Stage;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Overlay;
import org.refscope.ui.model.PictureOptions;

/** The menus of the stages and overlays that the open video's codec supplies. */
public final class CodecMenus {
  private CodecMenus() {}

  /** Keeps {@code items} filled with what {@code maker} makes of the open video's codec. */
  public static void fill(
      List<MenuItem> items, OpenVideo video, Function<BlockTerms, List<? extends MenuItem>> maker) {
    List<MenuItem> own = new ArrayList<>();
    Consumer<BlockTerms> update =
        terms -> {
          items.removeAll(own);
          own.clear();
          own.addAll(maker.apply(terms));
          items.addAll(own);
        };
    video.blockTerms().addListener((property, before, terms) -> update.accept(terms));
    update.accept(video.blockTerms().getValue());
  }

  /** Adds an item for each stage of the codec's own. */
  public static void addStages(
      List<MenuItem> items, OpenVideo video, PictureOptions.Control options) {
    addChoices(
        items,
        video,
        BlockTerms::filterStages,
        Stage::label,
        stage -> stage.equals(options.stage().get()),
        stage -> options.stage().set(stage),
        options.stage());
  }

  /** Adds an item for each overlay of the codec's own. */
  public static void addOverlays(
      List<MenuItem> items, OpenVideo video, PictureOptions.Control options) {
    addChoices(
        items,
        video,
        Overlay::ownOf,
        Overlay::label,
        options.overlays()::contains,
        overlay -> options.setOverlay(overlay, !options.overlays().contains(overlay)),
        options.overlays());
  }

  /** A button for the codec's stages; hidden if it has none. */
  static MenuButton stageButton(OpenVideo video, PictureOptions.Control options) {
    MenuButton button = buttonOf("filter-stages", "After…", "The picture after each loop filter");
    addStages(button.getItems(), video, options);
    markWhileChosen(button, video, options.stage());
    return button;
  }

  /** A button for the codec's overlays; hidden if it has none. */
  static MenuButton overlayButton(OpenVideo video, PictureOptions.Control options) {
    MenuButton button = buttonOf("codec-overlays", "More", "The overlays of this codec's own");
    addOverlays(button.getItems(), video, options);
    markWhileChosen(button, video, options.overlays());
    return button;
  }

  private static MenuButton buttonOf(String id, String text, String help) {
    MenuButton button = Controls.withHelp(new MenuButton(text), help);
    button.setId(id);
    button.setMinWidth(Region.USE_PREF_SIZE);
    return button;
  }

  private static void markWhileChosen(MenuButton button, OpenVideo video, Observable state) {
    Runnable update =
        () -> {
          Controls.show(button, video.hasBlocks() && !button.getItems().isEmpty());
          boolean chosen =
              button.getItems().stream().anyMatch(item -> ((CheckMenuItem) item).isSelected());
          button.getStyleClass().remove(Styles.ACCENT);
          if (chosen) {
            button.getStyleClass().add(Styles.ACCENT);
          }
        };
    Listeners.onChange(update, state, video.blockTerms(), video.indexRevision());
    update.run();
  }

  private static <T> void addChoices(
      List<MenuItem> items,
      OpenVideo video,
      Function<BlockTerms, List<T>> choices,
      Function<T, String> labels,
      Predicate<T> isChosen,
      Consumer<T> choose,
      Observable state) {
    Map<CheckMenuItem, T> own = new LinkedHashMap<>();
    Runnable tick = () -> own.forEach((item, choice) -> item.setSelected(isChosen.test(choice)));
    fill(
        items,
        video,
        terms -> {
          own.clear();
          for (T choice : choices.apply(terms)) {
            CheckMenuItem item = new CheckMenuItem(labels.apply(choice));
            item.setOnAction(
                event -> {
                  choose.accept(choice);
                  tick.run();
                });
            own.put(item, choice);
          }
          tick.run();
          return List.copyOf(own.keySet());
        });
    Listeners.onChange(tick, state);
  }
}
