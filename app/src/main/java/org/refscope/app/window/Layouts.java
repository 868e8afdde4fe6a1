package org.refscope.app.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.refscope.ui.docking.Arrangement;
import org.refscope.ui.docking.Docking;
import org.refscope.ui.docking.PanelSource;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.SettingsStore;

/** Switches between the layouts, and remembers what the user changes in each. */
final class Layouts implements AutoCloseable {
  /** From this width on, a window has room for more panels side by side. */
  private static final double WIDE_PIXELS = 1680;

  private static final String PACKETS = "packets";

  /** Packets needs a tall place, and joins the first of these tabs that a layout has. */
  private static final List<String> PACKETS_MATES = List.of("syntax", "buffer");

  private final LayoutStore store;
  private final ObjectProperty<ReadyLayout> current;
  private final Docking docking;
  private boolean wide;
  private boolean capture;
  private boolean loading;
  private boolean closed;

  /** Where the end of a lesson goes back to. */
  private ReadyLayout beforeLearning = ReadyLayout.BUFFER;

  Layouts(SettingsStore settings, PanelSource panels, double width) {
    store = new LayoutStore(settings);
    wide = width >= WIDE_PIXELS;
    current = new SimpleObjectProperty<>(store.chosen());
    docking = new Docking(panels, store.load(current.get(), wide), this::opened);
    current.addListener(
        (unused, before, after) -> {
          beforeLearning = after == ReadyLayout.LEARN ? before : after;
          load();
        });
    Listeners.onChange(
        () -> {
          if (!loading) {
            store.save(current.get(), withoutPackets(docking.arrangement().get()));
          }
        },
        docking.arrangement());
  }

  Docking docking() {
    return docking;
  }

  ReadOnlyObjectProperty<ReadyLayout> current() {
    return current;
  }

  /** The user's choice, with which the next start begins. */
  void choose(ReadyLayout layout) {
    store.choose(layout);
    current.set(layout);
  }

  /** Goes to the Learn layout for as long as a lesson or the sandbox is in view. */
  void setLearning(boolean learning) {
    if (learning) {
      current.set(ReadyLayout.LEARN);
    } else if (current.get() == ReadyLayout.LEARN && !closed) {
      choose(beforeLearning);
    }
  }

  /**
   * A narrow window that already has two groups of panels has no room for a further column, so the
   * study opens in the Debug layout. A lesson keeps its layout.
   */
  void openStudy(String id) {
    Arrangement now = docking.arrangement().get();
    boolean needsColumn = now.panels().stream().noneMatch(PanelRegistry::isStudy);
    boolean crowded = !wide && now.main().groups().filter(group -> !group.isPicture()).count() > 1;
    if (needsColumn && crowded && current.get() != ReadyLayout.LEARN) {
      choose(ReadyLayout.DEBUG);
    }
    docking.focus(id);
  }

  void reset() {
    store.forget(current.get());
    load();
  }

  /** While a capture is open, the Debug layout has the Packets panel in front. */
  void setCapture(boolean isCapture) {
    capture = isCapture;
    if (current.get() == ReadyLayout.DEBUG) {
      load();
    }
  }

  void setWidth(double width) {
    if (wide != (width >= WIDE_PIXELS)) {
      wide = !wide;
      load();
    }
  }

  @Override
  public void close() {
    closed = true;
    docking.close();
  }

  private Arrangement withPackets(Arrangement stored) {
    boolean wanted =
        capture && current.get() == ReadyLayout.DEBUG && stored.groupOf(PACKETS).isEmpty();
    return wanted ? opened(stored, PACKETS).inFront(PACKETS) : stored;
  }

  /** Packets is stored only where the user has moved it, so that it leaves with the capture. */
  private Arrangement withoutPackets(Arrangement now) {
    boolean atItsPlace =
        PACKETS_MATES.stream()
            .filter(now.main()::holds)
            .limit(1)
            .flatMap(mate -> now.groupOf(mate).stream())
            .anyMatch(group -> group.ids().contains(PACKETS));
    boolean brought = current.get() == ReadyLayout.DEBUG || current.get() == ReadyLayout.LEARN;
    return capture && brought && atItsPlace ? now.without(PACKETS) : now;
  }

  private void load() {
    loading = true;
    try {
      docking.change(unused -> withPackets(store.load(current.get(), wide)));
    } finally {
      loading = false;
    }
  }

  /**
   * A closed panel opens among the tabs that the ready layout gives it. Failing that, a study joins
   * another study, any other panel joins the first that is no study, and if there is none it gets a
   * column.
   */
  private Arrangement opened(Arrangement now, String id) {
    Stream<String> mates =
        id.equals(PACKETS)
            ? PACKETS_MATES.stream()
            : current.get().arrangement(wide).groupOf(id).stream()
                .flatMap(group -> group.ids().stream());
    Stream<String> kin =
        now.panels().stream()
            .filter(other -> PanelRegistry.isStudy(other) == PanelRegistry.isStudy(id));
    return Stream.concat(mates, kin)
        .filter(now.main()::holds)
        .findFirst()
        .map(mate -> now.tabbed(id, mate, Arrangement.LAST_TAB))
        .orElseGet(() -> now.inNewColumn(id));
  }
}
