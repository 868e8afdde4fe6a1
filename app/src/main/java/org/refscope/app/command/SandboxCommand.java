package org.refscope.app.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.experiments.sandbox.Preset;
import org.refscope.codec.study.experiments.sandbox.Sketcher;
import org.refscope.codec.study.explain.MarkingSentences;
import org.refscope.codec.support.files.TemporaryFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a written structure through the buffer, as the window's sandbox does. */
@Command(
    description =
        "Prints the buffer after each picture of a structure, and its reordering delay; with none, lists the presets.")
final class SandboxCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "STRUCTURE",
      description = "Pictures in decode order, such as \"R0 P2 b1\".")
  private List<String> words = List.of();

  @Option(
      names = "--references",
      paramLabel = "N",
      description = "Room in the buffer (default: 4).")
  private String references = "4";

  SandboxCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (words.isEmpty()) {
      Stream.of(Preset.values())
          .forEach(
              preset ->
                  terminal.println(
                      preset.label()
                          + ": --references "
                          + preset.references()
                          + " \""
                          + preset.structure()
                          + "\""));
    } else {
      Switches switches =
          Switches.USUAL.with(Switch.REFERENCES, references).withStructure(String.join(" ", words));
      try (TemporaryFile file = new Sketcher().sketch(switches, () -> false);
          VideoStream stream = VideoStream.openIndexed(file.path())) {
        print(stream.index());
      }
    }
    terminal.flush();
  }

  private void print(StreamIndex index) {
    for (int number = 0; number < index.pictureCount(); number++) {
      BufferState after = requireNonNull(index.picture(number).marking()).after();
      terminal.println(
          index.names().of(number) + ": " + MarkingSentences.contents(index.names(), after));
    }
    Sketcher.demandsOf(index).forEach(row -> terminal.println(String.join(": ", row)));
  }
}
