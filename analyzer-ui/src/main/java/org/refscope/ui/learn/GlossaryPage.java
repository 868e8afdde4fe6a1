package org.refscope.ui.learn;

import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.glossary.Term;
import org.refscope.ui.glossary.Terms;
import org.refscope.ui.model.Listeners;

/** All terms, narrowed down as a search is typed. */
final class GlossaryPage extends VBox {
  private static final double SCROLL_BAR_ROOM = 34;

  private final TextField search = new TextField();

  GlossaryPage() {
    setId("glossary");
    getStyleClass().add("dock-page");
    search.setId("glossary-search");
    search.setPromptText("Search the glossary");
    ListView<Term> list = new ListView<>();
    list.setAccessibleText("Terms");
    list.setPlaceholder(Controls.label("No term holds these words.", "muted"));
    list.setCellFactory(TermCell::new);
    Runnable update =
        () -> {
          list.getItems().setAll(Terms.search(search.getText()));
          list.scrollTo(0);
        };
    Listeners.onChange(update, search.textProperty());
    update.run();
    VBox.setVgrow(list, Priority.ALWAYS);
    getChildren().addAll(Controls.named(search, "Search the glossary"), list);
  }

  @Override
  public void requestFocus() {
    search.requestFocus();
  }

  private static final class TermCell extends ListCell<Term> {
    private final Label name = Controls.paragraph("", "heading");
    private final Label meaning = Controls.paragraph("");
    private final VBox entry = new VBox(name, meaning);

    TermCell(ListView<Term> list) {
      entry.prefWidthProperty().bind(list.widthProperty().subtract(SCROLL_BAR_ROOM));
      entry.setMaxWidth(USE_PREF_SIZE);
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Term term, boolean empty) {
      super.updateItem(term, empty);
      setGraphic(term == null ? null : entry);
      setAccessibleText(term == null ? "" : term.describe());
      if (term != null) {
        name.setText(term.name());
        meaning.setText(term.meaning());
      }
    }

    @Override
    protected double computePrefHeight(double width) {
      return entry.prefHeight(entry.getPrefWidth()) + snappedTopInset() + snappedBottomInset();
    }
  }
}
