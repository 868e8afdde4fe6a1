package org.refscope.app.command;

import java.util.List;
import java.util.Locale;

/** The commands, in the order of the help. Each is typed as its name in lower case. */
enum Subcommand {
  INFO,
  PICTURES,
  PACKETS,
  VECTORS,
  DECODE,
  EXTRACT,
  SAMPLES,
  EXPLAIN,
  SYNTAX,
  STATS,
  CHECK,
  FIND,
  PLAN,
  SNAPSHOT,
  BENCHMARK,
  ENCODE,
  EXPERIMENT,
  LOSE,
  COMPARE,
  CHARTS,
  DRAW,
  LESSON,
  SANDBOX,
  MAKE,
  GLOSSARY,
  COMPLETION;

  /**
   * The commands that the parser must know for these arguments. It studies each one's options, and
   * all of them together would take longer than the work on a short file.
   */
  static List<Subcommand> neededFor(String... args) {
    for (Subcommand command : values()) {
      if (command != COMPLETION && args.length > 0 && command.typed().equals(args[0])) {
        return List.of(command);
      }
    }
    return List.of(values());
  }

  String typed() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The object that picocli takes the options from, and runs. */
  Object create(Terminal terminal) {
    return switch (this) {
      case INFO -> new InfoCommand(terminal);
      case PICTURES -> new PicturesCommand(terminal);
      case PACKETS -> new PacketsCommand(terminal);
      case VECTORS -> new VectorsCommand(terminal);
      case DECODE -> new DecodeCommand(terminal);
      case EXTRACT -> new ExtractCommand(terminal);
      case SAMPLES -> new SamplesCommand(terminal);
      case EXPLAIN -> new ExplainCommand(terminal);
      case SYNTAX -> new SyntaxCommand(terminal);
      case STATS -> new StatsCommand(terminal);
      case CHECK -> new CheckCommand(terminal);
      case FIND -> new FindCommand(terminal);
      case PLAN -> new PlanCommand(terminal);
      case SNAPSHOT -> new SnapshotCommand(terminal);
      case BENCHMARK -> new BenchmarkCommand(terminal);
      case ENCODE -> EncodeCommand.withSwitches(terminal);
      case EXPERIMENT -> new ExperimentCommand(terminal);
      case LOSE -> new LoseCommand(terminal);
      case COMPARE -> new CompareCommand(terminal);
      case CHARTS -> new ChartsCommand(terminal);
      case DRAW -> new DrawCommand(terminal);
      case LESSON -> new LessonCommand(terminal);
      case SANDBOX -> new SandboxCommand(terminal);
      case MAKE -> new MakeCommand(terminal);
      case GLOSSARY -> new GlossaryCommand(terminal);
      case COMPLETION -> new CompletionCommand(terminal);
    };
  }
}
