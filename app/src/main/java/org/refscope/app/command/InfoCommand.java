package org.refscope.app.command;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.ColourNames;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Contents;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.HdrMetadata;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.SoundTrack;
import org.refscope.codec.model.SubtitleTrack;
import org.refscope.codec.model.Track;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.summary.BitRates;
import org.refscope.codec.study.summary.GopStructure;
import org.refscope.codec.study.summary.StatedHdr;
import org.refscope.ui.export.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints what a file holds. */
@Command(description = "Prints the codec, size, counts and rates.")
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
    // These come from the first picture, and so are read while the index is being built.
    HdrMetadata hdr = StatedHdr.of(stream).inForce();
    List<String> texts = stream.encoderTexts();
    Map<String, @Nullable Object> fields = fields(stream, wholeIndex(stream), hdr, texts);
    if (format == TextOrJson.JSON) {
      terminal.println(Json.of(fields));
    } else {
      fields.forEach(this::print);
    }
  }

  /** An object's fields, and the items of a list of objects or texts, each get a line. */
  private void print(String name, @Nullable Object value) {
    if (value instanceof Map<?, ?> parts) {
      parts.forEach((key, part) -> print(name + "." + key, part));
    } else if (value instanceof List<?> items
        && items.stream().anyMatch(item -> !(item instanceof Number))) {
      items.forEach(item -> print(name, item instanceof Map<?, ?> parts ? inOneLine(parts) : item));
    } else {
      terminal.println(
          String.format(Locale.ROOT, "%-16s %s", name, value == null ? "not stated" : value));
    }
  }

  private static String inOneLine(Map<?, ?> parts) {
    return parts.values().stream()
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .collect(Collectors.joining(", "));
  }

  private static Map<String, @Nullable Object> fields(
      VideoStream stream, StreamIndex index, HdrMetadata hdr, List<String> texts) {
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
    fields.put("masteringDisplay", hdr.display().map(InfoCommand::fieldsOf).orElse(null));
    fields.put("maxCll", hdr.light().map(HdrMetadata.ContentLight::maxNits).orElse(null));
    fields.put(
        "maxFall", hdr.light().map(HdrMetadata.ContentLight::maxFrameAverageNits).orElse(null));
    fields.put("sampleAspect", aspect > 0 ? rounded(aspect) : null);
    fields.put(
        "displayCrop",
        drawn.width() == shape.crop().width() && drawn.height() == shape.crop().height()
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
    fields.put("bitRate", BitRates.mean(stream).orElse(null));
    fields.put("peakBitRate", BitRates.peak(stream).orElse(null));
    fields.put("sound", track.hasSound());
    fields.put("track", track.stream());
    fields.put(
        "ssrc",
        stream
            .capture()
            .flatMap(capture -> capture.reception().ssrc().stream().boxed().findFirst())
            .orElse(null));
    fields.put("videoTracks", track.videoStreams());
    fields.put("soundTracks", track.streams().sound().stream().map(SoundTrack::stream).toList());
    fields.put("defaultSoundTrack", track.defaultSound().map(SoundTrack::stream).orElse(null));
    fields.put(
        "subtitleTracks", track.streams().subtitles().stream().map(SubtitleTrack::stream).toList());
    fields.put("damagedPictures", index.damagedPictures().size());
    Contents contents = stream.contents();
    fields.put("tracks", contents.tracks().stream().map(InfoCommand::fieldsOf).toList());
    fields.put("gop", fieldsOf(GopStructure.of(index)));
    fields.put("containerEncoder", stated(contents.encoder()));
    fields.put("trackEncoder", stated(contents.encoderOf(track.stream())));
    fields.put("encoderTexts", texts.isEmpty() ? null : texts);
    return fields;
  }

  private static Map<String, @Nullable Object> fieldsOf(Contents.Entry track) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("stream", track.stream());
    fields.put("kind", track.kind());
    fields.put("codec", track.codec());
    fields.put("format", stated(track.format()));
    fields.put("language", stated(track.language()));
    return fields;
  }

  private static Map<String, @Nullable Object> fieldsOf(GopStructure gop) {
    IntSummaryStatistics lengths = gop.lengthRange();
    boolean any = lengths.getCount() > 0;
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("count", gop.lengths().size());
    fields.put("shortest", any ? lengths.getMin() : null);
    fields.put("longest", any ? lengths.getMax() : null);
    fields.put("mean", any ? rounded(lengths.getAverage()) : null);
    fields.put("withLeading", gop.withLeadingPictures());
    Map<String, Integer> types = new LinkedHashMap<>();
    for (PictureType type : PictureType.values()) {
      types.put(type.name(), gop.types().getOrDefault(type, 0));
    }
    fields.put("types", types);
    fields.put("longestBRun", gop.longestBRun());
    fields.put("firstPattern", stated(gop.firstPattern()));
    return fields;
  }

  private static Map<String, @Nullable Object> fieldsOf(HdrMetadata.MasteringDisplay display) {
    DoubleUnaryOperator fine = value -> Math.rint(value * 100_000) / 100_000;
    Function<HdrMetadata.Point, List<Double>> pair =
        point -> List.of(fine.applyAsDouble(point.x()), fine.applyAsDouble(point.y()));
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("red", pair.apply(display.red()));
    fields.put("green", pair.apply(display.green()));
    fields.put("blue", pair.apply(display.blue()));
    fields.put("white", pair.apply(display.white()));
    fields.put("minNits", fine.applyAsDouble(display.minNits()));
    fields.put("maxNits", fine.applyAsDouble(display.maxNits()));
    return fields;
  }

  private static @Nullable String stated(String text) {
    return text.isEmpty() ? null : text;
  }

  private static Double rounded(double value) {
    return Math.round(value * 1000) / 1000.0;
  }
}
