package org.refscope.ui.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.geometry.Dimension2D;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.drawing.Svg;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Selection;

class TimelinePainterTest {
  @TempDir Path folder;

  /** In the low strip each row is three pixels high. Every bar starts left of the view. */
  @ParameterizedTest
  @ValueSource(ints = {150, 440})
  void everyBarKeepsItsNameInView(int height) throws Exception {
    Path file = folder.resolve("full.264");
    Path drawing = folder.resolve("bars.svg");
    String script =
        "sps refs=16 frame-num-bits=8\nIDR long-term\n" + "P\n".repeat(15) + "p\nP\n".repeat(20);
    try (VideoStream stream = Fixtures.open(file, StreamWriter.write(script))) {
      Strip strip =
          new Strip(
              stream.index(),
              Selection.ofPicture(stream.index(), 30),
              Order.DECODE,
              20,
              36,
              new Dimension2D(1280, height),
              false);
      Svg svg = new Svg();
      StayBars.draw(svg, strip, Palette.LIGHT, any -> false);
      svg.save(drawing, file);
    }

    assertThat(Files.readString(drawing)).contains(">◆ I0 long-term<");
    for (int frame = 4; frame <= 15; frame++) {
      assertThat(Files.readString(drawing)).contains(">P" + frame + "<");
    }
  }
}
