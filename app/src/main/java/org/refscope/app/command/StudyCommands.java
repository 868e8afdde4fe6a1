package org.refscope.app.command;

import java.util.List;

/** The commands that damage, compare and chart streams, and those that teach. */
final class StudyCommands {
  private StudyCommands() {}

  static List<Object> of(Terminal terminal) {
    return List.of(
        new LoseCommand(terminal),
        new CompareCommand(terminal),
        new ChartsCommand(terminal),
        new DrawCommand(terminal),
        new LessonCommand(terminal),
        new SandboxCommand(terminal),
        new GlossaryCommand(terminal));
  }
}
