package org.refscope.ui.buffer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.ReferenceSet;
import org.refscope.codec.stream.PictureNames;
import org.refscope.codec.study.explain.MarkingSentences;
import org.refscope.ui.controls.Controls;

/** The sets into which a picture sorts the references, for a codec that has them. */
final class SetTable extends GridPane {
  private static final int COLUMNS = 3;

  private final List<Label> labels = new ArrayList<>();

  SetTable() {
    setId("sets");
    getStyleClass().add("sets");
  }

  void show(PictureNames names, Picture picture) {
    List<ReferenceSet> sets = picture.referenceSets();
    Controls.show(this, !sets.isEmpty());
    while (labels.size() < COLUMNS * sets.size()) {
      int column = labels.size() % COLUMNS;
      Label label =
          column == 2
              ? Controls.paragraph("", "small")
              : Controls.fixed("", "small", column == 0 ? "set-name" : "muted");
      add(label, column, labels.size() / COLUMNS);
      labels.add(label);
    }
    for (int row = 0; row < sets.size(); row++) {
      ReferenceSet set = sets.get(row);
      Label name = labels.get(COLUMNS * row);
      name.setText((set.marking() == Marking.LONG_TERM ? "◆ " : "● ") + set.name());
      Controls.setVariant(
          name, "hold-", (set.usedByPicture() ? set.marking() : Marking.UNUSED).hold().name());
      labels.get(COLUMNS * row + 1).setText(set.term());
      labels
          .get(COLUMNS * row + 2)
          .setText(MarkingSentences.members(names, requireNonNull(picture.marking()), set));
    }
  }
}
