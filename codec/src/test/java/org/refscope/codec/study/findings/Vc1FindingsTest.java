package org.refscope.codec.study.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.vc1.AdvancedProfileScanner;
import org.refscope.codec.format.vc1.MainProfileScanner;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.Problem;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;

/** Headers alone: no program at hand encodes VC-1. */
class Vc1FindingsTest {
  @ParameterizedTest
  @CsvSource({"0, 'Simple profile, but uses the loop filter and B frames'", "4, "})
  void theSimpleProfileForbidsToolsOfTheMainProfile(int profile, String words) {
    // PROFILE, then LOOPFILTER on, and MAXBFRAMES 1.
    byte[] header = {(byte) (profile << 4), 0x08, 0x00, 0x11};

    MemoryStream stream =
        MemoryStream.scan(
            List.of(), sink -> new MainProfileScanner(header, new Area(0, 0, 64, 48), sink));

    assertThat(stream.problems())
        .hasSize(words == null ? 0 : 1)
        .allSatisfy(problem -> assertThat(problem.message()).endsWith(words));
  }

  @Test
  void anAdvancedSequenceDeclaresItsLevel() {
    DeclaredLevel level = CodecState.orBlank(advanced(1).picture(0)).level();

    assertThat(level.frameSamples()).isEqualTo(1920 * 1080);
    assertThat(level.limits().frameSamples()).isEqualTo(720 * 576);
  }

  @Test
  void aReservedLevelIsMalformed() {
    assertThat(advanced(6).problems())
        .extracting(Problem::message)
        .containsExactly("a sequence header is malformed: LEVEL is 6, outside 0 to 4");
  }

  /** A 1920x1080 sequence with one intra frame. */
  private static MemoryStream advanced(int level) {
    BitWriter bits = new BitWriter();
    bits.bits(2, 3);
    bits.bits(3, level);
    bits.bits(2, 1);
    bits.bits(9, 0);
    bits.bits(12, 1920 / 2 - 1);
    bits.bits(12, 1080 / 2 - 1);
    bits.bits(7, 0);
    ByteArrayOutputStream packet = new ByteArrayOutputStream();
    NalUnit.escape(0x0f, bits.finish()).writeWithStartCode(packet);
    NalUnit.escape(0x0d, new byte[] {(byte) 0xc8}).writeWithStartCode(packet);
    return MemoryStream.scan(
        List.of(packet.toByteArray()),
        sink -> new AdvancedProfileScanner(new byte[0], false, sink));
  }
}
