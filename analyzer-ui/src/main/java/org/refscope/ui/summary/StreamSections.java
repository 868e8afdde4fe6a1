package org.refscope.ui.summary;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.ColourNames;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Contents;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Presentation;
import org.refscope.codec.model.Track;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.summary.BitRates;
import org.refscope.codec.study.summary.GopStructure;
import org.refscope.codec.study.summary.StatedHdr;
import org.refscope.codec.support.colour.Transfer;
import org.refscope.ui.summary.Section.Fact;

/** Puts what is known of a whole stream into words. It reads from the file. */
final class StreamSections {

  private static final String NO_TIMES = "unknown: the stream states no frame rate";

  private final VideoStream stream;
  private final StreamIndex index;
  private final Track track;
  private final FrameFormat format;
  private final Appearance look;
  private final StatedHdr hdr;

  private StreamSections(VideoStream stream) {
    this.stream = stream;
    index = stream.index();
    track = stream.track();
    format = stream.sequence().format();
    look = format.appearance().within(track.appearance());
    hdr = StatedHdr.of(stream);
  }

  /** What must be measured is left out until the index is complete. */
  static List<Section> of(VideoStream stream) {
    StreamSections words = new StreamSections(stream);
    List<Section> sections = new ArrayList<>(List.of(words.file(), words.video(), words.colour()));
    sections.addAll(HdrSection.of(words.hdr, words.look.curve() != Transfer.SDR));
    if (stream.index().isComplete()) {
      sections.addAll(List.of(words.rate(), words.gop()));
    } else {
      sections.add(
          new Section(
              "Bit rate and GOP structure", List.of(Fact.of("Measured", "when indexing ends"))));
    }
    sections.add(words.encoder());
    return sections;
  }

  private Section file() {
    List<Fact> facts = new ArrayList<>();
    facts.add(Fact.of("Name", String.valueOf(stream.file().getFileName())));
    facts.add(Fact.of("Container", containerName()));
    for (Contents.Entry entry : stream.contents().tracks()) {
      boolean open = entry.stream() == track.stream() && stream.contents().tracks().size() > 1;
      facts.add(
          Fact.of(
              "Stream " + entry.stream(),
              joined(entry.kind(), entry.codec(), entry.format(), entry.language())
                  + (open ? " (open)" : "")));
    }
    return new Section("File", facts);
  }

  private String containerName() {
    return switch (track.container()) {
      case "mov" -> "MP4 or QuickTime";
      case "matroska" -> "Matroska or WebM";
      case "mpegts" -> "MPEG transport stream";
      case "mpeg" -> "MPEG program stream";
      case "h264", "hevc", "vvc", "mpegvideo", "m4v", "vc1", "obu", "av1" ->
          "none (elementary stream)";
      case "rawvideo" -> "none (raw samples)";
      default -> track.container();
    };
  }

