package org.refscope.codec.play.subtitles;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.model.Caption;

/** Reads the cues of a SubRip, WebVTT, ASS or SSA text. Its content tells which it is. */
final class Script {
  private static final String TIME = "(?:\\d{1,4}:)?\\d{1,2}:\\d{1,2}(?:[,.:]\\d{1,9})?";
  private static final Pattern TIME_PARTS =
      Pattern.compile("(?:(\\d{1,4}):)?(\\d{1,2}):(\\d{1,2})(?:[,.:](\\d{1,9}))?");

  /** Editors turn the arrow's hyphens into a dash. */
  private static final Pattern TIMING =
      Pattern.compile("\\h*+(" + TIME + ")\\h*+[-–—]{1,3} ?>\\h*+(" + TIME + ")(\\h.*+)?");

  private static final Pattern LIKE_TIMING = Pattern.compile("\\h*+-?\\d++:\\S++\\h*+-->.*+");
  private static final Pattern COUNTER = Pattern.compile("\\h*+\\d++\\h*+");
  private static final List<String> USUAL_COLUMNS =
      AssMarkup.columnsOf("Layer,Start,End,Style,Name,MarginL,MarginR,MarginV,Effect,Text");

  final Cues cues = new Cues();
  private final List<String> lines;
  private int firstBadLine;
  private int badCount;

  Script(List<String> lines) {
    this.lines = lines;
    boolean timed = lines.stream().anyMatch(line -> TIMING.matcher(line).matches());
    if (timed) {
      readBlocks();
    } else {
      readEvents();
    }
  }

  /** What was left out, if anything was. */
  Optional<String> trouble() {
    if (cues.isFull()) {
      return Optional.of("the cues past " + Cues.LIMITS + " are left out");
    }
    String others = badCount > 1 ? ", with " + (badCount - 1) + " more like it" : "";
    return badCount == 0
        ? Optional.empty()
        : Optional.of(
            "the cue at line "
                + firstBadLine
                + " has no valid start and end, and is left out"
                + others);
  }

  private void readBlocks() {
    boolean webVtt =
        lines.stream()
            .filter(line -> !line.isBlank())
            .findFirst()
            .orElse("")
            .strip()
            .startsWith("WEBVTT");
    int[] timings =
        IntStream.range(0, lines.size())
            .filter(
                at ->
                    TIMING.matcher(lines.get(at)).matches()
                        || LIKE_TIMING.matcher(lines.get(at)).matches())
            .toArray();
    for (int i = 0; i < timings.length && !cues.isFull(); i++) {
      boolean last = i + 1 == timings.length;
      List<String> block = lines.subList(timings[i] + 1, last ? lines.size() : timings[i + 1]);
      Matcher timing = TIMING.matcher(lines.get(timings[i]));
      if (timing.matches()) {
        String settings = Objects.requireNonNullElse(timing.group(3), "");
        add(
            timings[i],
            timing.group(1),
            timing.group(2),
            webVtt
                ? TagMarkup.ofWebVtt(
                    joined(block.stream().takeWhile(line -> !line.isBlank())), settings)
                : TagMarkup.ofSubRip(joined((last ? block : withoutCounter(block)).stream())));
      } else {
        noteBad(timings[i]);
      }
    }
  }

  /** SubRip's text may hold blank lines, so it runs up to the next cue's number. */
  private static List<String> withoutCounter(List<String> block) {
    int last = block.size() - 1;
    while (last > 0 && block.get(last).isBlank()) {
      last--;
    }
    boolean standsApart = last > 0 && (last == block.size() - 1 || block.get(last - 1).isBlank());
    return standsApart && COUNTER.matcher(block.get(last)).matches()
        ? block.subList(0, last)
        : block;
  }

  private static String joined(Stream<String> text) {
    return text.filter(line -> !line.isBlank())
        .map(String::strip)
        .collect(Collectors.joining("\n"));
  }

  private void readEvents() {
    AssMarkup markup = new AssMarkup(true);
    List<String> columns = USUAL_COLUMNS;
    for (int at = 0; at < lines.size() && !cues.isFull(); at++) {
      markup.learn(lines.get(at));
      columns =
          AssMarkup.after("Format", lines.get(at))
              .map(AssMarkup::columnsOf)
              .filter(names -> names.containsAll(List.of("start", "end", "text")))
              .orElse(columns);
      Optional<String> event = AssMarkup.after("Dialogue", lines.get(at));
      if (event.isPresent()) {
        readEvent(at, event.get(), columns, markup);
      }
    }
  }

  private void readEvent(int at, String event, List<String> columns, AssMarkup markup) {
    String[] values = event.split(",", columns.size());
    if (values.length < columns.size()) {
      noteBad(at);
      return;
    }
    int style = columns.indexOf("style");
    add(
        at,
        values[columns.indexOf("start")],
        values[columns.indexOf("end")],
        markup.captionOf(style < 0 ? "" : values[style], values[columns.indexOf("text")]));
  }

  private void add(int at, String start, String end, Optional<Caption> caption) {
    long startUs = microsecondsOf(start);
    long endUs = microsecondsOf(end);
    if (startUs < 0 || endUs < startUs) {
      noteBad(at);
    } else {
      caption.ifPresent(shown -> cues.add(new Cue(startUs, endUs, shown)));
    }
  }

  private void noteBad(int at) {
    if (badCount++ == 0) {
      firstBadLine = at + 1;
    }
  }

  /** Negative if it is no time. */
  private static long microsecondsOf(String time) {
    Matcher parts = TIME_PARTS.matcher(time.strip());
    if (!parts.matches()) {
      return -1;
    }
    long hours = parts.group(1) == null ? 0 : Long.parseLong(parts.group(1));
    long seconds =
        3600 * hours + 60 * Long.parseLong(parts.group(2)) + Long.parseLong(parts.group(3));
    double fraction = parts.group(4) == null ? 0 : Double.parseDouble("0." + parts.group(4));
    return 1_000_000 * seconds + Math.round(1e6 * fraction);
  }
}
