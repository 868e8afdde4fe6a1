package org.refscope.app.window;

import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.StackPane;
import org.refscope.codec.study.experiments.Report;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.lab.ReportChart;
import org.refscope.ui.model.Palette;

/** Draws an experiment's chart with no display. */
public final class ChartImage {
  private static final int WIDTH = 960;
  private static final int HEIGHT = 540;

  private ChartImage() {}

  public static Image of(Report.Chart chart) {
    Toolkits.startHeadless(WIDTH, HEIGHT);
    return Toolkits.onFxThread(
        () -> {
          Scene scene = new Scene(new StackPane(new ReportChart(chart)), WIDTH, HEIGHT);
          Theme.fix(scene, Palette.LIGHT);
          return scene.snapshot(null);
        });
  }
}
