package org.refscope.app.window;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.refscope.ui.docking.Arrangement;
import org.refscope.ui.docking.ArrangementText;
import org.refscope.ui.docking.Tile;
import org.refscope.ui.model.SettingsStore;

/**
 * Keeps each layout as the user left it, under a key of its own, so that damage costs only that
 * one.
 */
final class LayoutStore {
  private static final String CHOSEN = "layout.chosen";

  /** Settings from before there were layouts: the side panel in front, and the picture's share. */
  private static final String OLD_TAB = "layout.tab";

  private static final String OLD_SHARE = "layout.pictureThousandths";

  private final SettingsStore settings;

  LayoutStore(SettingsStore settings) {
    this.settings = settings;
    if (settings.text(CHOSEN).isEmpty()) {
      oldArrangement().ifPresent(old -> save(ReadyLayout.BUFFER, old));
      choose(ReadyLayout.BUFFER);
    }
  }

  ReadyLayout chosen() {
    return Stream.of(ReadyLayout.values())
        .filter(layout -> layout.id().equalsIgnoreCase(settings.text(CHOSEN)))
        .findFirst()
        .orElse(ReadyLayout.BUFFER);
  }

  void choose(ReadyLayout layout) {
    settings.set(CHOSEN, layout.id());
  }

  /** A layout in which the user has only changed tabs still follows the window's width. */
  Arrangement load(ReadyLayout layout, boolean wide) {
    Arrangement ready = layout.arrangement(wide);
    Arrangement other = layout.arrangement(!wide);
    return ArrangementText.read(settings.text(keyOf(layout)))
        .map(stored -> stored.keeping(PanelRegistry.ids()::contains))
        .map(
            stored ->
                other.withFrontsOf(stored).equals(stored) ? ready.withFrontsOf(stored) : stored)
        .orElse(ready);
  }

  void save(ReadyLayout layout, Arrangement arrangement) {
    settings.set(keyOf(layout), ArrangementText.write(arrangement));
  }

  void forget(ReadyLayout layout) {
    settings.set(keyOf(layout), "");
  }

  private static String keyOf(ReadyLayout layout) {
    return "layout." + layout.id();
  }

  private Optional<Arrangement> oldArrangement() {
    String tab = settings.text(OLD_TAB).toLowerCase(Locale.ROOT);
    Arrangement ready = ReadyLayout.BUFFER.arrangement(false);
    Tile.Split beside = (Tile.Split) ready.main();
    Arrangement old =
        ready
            .divided(beside, settings.number(OLD_SHARE, 0, 1000, beside.thousandths()))
            .inFront(tab);
    return Optional.of(old).filter(changed -> !changed.equals(ready));
  }
}
