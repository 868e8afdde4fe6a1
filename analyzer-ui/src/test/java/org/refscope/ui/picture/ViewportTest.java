package org.refscope.ui.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Presentation;
import org.refscope.codec.model.RgbImage;

class ViewportTest {
  private static final Area CROP = new Area(0, 0, 200, 100);

  @Test
  void wideSamplesWidenThePicture() {
    Viewport view = Viewport.fitting(CROP, 2, Presentation.rotated(0), 800, 800);
    assertThat(List.of(view.toView(0, 0), view.toView(200, 100)))
        .containsExactly(new Point2D(0, 300), new Point2D(800, 500));
  }

  @Test
  void aQuarterTurnPutsTheFirstSampleAtTheTopRight() {
    assertThat(Viewport.fitting(CROP, 1, Presentation.rotated(90), 100, 200).toView(0, 0))
        .isEqualTo(new Point2D(100, 0));
    RgbImage image = new RgbImage(3, 2);
    Arrays.setAll(image.argb(), i -> i);
    assertThat(image.rotated(90).argb()).containsExactly(3, 0, 4, 1, 5, 2);
    assertThat(image.rotated(180).argb()).containsExactly(5, 4, 3, 2, 1, 0);
    assertThat(image.rotated(270).argb()).containsExactly(2, 5, 1, 4, 0, 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 90, 180, 270})
  void zoomingKeepsTheSampleUnderThePointer(int degrees) {
    Viewport view = Viewport.fitting(CROP, 1.5, Presentation.rotated(degrees), 600, 600);
    Point2D pointer = new Point2D(330, 280);
    assertThat(view.zoomedAbout(pointer, 32).toFrame(pointer).distance(view.toFrame(pointer)))
        .isLessThan(1e-9);
  }

  @Test
  void anInsetFrameTouchesNoEdge() {
    Viewport view = Viewport.fitting(CROP, 1, Presentation.rotated(0), 400, 200).inset(2);
    assertThat(view.toView(0, 0).distance(4, 2)).isLessThan(1e-9);
    assertThat(view.visible()).isEqualTo(CROP);
  }

  @Test
  void panningStopsAtTheEdge() {
    assertThat(
            Viewport.fitting(CROP, 1, Presentation.rotated(0), 400, 200)
                .at(10, new Point2D(-50, 500))
                .visible())
        .isEqualTo(new Area(0, 80, 40, 20));
  }
}
