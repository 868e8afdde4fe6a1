package org.refscope.app.command;

import java.util.List;
import org.refscope.ui.glossary.Term;
import org.refscope.ui.glossary.Terms;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Searches the glossary. */
@Command(description = "Explains the terms that hold some words; with none, all terms.")
final class GlossaryCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(paramLabel = "WORD", description = "What to search for.")
  private List<String> words = List.of();

  GlossaryCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    List<Term> found = Terms.search(String.join(" ", words));
    found.forEach(term -> terminal.println(term.describe()));
    terminal.flush();
    if (found.isEmpty()) {
      terminal.tell("no term holds '" + String.join(" ", words) + "'");
    }
  }
}
