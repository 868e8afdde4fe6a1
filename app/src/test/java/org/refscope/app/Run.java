package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.refscope.app.command.RefscopeCommand;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("refscope.root", ".."));
  static final Path SAMPLE = ROOT.resolve("resources/samples/interview-long-term.264");

  static Run of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        RefscopeCommand.execute(
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new), out, err);
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static Path fixture(String name) {
    return ROOT.resolve("resources/fixtures").resolve(name);
  }

  static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  List<String> lines() {
    assertThat(status).as(err).isZero();
    return out.lines().toList();
  }

  List<JsonNode> json() {
    return lines().stream().map(Run::parse).toList();
  }
}
