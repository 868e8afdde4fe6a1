package org.refscope.ui.controls;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.refscope.ui.glossary.Term;
import org.refscope.ui.glossary.Terms;
import org.refscope.ui.model.Listeners;

/** Makes the plain controls that the panels are built from. Their looks are in refscope.css. */
public final class Controls {
  private static final double TOOLTIP_WIDTH = 420;

  private Controls() {}

  public static Label label(String text, String... styles) {
    Label label = new Label(text);
    label.getStyleClass().addAll(styles);
    label.setMnemonicParsing(false);
    return label;
  }

  /** A label that never shrinks to an ellipsis. */
  public static Label fixed(String text, String... styles) {
    Label label = label(text, styles);
    label.setMinWidth(Region.USE_PREF_SIZE);
    return label;
  }

  /** A label that wraps onto as many lines as it needs. */
  public static Label paragraph(String text, String... styles) {
    Label label = label(text, styles);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** A button that never shrinks to an ellipsis. */
  public static Button button(String text, String id, Runnable action) {
    Button button = new Button(text);
    button.setId(id);
    button.setMnemonicParsing(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static Button iconButton(Feather icon, String id, String help, Runnable action) {
    Button button = named(button("", id, action), help);
    button.setGraphic(new FontIcon(icon));
    return withHelp(button, help);
  }

  public static MenuItem menuItem(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setOnAction(event -> action.run());
    return item;
  }

  /** Adds a tooltip; if the control's text is a term, with what the glossary says of it. */
  public static <T extends Control> T withHelp(T control, String help) {
    control.setAccessibleHelp(help);
    // A tooltip is a window with a scene of its own, and most are never shown.
    control
        .hoverProperty()
        .addListener(
            unused -> {
              if (control.getTooltip() == null) {
                control.setTooltip(tooltipOf(control, help));
              }
            });
    return control;
  }

  private static Tooltip tooltipOf(Control control, String help) {
    Optional<Term> term =
        control instanceof Labeled labeled ? Terms.named(labeled.getText()) : Optional.empty();
    Tooltip tooltip = new Tooltip(help + term.map(known -> "\n" + known.describe()).orElse(""));
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(TOOLTIP_WIDTH);
    tooltip.setShowDelay(Duration.millis(400));
    return tooltip;
  }

  /** Gives a control that has no text of its own the name that a screen reader speaks. */
  public static <T extends Node> T named(T control, String name) {
    control.setAccessibleText(name);
    return control;
  }

  /** Joined buttons of which exactly one is down: the one for the property's value. */
  public static <T> SegmentedButton choice(
      ObjectProperty<T> property, List<T> values, Function<T, String> names) {
    return choice(property, property::set, values, names);
  }

  /** The same for a value that {@code change} sets. */
  public static <T> SegmentedButton choice(
      ReadOnlyObjectProperty<T> property,
      Consumer<T> change,
      List<T> values,
      Function<T, String> names) {
    SegmentedButton segments = new SegmentedButton();
    for (T value : values) {
      ToggleButton button = new ToggleButton(names.apply(value));
      button.setMinWidth(Region.USE_PREF_SIZE);
      Runnable sync = () -> button.setSelected(value.equals(property.get()));
      button.setOnAction(
          event -> {
            change.accept(value);
            sync.run();
          });
      Listeners.onChange(sync, property);
      segments.getButtons().add(button);
      sync.run();
    }
    segments.setMinWidth(Region.USE_PREF_SIZE);
    return segments;
  }

  public static Region spring() {
    Region spring = new Region();
    HBox.setHgrow(spring, Priority.ALWAYS);
    return spring;
  }

  public static HBox row(String style, Node... children) {
    HBox row = new HBox(children);
    row.getStyleClass().addAll("row", style);
    return row;
  }

  /** Content that scrolls up and down, and takes the width it is given. */
  public static ScrollPane scrolling(Node content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    // The skin would draw the content through a bitmap, which costs time in play and blurs a
    // presentation.
    Listeners.onChange(
        () -> pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)),
        pane.skinProperty());
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return pane;
  }

  /** Hands over the files that are dropped on a node; there is at least one. */
  public static void acceptDrops(Node node, Consumer<List<Path>> receiver) {
    node.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    node.setOnDragDropped(
        event -> {
          List<Path> files = event.getDragboard().getFiles().stream().map(File::toPath).toList();
          if (!files.isEmpty()) {
            receiver.accept(files);
          }
          event.setDropCompleted(event.getDragboard().hasFiles());
          // A panel that takes a file lies within a window that would open it.
          event.consume();
        });
  }

  /** Shows a node, or takes it out of the layout. */
  public static void show(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  /** The same for as long as a condition holds. */
  public static void showWhile(Node node, ObservableValue<Boolean> shown) {
    node.visibleProperty().bind(shown);
    node.managedProperty().bind(node.visibleProperty());
  }

  /** The node, its parent, and so on up to the root; empty for null. */
  public static Stream<Node> withParents(@Nullable Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent);
  }

  /** Gives a text the colour of damage, or takes that away. */
  public static void setAlarming(Label text, boolean alarming) {
    setVariant(text, "tone-", alarming ? "damage" : "plain");
  }

  /** Gives a node one of several alternative style classes. */
  public static void setVariant(Node node, String prefix, String variant) {
    String wanted = prefix + variant.toLowerCase(Locale.ROOT).replace('_', '-');
    if (!node.getStyleClass().contains(wanted)) {
      // In one change, since each has the node styled anew.
      Stream<String> others =
          node.getStyleClass().stream().filter(style -> !style.startsWith(prefix));
      node.getStyleClass().setAll(Stream.concat(others, Stream.of(wanted)).toList());
    }
  }
}
