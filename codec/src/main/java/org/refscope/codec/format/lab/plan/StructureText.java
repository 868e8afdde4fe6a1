package org.refscope.codec.format.lab.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.MarkingCommand;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.file.Purpose;
import org.refscope.codec.format.lab.file.Tools;

/** Reads a structure such as {@code R0[long=0] P4 B2 b1 b3 P5[drop=2]}. See docs/lab.md. */
final class StructureText {
  private static final int MAX_PICTURES = 10_000;
  private static final Pattern GAP = Pattern.compile("[\\s\\h,\\uFEFF]*+");
  private static final Pattern PICTURE =
      Pattern.compile(
          "(BI|[RIPpBbSs])([0-9]{1,7})([<>]?)(?:\\h*+\\[([^\\[\\]]*+)])?(?![^\\s\\h,])");
  private static final Pattern ORDER =
      Pattern.compile("(drop|promote|limit|clear|long)(?:=([0-9]{1,7})(?::([0-9]{1,7}))?)?");

  private StructureText() {}

  static List<Planned> parse(String text) {
    List<Planned> pictures = new ArrayList<>();
    TreeMap<Integer, Integer> levels = new TreeMap<>();
    Matcher gap = GAP.matcher(text);
    Matcher picture = PICTURE.matcher(text);
    for (int at = 0; gap.find(at) && gap.end() < text.length(); at = picture.end()) {
      if (!picture.region(gap.end(), text.length()).lookingAt()) {
        String word =
            text.substring(gap.end(), Math.min(text.length(), gap.end() + 30)).split("\\s", 2)[0];
        throw new Refusal(
            "'"
                + word
                + "' at character "
                + (gap.end() + 1)
                + " of the structure is no picture: write R, I, P, p, B, b, BI, S or s,"
                + " a display number, and perhaps commands in square brackets",
            pictures.size());
      }
      if (pictures.size() == MAX_PICTURES) {
        throw new Refusal("a structure may have at most " + MAX_PICTURES + " pictures");
      }
      try {
        pictures.add(pictureOf(picture, levels));
      } catch (Refusal refusal) {
        throw new Refusal(refusal.reason(), pictures.size());
      }
    }
    if (pictures.isEmpty()) {
      throw new Refusal("the structure is empty");
    }
    return List.copyOf(pictures);
  }

  /**
   * A picture between two earlier ones is a level above both; {@code levels} has those by display.
   */
  private static Planned pictureOf(Matcher found, NavigableMap<Integer, Integer> levels) {
    String letter = found.group(1);
    if (!found.group(3).isEmpty() && !letter.equals("s")) {
      throw new Refusal(found.group() + ": only a B-skipped picture, s, takes < or >");
    }
    Kind kind =
        switch (letter) {
          case "R" -> Kind.REFRESH;
          case "S" -> Kind.SKIPPED;
          case "s" -> found.group(3).equals(">") ? Kind.B_SKIPPED_AFTER : Kind.B_SKIPPED_BEFORE;
          default -> Kind.valueOf(letter.toUpperCase(Locale.ROOT));
        };
    boolean reference = letter.matches("[RIPBS]");
    int display = Integer.parseInt(found.group(2));
    Map.Entry<Integer, Integer> after = levels.higherEntry(display);
    Map.Entry<Integer, Integer> before = levels.lowerEntry(display);
    int level = reference ? 0 : 1;
    if (after != null && kind != Kind.REFRESH) {
      level =
          Math.min(
              PictureHeader.MAX_LEVEL,
              1 + Math.max(after.getValue(), before == null ? 0 : before.getValue()));
    }
    if (reference) {
      levels.put(display, level);
    }
    List<String> words =
        Stream.of(
                Objects.requireNonNullElse(found.group(4), "")
                    .replaceAll("\\h+", " ")
                    .replaceAll(" ?([=:]) ?", "$1")
                    .split("[\\s\\h,;]+", -1))
            .filter(word -> !word.isEmpty())
            .toList();
    List<Planned.Order> orders = new ArrayList<>();
    Tools.KeyReference from = null;
    for (String word : words) {
      switch (word.toLowerCase(Locale.ROOT)) {
        case "from=base" -> from = Tools.KeyReference.BASE;
        case "from=enhanced" -> from = Tools.KeyReference.ENHANCED;
        default -> orders.add(orderOf(word, letter + display));
      }
    }
    return new Planned(
        kind,
        reference,
        display,
        level,
        List.copyOf(orders),
        new Planned.Hints(Purpose.PLAIN, 0, 0, List.of(), from));
  }

  private static Planned.Order orderOf(String word, String picture) {
    Matcher order = ORDER.matcher(word.toLowerCase(Locale.ROOT));
    boolean known = order.matches();
    int[] numbers =
        known
            ? Stream.of(order.group(2), order.group(3))
                .filter(Objects::nonNull)
                .mapToInt(Integer::parseInt)
                .toArray()
            : new int[0];
    return switch (known ? order.group(1) + "/" + numbers.length : "") {
      case "drop/1" -> new Planned.Order(MarkingCommand.Operation.DROP_SHORT_TERM, numbers[0], 0);
      case "promote/2" ->
          new Planned.Order(MarkingCommand.Operation.MAKE_LONG_TERM, numbers[0], numbers[1]);
      case "limit/1" -> new Planned.Order(MarkingCommand.Operation.LIMIT_INDICES, 0, numbers[0]);
      case "clear/0" -> new Planned.Order(MarkingCommand.Operation.DROP_ALL, 0, 0);
      case "long/1" -> new Planned.Order(MarkingCommand.Operation.STORE_LONG_TERM, 0, numbers[0]);
      default ->
          throw new Refusal(
              picture
                  + ": '"
                  + word
                  + "' is no marking command; these are drop=PICTURE, promote=PICTURE:INDEX, limit=COUNT, clear and long=INDEX, and a key picture may say from=base or from=enhanced");
    };
  }
}
