package org.refscope.ui.buffer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.refscope.ui.drawing.NodeSurface;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Session;

/** The nodes that show a {@link CardLayout}. They are reused, so playback stays cheap. */
final class CardBoard extends Pane {
  private final Supplier<BufferCard> factory;
  private final NodeSurface headings = new NodeSurface();
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final List<BufferCard> shown = new ArrayList<>();

  CardBoard(Supplier<BufferCard> factory) {
    this.factory = factory;
    setId("buffer-board");
    setMinWidth(0);
    setPrefWidth(0);
    setMinHeight(USE_PREF_SIZE);
    getChildren().add(headings);
  }

  /** Measures text as it is drawn here. */
  Surface ruler() {
    return headings;
  }

  List<BufferCard> shownCards() {
    return List.copyOf(shown);
  }

  void show(BufferContents contents, CardLayout layout, Session session, Palette palette) {
    setPrefHeight(layout.height());
    headings.redraw(surface -> layout.paintHeadings(surface, palette));
    shown.clear();
    groups.forEach(
        (id, node) ->
            node.setVisible(contents.groups().stream().anyMatch(group -> group.id().equals(id))));
    for (BufferContents.Group group : contents.groups()) {
      List<Node> nodes = groups.computeIfAbsent(group.id(), this::newGroup).getChildren();
      while (nodes.size() < group.cards().size()) {
        nodes.add(factory.get());
      }
      for (int i = 0; i < nodes.size(); i++) {
        BufferCard node = (BufferCard) nodes.get(i);
        node.setVisible(i < group.cards().size());
        if (node.isVisible()) {
          node.show(group.cards().get(i), layout, shown.size(), session, palette);
          shown.add(node);
        }
      }
    }
  }

  private Group newGroup(String id) {
    Group group = new Group();
    group.setId(id);
    group.setManaged(false);
    getChildren().add(group);
    return group;
  }
}
