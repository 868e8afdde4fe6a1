package org.refscope.ui.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A heading in square brackets, with the settings and paragraphs under it. */
final class Section {
  /** What a section is about, and the settings that it takes. */
  enum Kind {
    HEAD("title about"),
    STREAM("sample file encode"),
    STEP(
        "open picture show overlays order speed layers buffer block highlight hide lose start claim ask answer option look why flip compare");

    private final String keys;

    Kind(String keys) {
      this.keys = keys;
    }

    private boolean takes(String key) {
      return List.of(keys.split(" ", -1)).contains(key);
    }
  }

  private static final Pattern HEADING = Pattern.compile("(?i)\\[\\s*(stream|step)\\b:?(.*)]");
  private static final Pattern SETTING = Pattern.compile("([A-Za-z]++) *+:(.*)");

  final Kind kind;
  final Line name;
  final List<Line> paragraphs = new ArrayList<>();
  private final Map<String, List<Line>> settings = new HashMap<>();

  /** The list whose last line the next line may carry on; null after a blank line. */
  private @Nullable List<Line> open;

  private int settingIndent;

  private Section(Kind kind, Line name) {
    this.kind = kind;
    this.name = name;
  }

  /** Splits a lesson's text. The first section is what stands before any heading. */
  static List<Section> split(Path file, String text) {
    List<Section> sections =
        new ArrayList<>(List.of(new Section(Kind.HEAD, new Line(file, 1, ""))));
    int number = 0;
    for (String raw : text.lines().toList()) {
      String plain = raw.replaceAll("\\h", " ");
      Line line = new Line(file, ++number, plain.strip());
      Matcher heading = HEADING.matcher(line.text());
      if (heading.matches() && !heading.group(2).isBlank()) {
        sections.add(
            new Section(
                line.with(heading.group(1)).as(Kind.class, "section"),
                line.with(heading.group(2))));
      } else if (line.text().startsWith("[")) {
        throw line.mistake("a heading is [stream NAME] or [step TITLE], not " + line.quoted());
      } else if (!line.text().startsWith("#")) {
        sections.get(sections.size() - 1).add(line, plain.length() - plain.stripLeading().length());
      }
    }
    return sections;
  }

  List<Line> all(String key) {
    return settings.getOrDefault(key, List.of());
  }

  Optional<Line> one(String key) {
    if (all(key).size() > 1) {
      throw all(key)
          .get(1)
          .mistake("'" + key + "' is set twice; first on line " + all(key).get(0).number());
    }
    return all(key).stream().findFirst();
  }

  private void add(Line line, int indent) {
    Matcher setting = SETTING.matcher(line.text());
    String key = setting.matches() ? setting.group(1).toLowerCase(Locale.ROOT) : "";
    boolean inParagraph = open != null && settingIndent < 0;
    if (line.text().isEmpty()) {
      open = null;
    } else if (kind.takes(key)) {
      if (setting.group(2).isBlank()) {
        throw line.mistake("'" + key + "' has no value");
      }
      open = settings.computeIfAbsent(key, unused -> new ArrayList<>());
      open.add(line.with(setting.group(2)));
      settingIndent = indent;
    } else if (open != null && (inParagraph || indent > settingIndent)) {
      Line begun = open.remove(open.size() - 1);
      open.add(begun.with(begun.text() + (inParagraph ? "\n" : " ") + line.text()));
    } else if (kind != Kind.STEP || (!key.isEmpty() && line.text().startsWith(key))) {
      throw line.mistake(
          (key.isEmpty() ? line.quoted() : "'" + key + "'")
              + " is no setting here; these are "
              + kind.keys.replace(" ", ", "));
    } else {
      paragraphs.add(line);
      open = paragraphs;
      settingIndent = -1;
    }
  }
}
