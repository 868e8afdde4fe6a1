package org.refscope.codec.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.support.bits.SyntaxElement;
import org.refscope.codec.support.bits.SyntaxUnit;

class SyntaxTest {
  @TempDir Path folder;

  private static SyntaxElement named(List<SyntaxUnit> units, String name) {
    return units.stream()
        .flatMap(unit -> unit.root().flattened())
        .filter(element -> element.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void listsWhatTheWriterWrote() {
    byte[] content =
        StreamWriter.write("sps fps=25 rate=64000 cpb=32000\nIDR\nP qp=20 mmco=4:1,6:0 removal=7");
    try (VideoStream stream = Fixtures.open(folder.resolve("a.264"), content)) {
      List<SyntaxUnit> units = stream.syntaxOf(stream.picture(1));
      assertThat(units)
          .extracting(unit -> unit.root().name())
          .containsExactly("sequence parameter set", "picture parameter set", "SEI", "slice");
      assertThat(named(units, "level_idc"))
          .isEqualTo(new SyntaxElement("level_idc", "31", "level 3.1", 24, 8, List.of()));
      assertThat(named(units, "log2_max_frame_num_minus4").meaning())
          .isEqualTo("frame_num wraps at 16");
      assertThat(named(units, "cpb_removal_delay").value()).isEqualTo("7");
      assertThat(named(units, "slice_qp_delta").value()).isEqualTo("-6");
      assertThat(named(units, "dec_ref_pic_marking").children())
          .extracting(SyntaxElement::value)
          .containsExactly("1", "4", "1", "6", "0", "0");
    }
  }

  @Test
  void bitsAndStoredBytesMapToEachOtherAcrossEmulationPrevention() {
    try (VideoStream stream =
        Fixtures.open(folder.resolve("a.264"), StreamWriter.write("sps fps=25\nIDR"))) {
      SyntaxUnit sps = stream.syntaxOf(stream.picture(0)).get(0);
      SyntaxElement scale = named(List.of(sps), "time_scale");
      int value = 0;
      for (int bit = scale.positionBits(); bit < scale.positionBits() + scale.lengthBits(); bit++) {
        value = 2 * value + (sps.byteAt(sps.byteOf(bit)) >> (7 - bit % 8) & 1);
        assertThat(sps.bitOf(sps.byteOf(bit))).isEqualTo(bit / 8 * 8);
      }
      assertThat(value).isEqualTo(50);
      assertThat(IntStream.range(0, sps.sizeBytes()).filter(sps::isEscape)).isNotEmpty();
    }
  }

  @Test
  void aBrokenUnitIsListedUpToTheWrongValue() {
    byte[] content = StreamWriter.write("sps\nIDR\nP removal=0");
    content[StreamWriter.write("sps\nIDR").length + 6] = 99;
    try (VideoStream stream = Fixtures.open(folder.resolve("a.264"), content)) {
      List<SyntaxUnit> units = stream.syntaxOf(stream.picture(1));
      assertThat(named(units, "payloadSize").value()).isEqualTo("99");
      assertThat(named(units, "unreadable").meaning()).startsWith("payloadSize is 99");
    }
  }

  @Test
  void aSliceThatTheScannerPassedOverIsListedWithTheNextPicture() {
    byte[] content = StreamWriter.write("sps\nIDR\np\nP");
    content[StreamWriter.write("sps\nIDR").length + 4] = 5;
    try (VideoStream stream = Fixtures.open(folder.resolve("a.264"), content)) {
      List<SyntaxUnit> units = stream.syntaxOf(stream.picture(1));
      assertThat(units).hasSize(4);
      assertThat(named(units, "IDR slice").meaning()).contains("belongs to no picture");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mbaff-cabac.264",
        "weighted.264",
        "intra-refresh.264",
        "clip.mp4",
        "clip.ts",
        "clip.mkv",
        "open-gop.265",
        "weighted.265",
        "hevc.mp4",
        "open-gop.m2v"
      })
  void everyBitOfEveryUnitHasOneNameAndLiesWhereItIsSaidTo(String name) {
    byte[] file = Fixtures.bytes(name);
    try (VideoStream stream = Fixtures.open(name)) {
      for (int picture = 0; picture < stream.index().pictureCount(); picture++) {
        assertThat(stream.syntaxOf(stream.picture(picture)))
            .hasSizeGreaterThan(2)
            .allSatisfy(unit -> assertIsTiled(unit, file));
      }
    }
  }

  @Test
  void listsALabPictureWithItsSequenceAndMap() {
    String name = "../samples/interview.lab";
    try (VideoStream stream = Fixtures.open(name)) {
      List<SyntaxUnit> units = stream.syntaxOf(stream.picture(0));
      assertThat(units)
          .extracting(unit -> unit.root().name())
          .startsWith("sequence unit", "map unit", "picture unit");
      assertThat(named(units, "kind").meaning()).isEqualTo("refresh");
      units.subList(0, 2).forEach(unit -> assertIsTiled(unit, Fixtures.bytes(name)));
    }
  }

  private static void assertIsTiled(SyntaxUnit unit, byte[] file) {
    int nextBit = 0;
    for (SyntaxElement leaf :
        unit.root().flattened().filter(element -> element.children().isEmpty()).toList()) {
      assertThat(leaf.name()).as(leaf.meaning()).isNotEqualTo("unreadable");
      assertThat(leaf.positionBits()).as(leaf.name()).isEqualTo(nextBit);
      nextBit += leaf.lengthBits();
    }
    assertThat(unit.byteOf(nextBit - 1)).isEqualTo(unit.sizeBytes() - 1);
    for (int place = 0;
        unit.offsetBytes() >= 0 && place < Math.min(40, unit.sizeBytes());
        place++) {
      assertThat(unit.byteAt(place)).isEqualTo(file[(int) unit.offsetBytes() + place] & 0xff);
    }
  }
}
