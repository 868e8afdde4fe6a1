package org.refscope.codec.support.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.ByteRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BitsTest {
  @Test
  void readsTheExpGolombCodesOfTable92() {
    BitReader bits =
        BitReader.of(new byte[] {(byte) 0b1_010_011_0, 0b0100_0010, (byte) 0b1000_0000});
    assertThat(IntStream.range(0, 5).map(i -> bits.ue("code", 9))).containsExactly(0, 1, 2, 3, 4);
  }

  @Property(seed = "1", tries = 200)
  void readsBackWhatWasWritten(
      @ForAll List<@IntRange(min = -1_000_000, max = 1_000_000) Integer> values) {
    BitWriter writer = new BitWriter();
    values.forEach(writer::se);
    BitReader reader = BitReader.of(writer.finish());
    assertThat(values.stream().map(unused -> reader.se("value")).toList()).isEqualTo(values);
    assertThat(reader.hasMoreData()).isFalse();
  }

  @Property(seed = "2", tries = 300)
  void emulationPreventionKeepsAUnitWhole(@ForAll List<@ByteRange(min = 0, max = 4) Byte> payload) {
    BitWriter writer = new BitWriter();
    payload.forEach(value -> writer.bits(8, value));
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    NalUnit.escape(1, writer.finish()).writeWithLongStartCode(stream);
    List<NalUnit> units = NalSplitter.split(stream.toByteArray(), NalSplitter.START_CODES);
    assertThat(units).hasSize(1);
    BitReader reader = units.get(0).payload();
    assertThat(payload.stream().map(unused -> (byte) reader.bits(8)).toList()).isEqualTo(payload);
  }

  @Test
  void anErrorNamesItsElement() {
    assertThatThrownBy(() -> BitReader.of(new byte[] {0b0010_1000}).ue("slice_type", 3))
        .hasMessage("slice_type is 4, outside 0 to 3");
    assertThatThrownBy(() -> BitReader.of(new byte[] {1}).bits("frame_num", 9))
        .hasMessage("the data end inside frame_num");
  }

  @Test
  void aLengthBeyondThePacketIsNoticed() {
    List<NalUnit> units = NalSplitter.split(new byte[] {0, 2, 9, 9, 0, 5, 7}, 2);
    assertThat(units).extracting(NalUnit::isCutShort).containsExactly(false, true);
  }
}
