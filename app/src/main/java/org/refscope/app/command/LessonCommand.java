package org.refscope.app.command;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.refscope.ui.lesson.Course;
import org.refscope.ui.lesson.Lesson;
import org.refscope.ui.lesson.Lessons;
import org.refscope.ui.lesson.Sheet;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints a lesson with its figures and answers, which also checks it. */
@Command(
    description =
        "Works a lesson through and prints it, answers included; with none, lists the built-in ones. Exits with 1 if a claim does not hold.")
final class LessonCommand implements Callable<Integer> {
  private static final int REFUTED = 1;

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "LESSON",
      description = "The number of a built-in lesson, or a lesson file.")
  private @Nullable String chosen;

  @Spec private CommandLine.Model.CommandSpec spec;

  LessonCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    try {
      if (chosen != null) {
        return print(find(chosen)) ? CommandLine.ExitCode.OK : REFUTED;
      }
      int number = 0;
      for (Lesson lesson : Lessons.builtIn()) {
        terminal.println(++number + ". " + lesson.title() + ": " + lesson.about());
      }
      return CommandLine.ExitCode.OK;
    } finally {
      terminal.flush();
    }
  }

  private Lesson find(String name) {
    if (!name.matches("[0-9]{1,9}")) {
      return Lessons.read(Path.of(name));
    }
    List<Lesson> lessons = Lessons.builtIn();
    int number = Integer.parseInt(name);
    if (number < 1 || number > lessons.size()) {
      throw new CommandLine.ParameterException(
          spec.commandLine(),
          "there is no lesson " + number + ": they run from 1 to " + lessons.size());
    }
    return lessons.get(number - 1);
  }

  /** Returns whether every claim holds. */
  private boolean print(Lesson lesson) {
    lesson.caveat().ifPresent(terminal::tell);
    terminal.println(lesson.title());
    int claims = 0;
    int refuted = 0;
    try (Course course = lesson.open()) {
      for (int step = 0; step < lesson.stepCount(); step++) {
        Sheet sheet = course.sheet(step, 0);
        terminal.println(
            "\n"
                + (step + 1)
                + ". "
                + sheet.title()
                + " ("
                + sheet.place().file().getFileName()
                + ", picture "
                + sheet.place().picture()
                + ")");
        sheet.paragraphs().forEach(paragraph -> terminal.println(paragraph.text()));
        sheet.quiz().ifPresent(this::print);
        sheet.flip().ifPresent(this::print);
        // The other sides are not printed, but a mistake in them should not wait for the lecture.
        for (int side = 1;
            side < sheet.flip().map(flip -> flip.labels().size()).orElse(0);
            side++) {
          course.sheet(step, side);
        }
        terminal.flush();
        sheet.refutations().forEach(refutation -> terminal.tell(lesson.file() + ": " + refutation));
        claims += sheet.claimCount();
        refuted += sheet.refutations().size();
      }
    }
    terminal.println("\nClaims that hold: " + (claims - refuted) + " of " + claims);
    return refuted == 0;
  }

  private void print(Sheet.Quiz quiz) {
    terminal.println("Question: " + quiz.prompt().text());
    quiz.choices().forEach(choice -> terminal.println("  - " + choice.text()));
    terminal.println("Answer: " + quiz.solution() + ". " + quiz.why().text());
  }

  private void print(Sheet.Flip flip) {
    terminal.println("Switch: " + String.join(" | ", flip.labels()));
    flip.rows()
        .forEach(
            row ->
                terminal.println(
                    "  " + row.get(0) + ": " + String.join(" | ", row.subList(1, row.size()))));
  }
}
