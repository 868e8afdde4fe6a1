package org.refscope.ui.controls;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Sentences, each with its source in small print. Labels are reused, so playback stays cheap. */
public final class Sentences extends VBox {
  /** A sentence; {@code source} may be empty, and {@code alarming} marks damage. */
  public record Line(String text, String source, boolean alarming) {
    public Line(String text, String source) {
      this(text, source, false);
    }
  }

  private final List<Label> labels = new ArrayList<>();

  public Sentences() {
    getStyleClass().add("sentences");
  }

  public void show(List<Line> lines) {
    while (labels.size() < 2 * lines.size()) {
      labels.add(Controls.paragraph("", labels.size() % 2 == 0 ? "sentence" : "source"));
      getChildren().add(labels.get(labels.size() - 1));
    }
    for (int i = 0; i < labels.size(); i += 2) {
      Line line = i / 2 < lines.size() ? lines.get(i / 2) : new Line("", "");
      labels.get(i).setText(line.text());
      Controls.setAlarming(labels.get(i), line.alarming());
      Controls.show(labels.get(i), !line.text().isEmpty());
      labels.get(i + 1).setText(line.source());
      Controls.show(labels.get(i + 1), !line.source().isEmpty());
    }
  }
}
