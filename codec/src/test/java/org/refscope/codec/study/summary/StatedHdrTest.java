package org.refscope.codec.study.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.HdrMetadata;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.colour.Transfer;

class StatedHdrTest {
  @ParameterizedTest
  @CsvSource({"pq.265, false", "pq.ivf, false", "pq-vp9.webm, true"})
  void masteringAndLightLevelsAreRead(String name, boolean inContainer) {
    try (VideoStream video = Fixtures.open("display/" + name)) {
      StatedHdr stated = StatedHdr.of(video);
      assertThat(inContainer ? stated.coded() : stated.container()).isEqualTo(HdrMetadata.NONE);
      HdrMetadata.MasteringDisplay display = stated.inForce().display().orElseThrow();
      assertThat(
              Stream.of(display.red(), display.green(), display.blue(), display.white())
                  .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                  .toArray())
          .containsExactly(
              new double[] {0.68, 0.32, 0.265, 0.69, 0.15, 0.06, 0.3127, 0.329}, within(1e-4));
      assertThat(display.minNits()).isCloseTo(0.005, within(1e-4));
      assertThat(display.maxNits()).isEqualTo(1000);
      assertThat(stated.inForce().light()).contains(new HdrMetadata.ContentLight(900, 400));
    }
  }

  @Test
  void hlgThatOnlyAnSeiMessageNamesIsDrawnAsHlg() {
    try (VideoStream video = Fixtures.open("display/hlg-in-sei.265")) {
      assertThat(video.sequence().format().appearance().curve()).isEqualTo(Transfer.SDR);
      assertThat(StatedHdr.lookToDraw(video).curve()).isEqualTo(Transfer.HLG);
      assertThat(StatedHdr.of(video).inForce()).isEqualTo(HdrMetadata.NONE);
    }
  }
}
