package org.refscope.app.command;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.refscope.app.settings.BuildInfo;
import org.refscope.app.window.ReadyLayout;
import org.refscope.app.window.WindowLauncher;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.support.RequestException;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.log.Log;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The top command, which opens the window, and the exit statuses of all the others. */
@Command(
    name = "refscope",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = RefscopeCommand.Version.class,
    description =
        "Plays a video and shows what its decoder holds, and why. With no command, opens the window.",
    footer = {
      "",
      "A picture is a coded frame or field, counted from 0 in decode order. A frame is what is shown, counted from 0 in display order.",
      "Exit status: 0 done, 1 check or lesson found errors or compare a difference, 2 wrong usage, 3 the input cannot be used, 70 an internal error."
    })
public final class RefscopeCommand implements Callable<Integer> {
  static final int UNUSABLE_INPUT = 3;
  private static final int INTERNAL_ERROR = 70;

  @Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description =
          "The video, or several videos or folders to play in turn; with none, the built-in sample.")
  private List<Path> files = List.of();

  @Option(
      names = "--picture",
      paramLabel = "N",
      converter = PictureReader.class,
      description = "The picture to start at: its decode number, or its name.")
  private @Nullable TypedPicture picture;

  @Option(
      names = "--layout",
      paramLabel = "NAME",
      description =
          "The window's layout: player, buffer, blocks, debug or learn (default: the last one used).")
  private @Nullable ReadyLayout layout;

  @Mixin private InputFlags flags;

  @Option(
      names = "--verbose",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Print a log on standard error, with FFmpeg's own messages.")
  private boolean verbose;

  static {
    // No option is a date, a database or a Groovy closure, and picocli would load their classes.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  /** Reads the version that the build wrote. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Refscope " + BuildInfo.version()};
    }
  }

  /**
   * Runs the parsed command, and tells what went wrong. Lambdas of picocli's types cannot be
   * archived.
   */
  private record Execution(Terminal terminal, RefscopeCommand top)
      implements CommandLine.IExecutionStrategy,
          CommandLine.IParameterExceptionHandler,
          CommandLine.IExecutionExceptionHandler {
    @Override
    public int execute(CommandLine.ParseResult parsed) {
      if (top.verbose) {
        Log.start(terminal.err()::println);
        Log.write(BuildInfo::describe);
      }
      return new CommandLine.RunLast().execute(parsed);
    }

    @Override
    public int handleParseException(CommandLine.ParameterException wrong, String[] args) {
      terminal.tell(String.valueOf(wrong.getMessage()));
      String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
      terminal.err().println("Try '" + command + " --help'.");
      return CommandLine.ExitCode.USAGE;
    }

    @Override
    public int handleExecutionException(
        Exception failure, CommandLine command, CommandLine.ParseResult parsed) {
      return statusOf(failure, terminal);
    }
  }

  /** Runs a command line, and returns its exit status. */
  public static int execute(String[] args, OutputStream out, OutputStream err) {
    Terminal terminal = new Terminal(out, err);
    try {
      return PlainStart.isInfo(args)
          ? PlainStart.info(Path.of(args[1]), terminal)
          : parse(args, out, terminal);
    } catch (OutOfMemoryError exhausted) {
      terminal.tell("out of memory; allow more with REFSCOPE_JAVA_OPTIONS=-Xmx4g");
      return INTERNAL_ERROR;
    }
  }

  private static int parse(String[] args, OutputStream out, Terminal terminal) {
    RefscopeCommand top = new RefscopeCommand();
    CommandLine line = new CommandLine(top);
    for (Subcommand command : Subcommand.neededFor(args)) {
      line.addSubcommand(command.typed(), command.create(terminal));
    }
    line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false).setErr(terminal.err());
    line.setOut(new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), true));
    Execution execution = new Execution(terminal, top);
    line.setExecutionStrategy(execution)
        .setParameterExceptionHandler(execution)
        .setExecutionExceptionHandler(execution);
    try {
      return line.execute(args);
    } finally {
      if (top.verbose) {
        Log.stop();
      }
    }
  }

  @Override
  public Integer call() {
    // Among several, a name that is no file is most likely a mistyped command.
    Optional<Path> absent =
        files.stream().filter(file -> files.size() > 1 && !Files.exists(file)).findFirst();
    if (absent.isPresent()) {
      throw new RequestException("'" + absent.get() + "' is neither a command nor a file");
    }
    WindowLauncher.launch(
        files.stream().map(flags::applyTo).toList(), Optional.ofNullable(picture), layout);
    return CommandLine.ExitCode.OK;
  }

  static int statusOf(Exception failure, Terminal terminal) {
    if (failure instanceof Terminal.ClosedException) {
      return CommandLine.ExitCode.OK;
    }
    if (failure instanceof RequestException refusal) {
      terminal.tell(refusal.reason());
      return CommandLine.ExitCode.USAGE;
    }
    if (failure instanceof InputException || failure instanceof WindowLauncher.NoDisplayException) {
      terminal.tell(String.valueOf(failure.getMessage()));
      return UNUSABLE_INPUT;
    }
    terminal.tell("internal error; please report it with the lines below");
    failure.printStackTrace(terminal.err());
    return INTERNAL_ERROR;
  }
}
