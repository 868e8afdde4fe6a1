package org.refscope.app.command;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.export.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints what a file holds. */
@Command(name = "info", description = "Prints the codec, size, counts and rates.")
final class InfoCommand extends StreamCommand {
  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "The output format (default: text).")
  private TextOrJson format = TextOrJson.TEXT;

  InfoCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(VideoStream stream) {
    Map<String, @Nullable Object> fields = fields(stream, wholeIndex(stream));
    if (format == TextOrJson.JSON) {
      terminal.println(Json.of(fields));
    } else {
      fields.forEach(
          (name, value) ->
              terminal.println(
                  String.format(
                      Locale.ROOT, "%-16s %s", name, value == null ? "not stated" : value)));
    }
  }

  private static Map<String, @Nullable Object> fields(VideoStream stream, StreamIndex index) {
    SequenceInfo sequence = stream.sequence();
    FrameFormat shape = sequence.format();
    double aspect = shape.appearance().within(stream.track().appearance()).sampleAspect();
    double seconds = index.durationUs() / 1e6;
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("container", stream.track().container());
    fields.put("codec", stream.track().codec());
    fields.put("profile", sequence.profile().isEmpty() ? null : sequence.profile());
    fields.put("level", sequence.level().isEmpty() ? null : sequence.level());
    fields.put("depth", stream.depth().label());
    fields.put("width", shape.crop().width());
    fields.put("height", shape.crop().height());
    fields.put("chroma", shape.chroma().label());
    fields.put("bitDepth", shape.lumaBits());
    fields.put("sampleAspect", aspect > 0 ? rounded(aspect) : null);
    fields.put("rotation", stream.track().rotationDegrees());
    fields.put("frames", index.frameCount());
    fields.put("pictures", index.pictureCount());
    fields.put(
        "frameRate", stream.framesPerSecond() > 0 ? rounded(stream.framesPerSecond()) : null);
    fields.put("durationSeconds", stream.hasTiming() ? rounded(seconds) : null);
    fields.put(
        "bitRate",
        stream.hasTiming() && seconds > 0 ? Math.round(8 * index.totalBytes() / seconds) : null);
    fields.put("sound", stream.track().hasSound());
    fields.put("track", stream.track().stream());
    fields.put("videoTracks", stream.track().videoStreams());
    fields.put("damagedPictures", index.damagedPictures().size());
    return fields;
  }

  private static Double rounded(double value) {
    return Math.round(value * 1000) / 1000.0;
  }
}
