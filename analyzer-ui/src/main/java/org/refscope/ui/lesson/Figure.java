package org.refscope.ui.lesson;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A question to the analysis, such as {@code bytes of first P in plain}, or two of them compared.
 */
interface Figure {
  Pattern TERM = Pattern.compile("(\\S+)(.*?)(?: of (.+?))?(?: in (\\S+))?");
  int MAX_LENGTH = 400;

  Value of(Subject subject);

  /** {@code streams} are the names that may follow {@code in}. */
  static Figure read(Line line, Set<String> streams) {
    if (line.text().length() > MAX_LENGTH) {
      throw line.mistake("a figure has at most " + MAX_LENGTH + " characters");
    }
    Line plain = line.with(String.join(" ", line.words()));
    for (String operator : List.of("/", " vs ")) {
      if (plain.text().contains(operator)) {
        List<Line> sides = plain.halves(operator, "FIGURE " + operator.strip() + " FIGURE");
        Figure left = readTerm(sides.get(0), streams);
        Figure right = readTerm(sides.get(1), streams);
        return operator.equals("/")
            ? subject -> left.of(subject).over(right.of(subject))
            : subject -> left.of(subject).against(right.of(subject));
      }
    }
    return readTerm(plain, streams);
  }

  /** The name of one of {@code streams}. */
  static String readStream(Line line, Set<String> streams) {
    String name = line.text().toLowerCase(Locale.ROOT);
    if (!streams.contains(name)) {
      throw line.mistake(
          "there is no stream " + line.quoted() + "; these are " + String.join(", ", streams));
    }
    return name;
  }

  private static Figure readTerm(Line line, Set<String> streams) {
    if (line.text().matches("-?[0-9]{1,12}(\\.[0-9]{1,6})?%?")) {
      Value constant = new Value(Double.parseDouble(line.text().replace("%", "")), line.text());
      return subject -> constant;
    }
    Matcher term = TERM.matcher(line.text());
    if (!term.matches()) {
      throw line.mistake("a figure is empty");
    }
    Fact fact = line.with(term.group(1)).as(Fact.class, "figure");
    Line argument = line.with(term.group(2));
    fact.check(argument);
    PictureQuery picture =
        PictureQuery.read(line.with(Objects.requireNonNullElse(term.group(3), "this")));
    Optional<String> stream =
        Optional.ofNullable(term.group(4)).map(name -> readStream(line.with(name), streams));
    return subject -> {
      Subject seen = stream.map(subject::in).orElse(subject);
      return fact.of(seen, picture.find(seen), argument);
    };
  }
}
