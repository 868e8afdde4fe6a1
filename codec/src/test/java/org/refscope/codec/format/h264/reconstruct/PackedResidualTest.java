package org.refscope.codec.format.h264.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.decode.H264Analyzer;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Structure;
import org.refscope.codec.stream.VideoStream;

class PackedResidualTest {
  private final Random random = new Random(5);

  /**
   * Takes the places of the coefficients from a real stream, and gives them levels of all sizes.
   */
  @Test
  void equalsItsPlainTwinOrDeclines() {
    int added = 0;
    int declined = 0;
    try (VideoStream stream = Fixtures.open("weighted.264")) {
      H264Analyzer analyzer = new H264Analyzer(stream);
      for (int round = 0; round < 100; round++) {
        MacroblockMap map = analyzer.blocks(round % 5).planes().get(0);
        for (int mb = 0; mb < map.types.length; mb++) {
          if (MbType.is(map.types[mb], MbType.INTER)
              && map.coefficientStart(mb) < map.coefficientEnd(mb)) {
            boolean fitted = compare(map, mb);
            added += fitted ? 1 : 0;
            declined += fitted ? 0 : 1;
          }
        }
      }
    }
    assertThat(added).isGreaterThan(50);
    assertThat(declined).isGreaterThan(20);
  }

  private boolean compare(MacroblockMap map, int mb) {
    int largest = 1 << random.nextInt(8);
    int[] coefficients = map.coefficients();
    for (int i = map.coefficientStart(mb); i < map.coefficientEnd(mb); i++) {
      int level = random.nextInt(-largest, largest + 1);
      coefficients[i] =
          (coefficients[i] & MacroblockMap.PLACE_MASK) | level << MacroblockMap.LEVEL_SHIFT;
    }
    Twins frame = new Twins(16, Chroma.YUV420, at -> random.nextInt(256));
    frame.moveTo(0, 0, Structure.FRAME);
    Quantiser quantiser = new Quantiser(map.slice(mb).header.pps);
    boolean fitted = new PackedResidual(map, frame.packedPlanes).add(mb, quantiser);
    if (fitted) {
      Residual plain = new Residual();
      int next = map.coefficientStart(mb);
      for (Target plane : frame.plainPlanes) {
        next = plain.load(map, mb, next, plane, quantiser);
        plain.addAll(plane, Residual.UNDIRECTED);
      }
    }
    assertThat(frame.agree()).as("macroblock %d", mb).isTrue();
    return fitted;
  }
}
