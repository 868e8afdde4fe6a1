package org.refscope.app.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Severity;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.findings.TimelineSearch;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Workspace;

/** The items of the Go menu that search the timeline, in decode order. */
final class SearchMenu {
  private record Search(String what, Predicate<Picture> wanted) {}

  private final MainWindow window;
  private final Workspace workspace;
  private Supplier<Search> latest = () -> findings("finding", Severity.NOTE);

  private SearchMenu(MainWindow window) {
    this.window = window;
    workspace = window.workspace();
    // "There is no error" may not hold once the check has gone further.
    Listeners.onChange(workspace.notices()::dropRemark, window.findings().signs());
  }

  static List<MenuItem> items(MainWindow window, Shortcuts keys) {
    return new SearchMenu(window).build(keys);
  }

  private List<MenuItem> build(Shortcuts keys) {
    // A menu with no items never opens, and so would never be filled.
    Menu kinds = new Menu("Next Picture of Kind", null, new MenuItem());
    kinds.setOnShowing(
        event -> workspace.video().stream().ifPresent(open -> fill(kinds, open, keys)));
    return List.of(
        new SeparatorMenuItem(),
        keys.item("Next Error", () -> start(() -> findings("error", Severity.ERROR)), "F8"),
        keys.item(
            "Next Finding", () -> start(() -> findings("finding", Severity.NOTE)), "Shift+F8"),
        Shortcuts.onlyForLists(
            workspace.video(),
            keys.item(
                "Next Long-Term Marking",
                () -> start(() -> new Search("long-term marking", TimelineSearch::marksLongTerm)),
                "F6")),
        Shortcuts.onlyForLists(
            workspace.video(),
            keys.item(
                "Next List Modification",
                () -> start(() -> new Search("list modification", TimelineSearch::modifiesLists)),
                "F7")),
        kinds,
        keys.item("Find Again", () -> go(1), "F3"),
        keys.item("Find Backward", () -> go(-1), "Shift+F3"));
  }

  private void fill(Menu kinds, VideoStream stream, Shortcuts keys) {
    List<MenuItem> items = new ArrayList<>();
    for (String kind : TimelineSearch.kinds(stream.index())) {
      Search search = new Search(kind + " picture", TimelineSearch.ofKind(kind));
      items.add(keys.item(kind, () -> start(() -> search)));
    }
    kinds.getItems().setAll(items);
  }

  private Search findings(String what, Severity mildest) {
    return new Search(what, TimelineSearch.having(window.findings().findings(), mildest));
  }

  private void start(Supplier<Search> search) {
    latest = search;
    go(1);
  }

  private void go(int direction) {
    Focus focus = workspace.video().focus().get().orElse(null);
    if (focus == null) {
      return;
    }
    Search search = latest.get();
    String where = (direction > 0 ? " after " : " before ") + focus.pictureName();
    String caveat = focus.index().isComplete() ? "." : " among those indexed so far.";
    TimelineSearch.next(focus.index(), focus.picture().number(), direction, search.wanted)
        .ifPresentOrElse(
            found -> {
              workspace.notices().clear();
              workspace.navigator().goToPicture(found);
            },
            () -> workspace.notices().remark("There is no " + search.what + where + caveat));
  }
}
