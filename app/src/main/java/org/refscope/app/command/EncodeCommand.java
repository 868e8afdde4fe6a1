package org.refscope.app.command;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.encode.LabEncoder;
import org.refscope.codec.format.lab.plan.Refusal;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.Frame;
import org.refscope.ui.lab.LabFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the lab encoder. Its switches are made into options from {@link Switch}. */
@Command(
    description =
        "Encodes a video with the lab codec, in which each of the five ideas can be switched.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class EncodeCommand implements Callable<Integer> {
  private static final int MAX_THREADS = 64;

  private final Terminal terminal;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description = "Any video that Refscope plays, Y4M or raw YUV; with none, the built-in scene.")
  private @Nullable Path input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.lab",
      description = "The file to write.")
  private Path output;

  @Mixin private InputFlags flags;

  @Mixin private FrameRange range;

  @Option(
      names = "--structure",
      paramLabel = "TEXT",
      description = "Types, order and marking by hand, such as \"R0 P1 R5 B3 b2 b4 P9[drop=5]\".")
  private @Nullable String structure;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Count.class,
      description = "Threads; they never change the output (default: all cores).")
  private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

  /** The command, with an option for each switch. */
  static CommandSpec withSwitches(Terminal terminal) {
    CommandSpec command = CommandSpec.forAnnotatedObject(new EncodeCommand(terminal));
    for (Switch name : Switch.values()) {
      command.addOption(
          CommandLine.Model.OptionSpec.builder("--" + name.label())
              .type(String.class)
              .completionCandidates(name.choices())
              .paramLabel(name.choices().isEmpty() ? "N" : String.join("|", name.choices()))
              .description(name.help() + " (default: " + name.usual() + ").")
              .build());
    }
    return command;
  }

  private EncodeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new Refusal("--threads takes a number from 1 to " + MAX_THREADS);
    }
    Switches switches =
        structure == null ? Switches.USUAL : Switches.USUAL.withStructure(structure);
    for (Switch name : Switch.values()) {
      switches =
          switches.with(
              name,
              spec.commandLine()
                  .getParseResult()
                  .matchedOptionValue("--" + name.label(), name.usual()));
    }
    CommandLine.ParseResult typed = spec.commandLine().getParseResult();
    if (typed.hasMatchedOption("--leading-bi") && !typed.hasMatchedOption("--bi")) {
      switches = switches.with(Switch.BI, "leading");
    }
    LabFiles.Outcome outcome;
    try (Progress progress = terminal.progress("Encoding")) {
      outcome =
          LabFiles.encode(
              new LabFiles.Order(
                  input == null ? null : flags.applyTo(input),
                  range.from,
                  range.count,
                  switches,
                  output),
              threads,
              new LabEncoder.Watcher() {
                @Override
                public void coded(int display, Supplier<Frame> reconstruction, double share) {
                  progress.set(share);
                }
              });
    }
    outcome.warnings().forEach(warning -> terminal.tell("warning: " + warning));
    terminal.println(outcome.summary());
    terminal.flush();
    return CommandLine.ExitCode.OK;
  }
}
