package org.refscope.app.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.support.OperatingSystem;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.OpenVideo;

/** Menu items with their keys. The keys work wherever the focus is, and can list themselves. */
final class Shortcuts {
  private record Binding(MenuItem item, List<KeyCombination> keys) {}

  /** A key that an item borrows from another while a condition holds. */
  private record Loan(MenuItem item, KeyCombination key, BooleanSupplier condition) {}

  private final List<Binding> bindings;
  private final List<Loan> loans;
  private final Runnable prelude;

  Shortcuts() {
    this(new ArrayList<>(), new ArrayList<>(), () -> {});
  }

  private Shortcuts(List<Binding> bindings, List<Loan> loans, Runnable prelude) {
    this.bindings = bindings;
    this.loans = loans;
    this.prelude = prelude;
  }

  /** The same keys, for making items that run {@code first} before their own action. */
  Shortcuts after(Runnable first) {
    return new Shortcuts(bindings, loans, first);
  }

  /** Gives an item one more key while {@code condition} holds, whichever item has it otherwise. */
  MenuItem alsoWhen(BooleanSupplier condition, MenuItem item, String key) {
    loans.add(new Loan(item, KeyCombination.valueOf(key), condition));
    return item;
  }

  /** Keys are written as {@link KeyCombination#valueOf} reads them; the first shows in the menu. */
  MenuItem item(String text, Runnable action, String... keys) {
    MenuItem item = new MenuItem(text);
    item.setOnAction(
        event -> {
          prelude.run();
          action.run();
        });
    return bind(item, keys);
  }

  /** An item that is ticked while {@code state} holds, which {@code source} tells of. */
  MenuItem check(
      String text,
      BooleanSupplier state,
      Consumer<Boolean> change,
      Observable source,
      String... keys) {
    CheckMenuItem item = new CheckMenuItem(text);
    Runnable sync = () -> item.setSelected(state.getAsBoolean());
    item.setOnAction(
        event -> {
          prelude.run();
          change.accept(!state.getAsBoolean());
          sync.run();
        });
    Listeners.onChange(sync, source);
    sync.run();
    return bind(item, keys);
  }

  MenuItem check(String text, BooleanProperty property, String... keys) {
    return check(text, property::get, property::set, property, keys);
  }

  /** An item that sets a property to one value. */
  <T> MenuItem option(String text, ObjectProperty<T> property, T value, String... keys) {
    return check(
        text, () -> value.equals(property.get()), unused -> property.set(value), property, keys);
  }

  /**
   * Takes an item and its keys away while a video is open whose codec has no marking and no lists.
   */
  static MenuItem onlyForLists(OpenVideo video, MenuItem item) {
    item.visibleProperty()
        .bind(
            video
                .focus()
                .map(
                    open ->
                        open.map(focus -> focus.picture().buffer() instanceof MarkingStep)
                            .orElse(true)));
    item.disableProperty().bind(item.visibleProperty().not());
    return item;
  }

  /** Takes the keys before a focused button or list can use Space or the arrows for itself. */
  void install(Scene scene) {
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (scene.getWindow() != null
              && Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance)) {
            return;
          }
          itemFor(event)
              .ifPresent(
                  item -> {
                    event.consume();
                    item.fire();
                  });
        });
  }

  /** Each action's keys, by its name. */
  Map<String, String> describe() {
    Map<String, String> keys = new LinkedHashMap<>();
    bindings.stream()
        .filter(binding -> binding.item().isVisible())
        .forEach(
            binding ->
                keys.put(
                    binding.item().getText().replace("…", ""),
                    binding.keys().stream()
                        .limit(2)
                        .map(KeyCombination::getDisplayText)
                        .distinct()
                        .collect(Collectors.joining("  or  "))));
    return keys;
  }

  private Optional<MenuItem> itemFor(KeyEvent event) {
    Stream<MenuItem> borrowers =
        loans.stream()
            .filter(loan -> loan.key().match(event) && loan.condition().getAsBoolean())
            .map(Loan::item);
    Stream<MenuItem> owners =
        bindings.stream()
            .filter(binding -> binding.keys().stream().anyMatch(key -> key.match(event)))
            .map(Binding::item);
    return Stream.concat(borrowers, owners).filter(MenuItem::isVisible).findFirst();
  }

  private MenuItem bind(MenuItem item, String... keys) {
    item.setMnemonicParsing(false);
    List<KeyCombination> usual = Arrays.stream(keys).map(KeyCombination::valueOf).toList();
    List<KeyCombination> combinations =
        OperatingSystem.MACOS.isCurrent() ? MacKeys.inPlaceOf(usual) : usual;
    if (!combinations.isEmpty()) {
      item.setAccelerator(combinations.get(0));
      bindings.add(new Binding(item, combinations));
    }
    return item;
  }
}
