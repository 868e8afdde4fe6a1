package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Compares with the expected values of a corpus of real streams, if one lies beside the project.
 */
class CorpusTest {
  private static final Path SHARED = Run.ROOT.resolve("../shared");
  private static final Path CORPUS = SHARED.resolve("corpus");

  /** Where the streams lie. A folder that is absent is left out. */
  private static final List<String> FOLDERS =
      List.of(
          "corpus",
          "corpus-next/h264",
          "corpus-next/h264-svc",
          "corpus-next/hevc",
          "corpus-next/vvc",
          "corpus-next/av1",
          "corpus-next/vp9",
          "corpus-next/vp8");

  private static final Pattern LAYER_HASHES = Pattern.compile("(.*)\\.d(\\d)q(\\d+)\\.hashes");

  @BeforeAll
  static void requireCorpus() {
    if (!Files.isDirectory(CORPUS)) {
      System.out.println("No corpus at " + CORPUS.normalize() + "; its tests are skipped.");
    }
    assumeTrue(Files.isDirectory(CORPUS));
  }

  private interface Check {
    void run(Path stream, List<String> expected);
  }

  private static Stream<DynamicTest> forEach(String folderPattern, String suffix, Check check)
      throws IOException {
    List<Path> found =
        allFiles().stream()
            .filter(
                file ->
                    file.toString().endsWith(suffix)
                        && file.getParent().getFileName().toString().matches(folderPattern))
            .sorted()
            .toList();
    assertThat(found).isNotEmpty();
    return found.stream()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file.getFileName().toString(),
                    () ->
                        check.run(
                            Path.of(
                                file.toString()
                                    .substring(0, file.toString().length() - suffix.length())),
                            Files.readAllLines(file))));
  }

  private static List<Path> allFiles() throws IOException {
    List<Path> all = new ArrayList<>();
    for (Path folder : FOLDERS.stream().map(SHARED::resolve).filter(Files::isDirectory).toList()) {
      try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
        files.forEach(all::add);
      }
    }
    return all;
  }

  @TestFactory
  Stream<DynamicTest> everyStreamPlaysExactly() throws IOException {
    return forEach(
        ".*",
        ".md5",
        (stream, expected) ->
            assertThat(Run.of("decode", stream, "--hashes").lines()).isEqualTo(expected));
  }

  @TestFactory
  Stream<DynamicTest> ourDecoderIsExact() throws IOException {
    return forEach(
        "h264.*|hevc|av1|vp9",
        ".md5",
        (stream, expected) ->
            assertThat(Run.of("decode", stream, "--hashes", "--engine", "own").lines())
                .isEqualTo(expected));
  }

  @TestFactory
  Stream<DynamicTest> everySvcLayerIsExactOrRefusedForItsSize() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : allFiles()) {
      Matcher name = LAYER_HASHES.matcher(file.toString());
      if (name.matches()) {
        tests.add(
            DynamicTest.dynamicTest(
                file.getFileName().toString(),
                () ->
                    checkLayer(
                        name.group(1),
                        name.group(2) + "," + name.group(3),
                        Files.readAllLines(file))));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests.stream();
  }

  private static void checkLayer(String stream, String layer, List<String> expected)
      throws IOException {
    Function<List<String>, List<String>> size =
        lines -> List.of(lines.get(0).split(",", -1)).subList(1, 3);
    Run run = Run.of("decode", stream, "--hashes", "--layer", layer);
    if (size.apply(expected).equals(size.apply(Files.readAllLines(Path.of(stream + ".md5"))))) {
      assertThat(run.lines()).isEqualTo(expected);
    } else {
      assertThat(run.status()).isEqualTo(3);
      assertThat(run.err()).contains("spatial scalability");
    }
  }

  @TestFactory
  Stream<DynamicTest> theBufferModelAgreesWithTheReferenceDecoder() throws IOException {
    Function<JsonNode, List<JsonNode>> fields =
        picture ->
            Stream.of("poc", "type", "structure", "list0", "list1", "shortTerm", "longTerm")
                .map(picture::get)
                .toList();
    return forEach(
        "h264|hevc|vvc",
        ".pictures.jsonl",
        (stream, expected) ->
            assertThat(
                    Run.of("pictures", stream, "--format", "jsonl").json().stream()
                        .filter(picture -> picture.get("decodable").asBoolean())
                        .map(fields)
                        .toList())
                .isEqualTo(expected.stream().map(Run::parse).map(fields).toList()));
  }

  @TestFactory
  Stream<DynamicTest> theSlotModelAgreesWithTheReferenceDecoder() throws IOException {
    assumeTrue(Files.isDirectory(SHARED.resolve("corpus-next/av1")));
    return forEach(
        ".*",
        ".slots.jsonl",
        (stream, expected) -> {
          List<JsonNode> pictures = Run.of("pictures", stream, "--format", "jsonl").json();
          assertThat(pictures).hasSameSizeAs(expected);
          for (JsonNode truth : expected.stream().map(Run::parse).toList()) {
            JsonNode picture = pictures.get(truth.get("decode").asInt());
            truth
                .propertyStream()
                .filter(field -> !field.getKey().equals("motion") && !field.getValue().isNull())
                .forEach(
                    field ->
                        assertThat(picture.get(field.getKey()))
                            .as("%s of %s", field.getKey(), picture.get("decode"))
                            .isEqualTo(field.getValue()));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> mpeg2AndVc1KindsAreRightAndReverseIsExact() throws IOException {
    return forEach(
        ".*",
        ".types",
        (stream, expected) -> {
          assertThat(
                  Run.of("pictures", stream, "--format", "jsonl").json().stream()
                      .map(picture -> picture.get("kind").asText())
                      .collect(Collectors.joining()))
              .isEqualTo(String.join("", expected));
          List<String> reversed =
              new ArrayList<>(Run.of("decode", stream, "--hashes", "--reverse").lines());
          Collections.reverse(reversed);
          assertThat(reversed).isEqualTo(Run.of("decode", stream, "--hashes").lines());
        });
  }
}
