package org.refscope.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Severity;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.findings.DecodingCheck;
import org.refscope.codec.study.findings.Finding;
import org.refscope.codec.study.findings.Findings;
import org.refscope.codec.support.VideoFiles;
import org.refscope.codec.support.files.InputException;
import org.refscope.ui.export.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the findings of many files, with an exit status for a build pipeline. */
@Command(
    description =
        "Finds errors, risks and waste in streams. Ends with status 1 if there is an error, and 3 if a file cannot be used.")
final class CheckCommand implements Callable<Integer> {
  private static final int FOUND = 1;

  private final Terminal terminal;
  private final List<Map<String, @Nullable Object>> rows = new ArrayList<>();
  private int status = CommandLine.ExitCode.OK;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Videos, or folders to search for videos by their extensions.")
  private List<Path> paths = List.of();

  @Option(names = "--format", paramLabel = "text|json", description = "The format (default: text).")
  private TextOrJson format = TextOrJson.TEXT;

  @Option(
      names = "--headers-only",
      description =
          "Decode nothing. Much faster, but misses damage inside slices and wrong picture hashes.")
  private boolean headersOnly;

  @Option(
      names = "--fail-on",
      paramLabel = "error|warning|note",
      description = "The mildest finding that gives status 1 (default: error).")
  private Severity failOn = Severity.ERROR;

  @Mixin private InputFlags flags;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    for (Path path : paths) {
      attempt(() -> VideoFiles.in(path).forEach(file -> attempt(() -> report(file, check(file)))));
    }
    if (format == TextOrJson.JSON) {
      print(List.of(Json.of(rows)));
    }
    return status;
  }

  /** One unusable file must not hide the findings of the others. */
  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (InputException unusable) {
      terminal.tell(String.valueOf(unusable.getMessage()));
      status = RefscopeCommand.UNUSABLE_INPUT;
    }
  }

  private List<Finding> check(Path file) {
    try (VideoStream stream = VideoStream.openIndexed(file, flags.options());
        Progress progress = terminal.progress("Checking")) {
      if (!headersOnly) {
        DecodingCheck.run(stream, progress::set, () -> false);
      }
      return Findings.of(stream);
    }
  }

  private void report(Path file, List<Finding> findings) {
    if (findings.stream().anyMatch(finding -> finding.severity().compareTo(failOn) <= 0)) {
      status = Math.max(status, FOUND);
    }
    if (format == TextOrJson.JSON) {
      findings.forEach(finding -> rows.add(row(file, finding)));
      return;
    }
    String name = Terminal.printable(file.toString());
    List<String> lines = new ArrayList<>();
    for (Finding finding : findings) {
      lines.add(
          name
              + ": "
              + finding.place()
              + ": "
              + finding.severity().label()
              + ": "
              + finding.message()
              + " ["
              + finding.rule().id()
              + "]");
    }
    lines.add(name + ": " + Findings.summary(findings) + (headersOnly ? " in the headers" : ""));
    print(lines);
  }

  private void print(List<String> lines) {
    try {
      lines.forEach(terminal::println);
      terminal.flush();
    } catch (Terminal.ClosedException closed) {
      // The status must still tell the truth after "| head".
    }
  }

  private static Map<String, @Nullable Object> row(Path file, Finding finding) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    row.put("file", file.toString());
    row.put("severity", finding.severity().label());
    row.put("rule", finding.rule().id());
    row.put("picture", finding.picture());
    row.put("offset", finding.offsetBytes() < 0 ? null : finding.offsetBytes());
    row.put("message", finding.message());
    row.put("name", finding.name().isEmpty() ? null : finding.name());
    return row;
  }
}
