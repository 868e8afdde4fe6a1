package org.refscope.codec.format.vvc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.codec.format.nal.Configuration;
import org.refscope.codec.format.vvc.syntax.NalType;
import org.refscope.codec.format.vvc.syntax.VvcRecord;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

class VvcStreamTest {
  @TempDir Path folder;

  @Test
  void aRunThatHasLeftAReferenceOutStartsAgainForAGdrPicture() throws IOException {
    String keepingOne =
        IntStream.rangeClosed(2, 21)
            .mapToObj(poc -> "TRAIL " + poc + " l0=0|1;")
            .collect(Collectors.joining());
    String script = "sps;IDR 0;TRAIL 1 l0=0 level=1;" + keepingOne + "GDR 22 l0=1 recovery=1";
    Path file = Files.write(folder.resolve("gdr.266"), VvcWriter.write(script));
    try (VideoStream stream = VideoStream.openIndexed(file);
        FrameSource frames = new FrameSource(stream, Engine.AUTO, 1 << 20)) {
      frames.frames(List.of(2), IntStream.rangeClosed(3, 21).boxed().toList(), () -> false);
      assertThat(frames.frame(22).sample(0, 0, 0)).isEqualTo(128 + 3 * FlatBlock.STEP);
      assertThat(stream.index().problems()).isEmpty();
    }
  }

  @Test
  void aConfigurationRecordGivesItsLengthSizeAndSets() {
    // Three sub-layers, one with a level of its own; then an operating point, and two picture sets.
    String description =
        "fb" + "0031" + "5f" + "01" + "0220" + "80" + "40" + "10" + "00" + "014000b40000";
    String arrays = "02" + "8c" + "00030061c8" + "90" + "0002" + "0003008100" + "0003008104";
    Configuration record = VvcRecord.read(HexFormat.of().parseHex(description + arrays));
    assertThat(record.lengthSize()).isEqualTo(2);
    assertThat(record.parameterSets())
        .map(NalType::of)
        .containsExactly(NalType.OPERATING_POINT, NalType.PPS, NalType.PPS);
  }
}
