package org.refscope.codec.format.av1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refscope.codec.format.slots.SlotStreams.errors;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Stage;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

class Av1LostReferenceTest {
  @TempDir Path folder;

  /**
   * A lost frame is assumed to have the sequence's largest size. At 256 that is too large to scale
   * to 64, and at 65536 too large to allocate.
   */
  @ParameterizedTest
  @ValueSource(ints = {64, 256, 65_536})
  void theGreyStandInHasTheSizeOfTheFrameThatUsesIt(int maxSide) {
    byte[] written =
        Av1Writer.write(
            "sequence max=" + maxSide + ";KEY;INTER refresh=1 lost;INTER resilient refs=1");
    try (VideoStream stream = Fixtures.open(folder.resolve("lost.ivf"), written)) {
      assertThat(errors(stream)).anyMatch(error -> error.contains("whose picture is lost"));
      // The tile is filler, so concealment repeats LAST.
      String grey = Frame.grey(stream.picture(1).format()).md5();
      assertThat(Fixtures.hashes(stream, Engine.OWN)).hasSize(2).endsWith(grey);
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      assertThat(analyzer.reconstruct(1, Stage.OUTPUT, picture -> null).md5()).isEqualTo(grey);
    }
  }
}
