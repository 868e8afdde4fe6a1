package org.refscope.codec.format.av1.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.av1.syntax.Tiles;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.model.BitKind;

class SymbolReaderTest {
  private static final Element ELEMENT = new Element("example", BitKind.MODES);
  private static final Symbol FOUR = new Symbol(ELEMENT, 0, 4);

  /** Four values, each with a quarter of the probability. */
  private static Cdfs even() {
    return new Cdfs(Cdfs.pack(8192, 16384, 24576));
  }

  private static SymbolReader readerOf(Cdfs cdfs, SyntaxTrace trace, int... bytes) {
    byte[] data = new byte[bytes.length];
    IntStream.range(0, data.length).forEach(i -> data[i] = (byte) bytes[i]);
    return new SymbolReader(new Tiles.Data(data, 0, data.length), cdfs, true, trace);
  }

  @Test
  void aNumberInTheThirdQuarterIsTheThirdValueAndMakesItLikelier() {
    Cdfs cdfs = even();
    SyntaxTrace trace = SyntaxTrace.counting();

    assertThat(readerOf(cdfs, trace, 0b1010_0000, 0).read(FOUR, 0)).isEqualTo(2);

    // Each bound moves a 32nd of the way to certainty that the value is 2.
    assertThat(cdfs.words)
        .containsExactly(
            Cdfs.pack(8192 - 256, 16384 - 512, 24576 + 256)[0] + (1L << Cdfs.COUNT_SHIFT));
    assertThat(trace.bitsByKind().get(BitKind.MODES)).isBetween(1.999, 2.0);
  }

  @Test
  void levelsAreReadAndAdaptedAsAnySymbolIs() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      // Mostly low bytes drive some probabilities to their limits.
      int[] bytes = random.ints(200, 0, round % 2 == 0 ? 256 : 2).toArray();
      Cdfs ofPlain = even();
      Cdfs ofLevels = even();
      SymbolReader plain = readerOf(ofPlain, null, bytes);
      SymbolReader levels = readerOf(ofLevels, null, bytes);
      for (int i = 0; i < 300; i++) {
        assertThat(levels.readLevel(FOUR, 0)).isEqualTo(plain.read(FOUR, 0));
      }
      assertThat(ofLevels.words).isEqualTo(ofPlain.words);
    }
  }

  @Test
  void readingPastTheEndNamesTheElement() {
    SymbolReader reader = readerOf(even(), null, 0x55, 0x55);

    assertThatThrownBy(() -> reader.readLiteral(ELEMENT, 20))
        .hasMessage("the data end inside example");
  }

  @Test
  void aTileEndsWithAOneAndThenZeros() {
    readerOf(even(), null, 0x80, 0, 0).finish();

    assertThatThrownBy(readerOf(even(), null, 0x80, 0, 1)::finish)
        .hasMessageContaining("trailing_bits");
    assertThatThrownBy(readerOf(even(), null, 0x40)::finish).hasMessageContaining("trailing_bits");
  }
}
