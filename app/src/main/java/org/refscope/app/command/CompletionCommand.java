package org.refscope.app.command;

import java.util.Locale;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the script that lets a shell complete commands, options and their values. */
@Command(
    description = "Prints a completion script for bash and zsh. Use: source <(refscope completion)")
final class CompletionCommand implements Runnable {
  /** A line's list of the values that an option takes. */
  private static final Pattern CHOICES = Pattern.compile("(?<=_option_args=\\()[^)]*");

  private final Terminal terminal;
  @Spec private CommandSpec spec;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    String script = AutoComplete.bash(spec.root().name(), spec.root().commandLine());
    // picocli offers an enum's constants in capitals, and the manual has them in lower case.
    terminal.println(
        CHOICES.matcher(script).replaceAll(found -> found.group().toLowerCase(Locale.ROOT)));
    terminal.flush();
  }
}
