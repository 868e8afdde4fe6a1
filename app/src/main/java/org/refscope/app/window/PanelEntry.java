package org.refscope.app.window;

import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.refscope.ui.findings.FindingsLoader;
import org.refscope.ui.lesson.Spot;
import org.refscope.ui.model.SettingsStore;
import org.refscope.ui.model.Workspace;

/**
 * One panel of the {@link PanelRegistry}.
 *
 * @param id its name in the settings and for {@code snapshot --tab}; a released one never changes
 * @param spot the name by which a lesson points to it, if lessons can
 * @param factory runs when the panel is first shown. A panel that is {@link AutoCloseable} is
 *     closed with the window, and snapshots wait for one that is {@link
 *     org.refscope.ui.model.Loading}.
 */
record PanelEntry(String id, String title, @Nullable Spot spot, Function<Parts, Node> factory) {
  /** What a panel can be built from. {@code inView} is false while it is hidden or closed. */
  record Parts(
      Workspace workspace,
      FindingsLoader findings,
      SettingsStore settings,
      ReadOnlyBooleanProperty inView) {}
}
