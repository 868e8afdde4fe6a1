package org.refscope.codec.study.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Severity;
import org.refscope.codec.model.Stage;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.InputException;

/** Looking at pictures, in any order, finds what a check finds and nothing else. */
class BrowsingTest {
  private static final long CACHE_BYTES = 256L << 20;

  /** Of the large samples, only every so many pictures are reconstructed and inspected. */
  private static final int CLOSE_LOOKS = 24;

  /** A longer stream is browsed in one order only, to keep the test quick. */
  private static final int SHORT_PICTURES = 100;

  @TempDir Path folder;

  static Stream<Path> videos() throws IOException {
    try (Stream<Path> fixtures = Files.list(Fixtures.path(""));
        Stream<Path> samples = Files.list(Fixtures.path("../samples"))) {
      return Stream.concat(fixtures, samples)
          .filter(BrowsingTest::opensAlone)
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("videos")
  void onlyTheSampleCallsThatLosePacketsHaveErrors(Path file) {
    List<Finding> findings = assertBrowsingAgreesWithCheck(file);
    assertThat(findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR))
        .as("errors in %s", findings)
        .isEqualTo(file.toString().endsWith(".pcap"));
  }

  @Test
  void norDoFieldPairsThatAreNoReferences() throws IOException {
    byte[] content =
        Planted.written(
            "sps fields; IDR top; P bottom; P top poc=12; P bottom; b top poc=8; b bottom; b top poc=4; b bottom");

    assertThat(assertBrowsingAgreesWithCheck(Files.write(folder.resolve("a.264"), content)))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"open-gop.264, 1", "open-gop.264, 3", "open-gop.m2v, 1", "open-gop.m2v, 2"})
  void aDamagedPictureIsOneFinding(String name, int picture) throws IOException {
    Location at = Planted.locationOf(name, picture);
    long end = at.offsetBytes() + at.sizeBytes();
    byte[] content = Planted.without(Fixtures.bytes(name), end - at.sizeBytes() / 2, end);

    assertThat(assertBrowsingAgreesWithCheck(Files.write(folder.resolve(name), content)))
        .extracting(Finding::rule, Finding::picture)
        .containsExactly(tuple(Rule.BROKEN_SLICE, picture));
  }

  /** Returns the check's findings. */
  private static List<Finding> assertBrowsingAgreesWithCheck(Path file) {
    List<Finding> checked;
    List<Integer> forward;
    try (VideoStream stream = VideoStream.openIndexed(file)) {
      DecodingCheck.run(stream, share -> {}, () -> false);
      checked = Findings.of(stream);
      forward = IntStream.range(0, stream.pictureCount()).boxed().toList();
    }
    List<Integer> backward = new ArrayList<>(forward);
    Collections.reverse(backward);
    List<Integer> shuffled = new ArrayList<>(forward);
    Collections.shuffle(shuffled, new Random(1));
    // HEVC's picture hashes are compared only by our decoder, which the window runs on demand.
    Predicate<Finding> needsHashes = finding -> finding.fact().contains("CRC");
    List<List<Integer>> orders =
        forward.size() > SHORT_PICTURES ? List.of(backward) : List.of(forward, backward, shuffled);
    for (List<Integer> order : orders) {
      assertThat(browse(file, order))
          .isEqualTo(checked.stream().filter(needsHashes.negate()).toList());
    }
    return checked;
  }

  private static List<Finding> browse(Path file, List<Integer> order) {
    try (VideoStream stream = VideoStream.openIndexed(file);
        FrameSource frames = new FrameSource(stream, Engine.AUTO, CACHE_BYTES)) {
      Optional<BlockAnalyzer> analyzer = stream.newBlockAnalyzer();
      for (int number : order) {
        Picture picture = stream.picture(number);
        frames.frame(number);
        thumbnailsOf(picture).forEach(frames::frame);
        analyzer.ifPresent(blocks -> blocks.blocks(number));
        if (analyzer.isPresent() && (order.size() <= CLOSE_LOOKS || number % CLOSE_LOOKS == 1)) {
          stream.syntaxOf(picture);
          analyzer.get().inspect(number, 0, 0);
          Stage stage = stream.whyNoStages().isEmpty() ? Stage.PREDICTION : Stage.OUTPUT;
          analyzer.get().reconstruct(number, stage, frames::frame);
        }
      }
      return Findings.of(stream);
    }
  }

  /** The pictures that the buffer panel shows beside this one. */
  private static IntStream thumbnailsOf(Picture picture) {
    BufferStep step = picture.buffer();
    if (step == null) {
      return IntStream.empty();
    }
    return IntStream.concat(
        Stream.concat(step.heldBefore().stream(), step.heldAfter().stream())
            .mapToInt(Held::picture),
        step.events().stream().flatMapToInt(event -> event.frameStart().stream()));
  }

  /** False for the fixtures that stand for files which are refused. */
  private static boolean opensAlone(Path file) {
    try (VideoStream stream = VideoStream.open(file)) {
      return stream.pictureCount() > 0;
    } catch (InputException refused) {
      return false;
    }
  }
}
