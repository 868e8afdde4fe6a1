package org.refscope.app.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.ColourNames;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.Track;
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
    Track track = stream.track();
    Appearance look = shape.appearance().within(track.appearance());
    double aspect = look.sampleAspect();
    Area drawn = track.presentation().drawnArea(shape);
    double seconds = index.durationUs() / 1e6;
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("container", track.container());
    fields.put("codec", track.codec());
    fields.put("codecTag", track.codecTag().isEmpty() ? null : track.codecTag());
    fields.put("profile", sequence.profile().isEmpty() ? null : sequence.profile());
    fields.put("level", sequence.level().isEmpty() ? null : sequence.level());
    fields.put("depth", stream.depth().label());
    fields.put("width", shape.crop().width());
    fields.put("height", shape.crop().height());
    fields.put("chroma", shape.chroma().label());
    fields.put("bitDepth", shape.lumaBits());
    fields.put("primaries", ColourNames.primaries(look));
    fields.put("transfer", ColourNames.transfer(look));
    fields.put("matrix", ColourNames.matrix(look));
    fields.put("range", ColourNames.range(look));
    fields.put("sampleAspect", aspect > 0 ? rounded(aspect) : null);
    fields.put(
        "displayCrop",
        drawn.equals(shape.crop())
            ? null
            : List.of(
                drawn.x() - shape.crop().x(),
                drawn.y() - shape.crop().y(),
                drawn.width(),
                drawn.height()));
    fields.put("mirrored", track.presentation().mirrored());
    fields.put("rotation", track.rotationDegrees());
    fields.put("frames", index.frameCount());
    fields.put("pictures", index.pictureCount());
    fields.put(
        "frameRate", stream.framesPerSecond() > 0 ? rounded(stream.framesPerSecond()) : null);
    fields.put("durationSeconds", stream.hasTiming() ? rounded(seconds) : null);
    fields.put(
        "bitRate",
        stream.hasTiming() && seconds > 0 ? Math.round(8 * index.totalBytes() / seconds) : null);
    fields.put("sound", track.hasSound());
    fields.put("track", track.stream());
    fields.put("videoTracks", track.videoStreams());
    fields.put("soundTracks", track.streams().sound());
    fields.put("subtitleTracks", track.streams().subtitles());
    fields.put("damagedPictures", index.damagedPictures().size());
    return fields;
  }

  private static Double rounded(double value) {
    return Math.round(value * 1000) / 1000.0;
  }
}
