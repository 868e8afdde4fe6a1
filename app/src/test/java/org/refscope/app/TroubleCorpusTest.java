package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Files of the kinds that users bring, each with what must be said of it in expected.json. Like
 * {@link CorpusTest}, it runs only if they lie beside the project.
 */
class TroubleCorpusTest {
  private static final Path FOLDER = Run.ROOT.resolve("../shared/corpus-next/trouble");

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> eachFileGetsTheRightAnswer() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER));
    JsonNode all = Run.parse(Files.readString(FOLDER.resolve("expected.json")));
    return all.properties().stream()
        .map(
            entry ->
                DynamicTest.dynamicTest(
                    entry.getKey(), () -> check(FOLDER.resolve(entry.getKey()), entry.getValue())));
  }

  private void check(Path file, JsonNode expected) throws IOException {
    if (expected.has("says")) {
      // Alone, and under a name that tells nothing.
      String name = file.getFileName().toString();
      Path copy =
          Files.createTempDirectory(scratch, "")
              .resolve("a" + name.substring(name.lastIndexOf('.')));
      Run run = Run.of("check", Files.copy(file, copy));
      assertThat(run.out() + run.err()).contains(expected.get("says").asText());
    }
    if (expected.has("info")) {
      checkInfo(run("info", file, "--format", "json").json().get(0), expected.get("info"));
    }
    if (expected.has("finds")) {
      assertThat(rulesOf(file)).anyMatch(rule -> rule.matches(expected.get("finds").asText()));
    }
    if (expected.has("clean")) {
      assertThat(rulesOf(file)).isSubsetOf("unused-reference");
    }
    if (expected.has("cornerRgb")) {
      run("decode", file, "--frames", 1, "-o", scratch.resolve("%d.png")).lines();
      Color corner = new Color(ImageIO.read(scratch.resolve("0.png").toFile()).getRGB(0, 0));
      assertThat(expected.get("cornerRgb"))
          .map(JsonNode::asInt)
          .containsExactly(corner.getRed(), corner.getGreen(), corner.getBlue());
    }
    if (Files.exists(Path.of(file + ".md5"))) {
      List<String> hashes = new ArrayList<>(Files.readAllLines(Path.of(file + ".md5")));
      assertThat(run("decode", file, "--hashes").lines()).isEqualTo(hashes);
      Collections.reverse(hashes);
      assertThat(run("decode", file, "--hashes", "--reverse").lines()).isEqualTo(hashes);
    }
  }

  /** An array gives the lowest and the highest value. */
  private static void checkInfo(JsonNode info, JsonNode expected) {
    for (Map.Entry<String, JsonNode> field : expected.properties()) {
      JsonNode value = field.getValue();
      if (value.isArray()) {
        assertThat(info.get(field.getKey()).asDouble())
            .as(field.getKey())
            .isBetween(value.get(0).asDouble(), value.get(1).asDouble());
      } else {
        assertThat(info.get(field.getKey())).as(field.getKey()).isEqualTo(value);
      }
    }
  }

  private static List<String> rulesOf(Path file) throws IOException {
    Run run = run("check", file, "--format", "json");
    assertThat(run.status()).as(run.err()).isLessThan(2);
    return Run.parse(run.out()).findValuesAsText("rule");
  }

  /** With the options in NAME.options, in which a file's name counts from the folder. */
  private static Run run(String command, Path file, Object... more) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of(command, file));
    Path options = Path.of(file + ".options");
    if (Files.exists(options)) {
      Pattern.compile("\\s+")
          .splitAsStream(Files.readString(options))
          .forEach(word -> arguments.add(word.contains(".") ? FOLDER.resolve(word) : word));
    }
    arguments.addAll(List.of(more));
    return Run.of(arguments.toArray());
  }
}