  private Section video() {
    Presentation presentation = track.presentation();
    Area drawn = presentation.drawnArea(format);
    Area coded = new Area(0, 0, format.codedWidth(), format.codedHeight());
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                Fact.of(
                    "Codec",
                    stream.codecTitle()
                        + (track.codecTag().isEmpty() ? "" : " (" + track.codecTag() + ")")),
                Fact.of("Profile", stream.sequence().profile()),
                Fact.of("Level", stream.sequence().level()),
                Fact.of(
                    "Size",
                    sizeOf(format.crop())
                        + (coded.equals(format.crop()) ? "" : ", coded as " + sizeOf(coded))),
                Fact.of(
                    "Sample aspect", look.sampleAspect() > 0 ? decimal(look.sampleAspect()) : null),
                Fact.of(
                    "Frame rate",
                    stream.framesPerSecond() > 0
                        ? decimal(stream.framesPerSecond()) + " fps"
                        : null)));
    String changes =
        joined(
            drawn.equals(format.crop()) ? "" : "cropped to " + sizeOf(drawn),
            presentation.mirrored() ? "mirrored" : "",
            track.rotationDegrees() == 0
                ? ""
                : "turned " + track.rotationDegrees() + "° clockwise");
    if (!changes.isEmpty()) {
      facts.add(Fact.of("Drawn", changes));
    }
    return new Section("Video, at the first picture", facts);
  }

  private Section colour() {
    String depth =
        format.chroma() == Chroma.MONOCHROME || format.lumaBits() == format.chromaBits()
            ? format.lumaBits() + "-bit"
            : format.lumaBits() + "-bit luma, " + format.chromaBits() + "-bit chroma";
    String range = look.fullRange() ? "full (pc)" : "limited (tv)";
    return new Section(
        "Colour",
        List.of(
            Fact.of("Samples", format.chroma().label() + ", " + depth),
            Fact.of("Primaries", ColourNames.primaries(look)),
            Fact.of("Transfer", transfer()),
            Fact.of("Matrix", ColourNames.matrix(look)),
            Fact.of("Range", look.range().isStated() ? range : null)));
  }

  private @Nullable String transfer() {
    int preferred = hdr.preferredTransfer().orElse(look.transfer());
    String stated = ColourNames.transfer(look);
    String other =
        ColourNames.transfer(
            new Appearance(look.primaries(), preferred, look.matrix(), look.range(), 0));
    return other == null || other.equals(stated)
        ? stated
        : Objects.requireNonNullElse(stated, Section.NOT_STATED)
            + "; an SEI message prefers "
            + other;
  }

  private Section rate() {
    String noPeak = stream.hasTiming() ? "the stream is shorter than a second" : NO_TIMES;
    return new Section(
        "Length and bit rate, measured",
        List.of(
            Fact.of(
                "Length",
                counted(index.frameCount(), "frame")
                    + ", "
                    + counted(index.pictureCount(), "picture")),
            Fact.of(
                "Duration",
                stream.hasTiming() ? decimal(index.durationUs() / 1e6) + " s" : NO_TIMES),
            Fact.of("Video data", counted(index.totalBytes(), "byte")),
            Fact.of(
                "Mean bit rate",
                BitRates.mean(stream).map(StreamSections::rateOf).orElse(NO_TIMES)),
            Fact.of(
                "Peak over 1 s",
                BitRates.peak(stream).map(StreamSections::rateOf).orElse(noPeak))));
  }

  private Section gop() {
    GopStructure gop = GopStructure.of(index);
    IntSummaryStatistics lengths = gop.lengthRange();
    List<Fact> facts = new ArrayList<>();
    if (lengths.getCount() == 0) {
      facts.add(Fact.of("GOPs", "none: there is no random access point"));
    } else {
      String leading =
          gop.withLeadingPictures() == 0 ? "none" : String.valueOf(gop.withLeadingPictures());
      facts.add(Fact.of("GOPs", lengths.getCount() + ", " + leading + " with leading pictures"));
      facts.add(
          Fact.of(
              "GOP length",
              lengths.getMin() == lengths.getMax()
                  ? counted(lengths.getMax(), "frame")
                  : lengths.getMin()
                      + " to "
                      + counted(lengths.getMax(), "frame")
                      + ", mean "
                      + decimal(Math.rint(10 * lengths.getAverage()) / 10)));
    }
    facts.add(
        Fact.of(
            "Pictures",
            gop.types().entrySet().stream()
                .map(type -> type.getValue() + " " + type.getKey())
                .collect(Collectors.joining(", "))));
    if (gop.longestBRun() > 0) {
      facts.add(Fact.of("B-frames", "up to " + gop.longestBRun() + " in a row"));
    }
    if (!gop.firstPattern().isEmpty()) {
      facts.add(
          new Fact(
              "First GOP in display order (lower case: no reference)", gop.firstPattern(), true));
    }
    return new Section("GOP structure, measured", facts);
  }

  private Section encoder() {
    List<Fact> facts = new ArrayList<>();
    facts.add(Fact.of("Container's tag", stream.contents().encoder()));
    facts.add(Fact.of("Track's tag", stream.contents().encoderOf(track.stream())));
    List<String> texts = stream.encoderTexts();
    texts.forEach(
        text -> facts.add(new Fact("Settings, from a user data SEI message", text, true)));
    if (texts.isEmpty()) {
      facts.add(Fact.of("Settings text", "none found"));
    }
    return new Section("Encoder", facts);
  }

  private static String joined(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
  }

  private static String sizeOf(Area area) {
    return area.width() + "×" + area.height();
  }

  private static String counted(long count, String unit) {
    return String.format(Locale.ROOT, "%,d %s%s", count, unit, count == 1 ? "" : "s");
  }

  private static String rateOf(long bitsPerSecond) {
    return String.format(Locale.ROOT, "%,.1f kbit/s", bitsPerSecond / 1000.0);
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.3f", value).replaceFirst("\\.?0+$", "");
  }
}
