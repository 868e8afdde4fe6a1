package org.refscope.codec.format.lab.plan;

import java.util.List;
import java.util.Locale;
import org.refscope.codec.model.Words;

/** The encoder's settings, under the names that the command line gives them. */
public enum Switch {
  QP(0, "The quantiser: higher is coarser", 27, 0, 51),
  REFRESH_INTERVAL(
      0, "Frames from one refresh picture to the next; 0 for only the first", 160, 0, 1_000_000),
  B_FRAMES(0, "The most B pictures in a row", 7, 0, 7),
  PATTERN(
      0,
      "Whether P pictures move to the scene changes, or stay on their grid",
      "adaptive",
      "fixed"),
  REFERENCES(
      0, "Room in the buffer; 0 for what the pattern needs, or 4 with a structure", 0, 0, 16),
  REFRESH(1, "when a refresh picture empties the buffer", "deferred", "instant"),
  ORDER_CODING(1, "what a coded display number is relative to", "anchored", "absolute", "previous"),
  MAP(2, "a map before each random access unit", "on", "off"),
  STILL(2, "skipped pictures where nothing moves", "on", "gradual", "off"),
  BI(
      2,
      "BI pictures: on is the pattern b BI b P, for play at twice the speed; leading puts them before each refresh picture, for jumps",
      "off",
      "on",
      "leading"),
  LEADING_BI(
      2,
      "with --bi leading, how many BI pictures are displayed directly before a refresh picture",
      2,
      0,
      7),
  PAD_TO(2, "pad skipped pictures up to this many kbit/s; 0 for no padding", 0, 0, 1_000_000),
  LAYERS(3, "2 adds an enhancement layer", "1", "2"),
  KEY_REFERENCE(3, "what key pictures are predicted from", "base", "enhanced"),
  NUMBERING(3, "whether a key picture's two representations share a number", "shared", "separate"),
  SCENE_MEMORY(4, "keep each scene's first picture as long-term", "on", "off"),
  LONG_TERM_CAP(4, "the most long-term pictures", 4, 1, 8),
  DIRECT(
      4,
      "whether direct mode scales vectors to long-term pictures",
      "long-term-aware",
      "always-scale"),
  RECONSTRUCTION_VECTORS(5, "merge-not-skip blocks pass on a searched vector", "on", "off");

  private final int idea;
  private final String help;

  /**
   * The words that it takes, the default first, with spaces between; empty if it takes a number.
   */
  private final String words;

  private final String usual;
  private final int min;
  private final int max;

  Switch(int idea, String help, String... words) {
    this.idea = idea;
    this.help = help;
    this.words = String.join(" ", words);
    usual = words[0];
    min = 0;
    max = 0;
  }

  Switch(int idea, String help, int usual, int min, int max) {
    this.idea = idea;
    this.help = help;
    this.usual = String.valueOf(usual);
    this.min = min;
    this.max = max;
    words = "";
  }

  /** Such as "scene-memory". */
  public String label() {
    return Words.hyphenated(this);
  }

  public String help() {
    return idea == 0 ? help : "Idea " + idea + ": " + help;
  }

  /** The number of the idea that it belongs to; 0 for none. */
  public int idea() {
    return idea;
  }

  public String usual() {
    return usual;
  }

  /** The words that it takes; none if it takes a number. */
  public List<String> choices() {
    return words.isEmpty() ? List.of() : List.of(words.split(" ", -1));
  }

  /** The value in its plain form; throws {@link Refusal} if the switch does not take it. */
  String checked(String typed) {
    String value = typed.strip().toLowerCase(Locale.ROOT);
    boolean inRange =
        value.matches("[0-9]{1,9}")
            && Integer.parseInt(value) >= min
            && Integer.parseInt(value) <= max;
    if (words.isEmpty() ? inRange : choices().contains(value)) {
      return value;
    }
    throw new Refusal(
        "--"
            + label()
            + " takes "
            + (words.isEmpty()
                ? "a whole number from " + min + " to " + max
                : String.join(" or ", choices()))
            + ", not '"
            + typed
            + "'");
  }
}
