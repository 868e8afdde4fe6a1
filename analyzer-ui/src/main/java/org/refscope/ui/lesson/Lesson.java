package org.refscope.ui.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A lesson file, read and found free of mistakes as far as that can be told without its streams.
 */
public final class Lesson {
  private static final int MAX_STEPS = 100;
  private static final int MAX_STREAMS = 20;

  private final Path file;
  private final String title;
  private final String about;
  private final Optional<String> caveat;
  private final Map<String, Recipe> recipes = new LinkedHashMap<>();
  private final List<Step> steps = new ArrayList<>();

  /** Throws {@link InputException} with the line of the first mistake. */
  Lesson(Path file, TypedText typed) {
    caveat = typed.caveat();
    this.file = file;
    List<Section> sections = Section.split(file, typed.text());
    Section head = sections.get(0);
    title =
        head.one("title")
            .orElseThrow(() -> head.name.mistake("a lesson starts with a 'title' line"))
            .text();
    about = head.one("about").map(Line::text).orElse("");
    sections.stream()
        .filter(section -> section.kind == Section.Kind.STREAM)
        .map(Recipe::read)
        .forEach(this::addStream);
    sections.stream().filter(section -> section.kind == Section.Kind.STEP).forEach(this::addStep);
    if (steps.isEmpty()) {
      throw sections.get(sections.size() - 1).name.mistake("the lesson has no [step TITLE]");
    }
  }

  public Path file() {
    return file;
  }

  public String title() {
    return title;
  }

  public String about() {
    return about;
  }

  /** What the user should know of how the file was read. */
  public Optional<String> caveat() {
    return caveat;
  }

  public int stepCount() {
    return steps.size();
  }

  public String stepTitle(int step) {
    return steps.get(step).title();
  }

  /** Starts to work the lesson through; the caller closes the result. */
  public Course open() {
    return new Course(List.copyOf(steps), new Specimens(recipes));
  }

  private void addStream(Recipe recipe) {
    if (recipes.put(recipe.name().text(), recipe) != null) {
      throw recipe.name().mistake("there are two streams named " + recipe.name().quoted());
    }
    if (recipes.size() > MAX_STREAMS) {
      throw recipe.name().mistake("a lesson has at most " + MAX_STREAMS + " streams");
    }
  }

  private void addStep(Section section) {
    if (recipes.isEmpty() || steps.size() == MAX_STEPS) {
      throw section.name.mistake(
          recipes.isEmpty()
              ? "the lesson has no [stream NAME] for this step to show"
              : "a lesson has at most " + MAX_STEPS + " steps");
    }
    String usual =
        steps.isEmpty()
            ? recipes.keySet().iterator().next()
            : steps.get(steps.size() - 1).sides().get(0).stream();
    steps.add(Step.read(section, recipes.keySet(), usual));
  }
}
