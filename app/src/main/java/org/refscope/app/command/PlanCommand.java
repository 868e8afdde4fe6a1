package org.refscope.app.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.Plan;
import org.refscope.codec.play.Planner;
import org.refscope.codec.play.Steering;
import org.refscope.codec.play.UnitMap;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.explain.PlanSentences;
import org.refscope.ui.export.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints what trick play would show and decode. */
@Command(
    description = "Prints which frames trick play shows, and which pictures it decodes for them.")
final class PlanCommand extends StreamCommand {
  @Option(
      names = "--speed",
      required = true,
      paramLabel = "S",
      description = "From 1/16 to 64, such as 4, 0.5 or 1/8; negative for reverse.")
  private String speedText;

  @Option(
      names = "--from",
      paramLabel = "N",
      converter = Count.class,
      description = "The frame to start at (default: the first, or in reverse the last).")
  private @Nullable Integer from;

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "The output format (default: text).")
  private TextOrJson format = TextOrJson.TEXT;

  private double speed;

  PlanCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void checkUsage() {
    Matcher number = Pattern.compile("([-+]?\\d*\\.?\\d+)(?:/(\\d+))?x?").matcher(speedText);
    speed =
        number.matches()
            ? Double.parseDouble(number.group(1))
                / Double.parseDouble(Objects.requireNonNullElse(number.group(2), "1"))
            : 0;
    if (!Planner.isSpeed(speed)) {
      throw wrongUsage(
          "--speed takes a number from 1/16 to 64, or its negative, not '" + speedText + "'");
    }
  }

  @Override
  void run(VideoStream stream) {
    StreamIndex index = wholeIndex(stream);
    int start = Objects.requireNonNullElse(from, speed < 0 ? index.frameCount() - 1 : 0);
    requireFrame(stream, start);
    Plan plan = new Planner(index, speed, Density.ALL).planFrom(start);
    OptionalLong measured;
    try (Progress progress = terminal.progress("Playing")) {
      measured = Steering.bytesMeasured(stream, plan.shown(), progress::set);
    }
    List<UnitMap> units =
        Stream.iterate(
                UnitMap.of(index, 0),
                Objects::nonNull,
                unit ->
                    unit.endPicture() < index.pictureCount()
                        ? UnitMap.of(index, unit.endPicture())
                        : null)
            .toList();
    if (format == TextOrJson.JSON) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("speed", speed);
      fields.put("shown", plan.shown());
      fields.put("decoded", plan.decoded());
      fields.put("bytesRead", plan.bytesRead(index));
      measured.ifPresent(bytes -> fields.put("bytesMeasured", bytes));
      fields.put("units", units.stream().map(unit -> fieldsOf(index, unit)).toList());
      terminal.println(Json.of(fields));
      return;
    }
    terminal.println(
        "At "
            + PlanSentences.speed(speed)
            + " from frame "
            + start
            + ", the player shows "
            + plan.shown().size()
            + " frames and "
            + PlanSentences.cost(plan.costWithin(index, 0, index.pictureCount()))
            + " ("
            + plan.bytesRead(index)
            + ").");
    measured.ifPresent(
        bytes ->
            terminal.println(
                "Such a play was run, and read "
                    + bytes
                    + " of the file's "
                    + stream.file().toFile().length()
                    + " bytes."));
    for (UnitMap unit : units) {
      terminal.println(
          String.join(" ", PlanSentences.unit(unit, index))
              + " It "
              + PlanSentences.cost(plan.costWithin(index, unit.firstPicture(), unit.endPicture()))
              + ".");
    }
  }

  private static Map<String, @Nullable Object> fieldsOf(StreamIndex index, UnitMap unit) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("firstPicture", unit.firstPicture());
    fields.put("open", unit.open());
    fields.put("jumpFrame", unit.jumpFrame() == StreamIndex.NOT_SHOWN ? null : unit.jumpFrame());
    fields.put(
        "kinds",
        IntStream.range(unit.firstPicture(), unit.endPicture())
            .mapToObj(number -> index.picture(number).kind())
            .toList());
    fields.put(
        "stills",
        unit.stills().stream()
            .map(still -> List.of(still.firstPicture(), still.lastPicture()))
            .toList());
    return fields;
  }
}
