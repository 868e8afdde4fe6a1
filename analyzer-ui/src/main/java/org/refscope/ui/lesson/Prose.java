package org.refscope.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A paragraph in which {@code {figures}} are filled in, and {@code *terms*} stand out. */
final class Prose {
  private static final Pattern MARKED = Pattern.compile("\\{([^{}]*+)}|\\*([^*{}]++)\\*|[{}]");

  private final List<Function<Subject, Passage.Span>> parts = new ArrayList<>();

  Prose(Line line, Set<String> streams) {
    Matcher marked = MARKED.matcher(line.text());
    int done = 0;
    while (marked.find()) {
      add(line.text().substring(done, marked.start()), Passage.Look.PLAIN);
      if (marked.group(1) != null) {
        Figure figure = Figure.read(line.at(marked.start()).with(marked.group(1)), streams);
        parts.add(subject -> new Passage.Span(figure.of(subject).text(), Passage.Look.FIGURE));
      } else if (marked.group(2) != null) {
        add(marked.group(2), Passage.Look.TERM);
      } else {
        throw line.at(marked.start())
            .mistake(
                "a '"
                    + marked.group()
                    + "' has no partner, at "
                    + line.with(line.text().substring(marked.start())).quoted());
      }
      done = marked.end();
    }
    add(line.text().substring(done), Passage.Look.PLAIN);
  }

  Passage fill(Subject subject) {
    return new Passage(parts.stream().map(part -> part.apply(subject)).toList());
  }

  private void add(String text, Passage.Look look) {
    if (!text.isEmpty()) {
      parts.add(subject -> new Passage.Span(text.replace('\n', ' '), look));
    }
  }
}
