package org.refscope.ui.lesson;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.plan.Refusal;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.ui.bundled.Bundled;

/**
 * Where one of a lesson's streams comes from.
 *
 * @param name what the steps call it
 * @param sample the file name of a built-in sample, or null
 * @param file a video, or null; with neither, the built-in scene
 * @param encoding how the lab codec encodes that source, or null to take it as it is
 */
record Recipe(Line name, @Nullable Line sample, @Nullable Line file, @Nullable Encoding encoding) {
  /** The options of {@code refscope encode}. */
  record Encoding(Line line, int from, int frames, Switches switches) {}

  static Recipe read(Section section) {
    Line name = section.name.with(section.name.text().toLowerCase(Locale.ROOT));
    if (!name.text().matches("[a-z0-9][a-z0-9-]{0,39}")) {
      throw name.mistake(
          "a stream's name is one word of up to 40 letters, digits and hyphens, not "
              + name.quoted());
    }
    Recipe recipe =
        new Recipe(
            name,
            section.one("sample").orElse(null),
            section.one("file").orElse(null),
            section.one("encode").map(Recipe::encodingOf).orElse(null));
    if (recipe.sample != null && recipe.file != null) {
      throw recipe.file.mistake("a stream has a sample or a file, not both");
    }
    if (recipe.sample == null && recipe.file == null && recipe.encoding == null) {
      throw name.mistake(
          "the stream " + name.quoted() + " needs a 'sample', a 'file' or an 'encode' line");
    }
    return recipe;
  }

  /**
   * The video to read, or null for the built-in scene. A file is sought from the lesson's folder.
   */
  @Nullable Path source() {
    if (sample != null) {
      return Bundled.sample(sample.text())
          .orElseThrow(() -> sample.mistake("there is no sample " + sample.quoted()));
    }
    if (file == null) {
      return null;
    }
    try {
      Path typed = file.file().resolveSibling(unquoted(file.text()));
      // A lesson written on Windows should open elsewhere too.
      return Files.exists(typed)
          ? typed
          : file.file().resolveSibling(unquoted(file.text()).replace('\\', '/'));
    } catch (InvalidPathException invalid) {
      throw file.mistake(file.quoted() + " is no file name: " + invalid.getReason());
    }
  }

  private static Encoding encodingOf(Line line) {
    Switches switches = Switches.USUAL;
    int from = 0;
    int frames = Integer.MAX_VALUE;
    // A word processor turns two hyphens into a dash.
    String[] options = (" " + line.text()).split(" (--|[–—])", -1);
    if (!options[0].isBlank()) {
      throw line.mistake(
          "write options as 'refscope encode' takes them, such as --frames 17 --qp 30");
    }
    for (String option : List.of(options).subList(1, options.length)) {
      String[] parts = option.strip().split("[ =]", 2);
      Line value = line.with(unquoted(parts.length < 2 ? "" : parts[1].strip()));
      try {
        switch (parts[0].toLowerCase(Locale.ROOT)) {
          case "from" -> from = value.asCount();
          case "frames" -> frames = value.asCount();
          case "structure" -> switches = switches.withStructure(value.text());
          default ->
              switches =
                  switches.with(
                      line.with(parts[0]).as(Switch.class, "switch of the encoder"), value.text());
        }
      } catch (Refusal refusal) {
        throw line.mistake(refusal.reason());
      }
    }
    return new Encoding(line, from, frames, switches);
  }

  private static String unquoted(String text) {
    return text.replaceAll("^[\"'“‘](.*)[\"'”’]$", "$1");
  }
}
