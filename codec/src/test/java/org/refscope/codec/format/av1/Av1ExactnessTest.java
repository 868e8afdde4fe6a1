package org.refscope.codec.format.av1;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.slots.Ivf;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.Stage;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

/** Our decoder against dav1d, on streams that together use the coding tools. */
class Av1ExactnessTest {
  static List<String> fixtures() throws IOException {
    try (Stream<Path> tools = Files.list(Fixtures.path("av1"));
        Stream<Path> structures = Files.list(Fixtures.path("slots"))) {
      return Stream.concat(tools, structures)
          .map(file -> file.getParent().getFileName() + "/" + file.getFileName())
          .filter(name -> name.contains("av1") && !name.endsWith(".md5"))
          .sorted()
          .toList();
    }
  }

  @Test
  void aStrayTileGroupAfterAWholeFrameIsReportedAndPassedOver(@TempDir Path folder)
      throws IOException {
    byte[] withStray =
        Ivf.edited(
            Fixtures.bytes("av1/lossless.ivf"),
            packets -> {
              byte[] longer = Arrays.copyOf(packets.get(0), packets.get(0).length + 3);
              System.arraycopy(new byte[] {0x22, 1, 0}, 0, longer, longer.length - 3, 3);
              packets.set(0, longer);
            });
    List<String> expected = Files.readAllLines(Fixtures.path("av1/lossless.ivf.md5"));
    try (VideoStream stream = Fixtures.open(folder.resolve("stray.ivf"), withStray)) {
      assertThat(Fixtures.hashes(stream, Engine.OWN))
          .isEqualTo(expected.subList(1, expected.size()));
      assertThat(stream.index().problems())
          .singleElement()
          .matches(problem -> problem.message().contains("no frame header"));
    }
  }

  @Test
  void theFirstFrameIsExactAfterEachFilter() throws IOException {
    List<String> expected = Files.readAllLines(Fixtures.path("av1/stages.md5"));
    try (VideoStream stream = Fixtures.open("av1/inter-tools.ivf")) {
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      List<String> keys =
          List.of(Stage.BEFORE_FILTER.key(), "after-deblocking", "after-cdef", "without-grain");
      assertThat(stream.index().vocabulary().blocks().stages())
          .filteredOn(stage -> keys.contains(stage.key()))
          .map(stage -> analyzer.reconstruct(0, stage, picture -> null).md5())
          .isEqualTo(expected.subList(1, expected.size()));
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void everyFrameIsExact(String fixture) throws IOException {
    List<String> expected = Files.readAllLines(Fixtures.path(fixture + ".md5"));
    try (VideoStream stream = Fixtures.open(fixture)) {
      assertThat(Fixtures.hashes(stream, Engine.OWN))
          .isEqualTo(expected.subList(1, expected.size()));
      assertThat(stream.index().problems()).isEmpty();
    }
  }
}
