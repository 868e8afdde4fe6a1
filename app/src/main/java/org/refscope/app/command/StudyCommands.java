package org.refscope.app.command;

import java.util.List;

/** The commands that damage, compare and chart streams. */
final class StudyCommands {
  private StudyCommands() {}

  static List<Object> of(Terminal terminal) {
    return List.of(
        new LoseCommand(terminal),
        new CompareCommand(terminal),
        new ChartsCommand(terminal),
        new DrawCommand(terminal));
  }
}
