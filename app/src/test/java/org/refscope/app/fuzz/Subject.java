package org.refscope.app.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The targets, each with the classes whose coverage guides it and is reported. */
enum Subject {
  H264("codec.format.h264.**", "codec.format.nal.*", "codec.format.dpb.*"),
  HEVC("codec.format.hevc.**", "codec.format.nal.*", "codec.format.dpb.*"),
  VVC("codec.format.vvc.**", "codec.format.nal.*", "codec.format.dpb.*"),
  AV1("codec.format.av1.**", "codec.format.slots.*"),
  VP9("codec.format.vp9.**", "codec.format.slots.*"),
  VP8("codec.format.vp8.*", "codec.format.slots.*"),
  MPEG2("codec.format.mpeg2.*", "codec.format.anchor.*"),
  MPEG4("codec.format.mpeg4.*", "codec.format.anchor.*"),
  VC1("codec.format.vc1.*", "codec.format.anchor.*"),
  LAB(
      "codec.format.lab.file.*",
      "codec.format.lab.decode.*",
      "codec.format.lab.entropy.*",
      "codec.format.lab.blocks.*",
      "codec.format.lab.pixels.*",
      "codec.format.lab.reference.*"),
  CAPTURE("codec.input.capture.*", "codec.input.capture.wire.*"),
  PAYLOAD(
      "codec.input.capture.rtp.*",
      "codec.format.av1.Av1Payload*",
      "codec.format.h264.H264Payload*",
      "codec.format.hevc.HevcPayload*",
      "codec.format.nal.NalPayload*",
      "codec.format.vp8.Vp8Payload*",
      "codec.format.vp9.Vp9Payload*"),
  SDP("codec.input.capture.rtp.SessionDescription*", "codec.input.capture.Descriptions*"),
  CONTAINERS("codec.input.*", "codec.stream.*", "codec.ffmpeg.Demuxer*"),
  TEXT(
      "codec.study.compare.*",
      "codec.study.loss.PictureRanges*",
      "codec.format.lab.plan.*",
      "app.settings.*",
      "ui.lesson.Lessons*");

  /** Class names, which may end in {@code *}, or in {@code **} to take in subpackages. */
  final List<String> classes;

  Subject(String... classes) {
    this.classes = Stream.of(classes).map(pattern -> "org.refscope." + pattern).toList();
  }

  static Subject named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /**
   * Jazzer finds tags and keywords by watching comparisons. Coded bits have none, and a decoder
   * compares so often that watching would slow it greatly.
   */
  boolean hasKeywords() {
    return List.of(CAPTURE, PAYLOAD, SDP, CONTAINERS, TEXT).contains(this);
  }

  /** A target may write files of its own into {@code folder}. */
  Target newTarget(Seeds seeds, Path folder) throws IOException {
    return switch (this) {
      case H264 -> new StreamTarget(seeds.h264());
      case HEVC -> new StreamTarget(seeds.filesAs("265", "h?265|hevc"));
      case VVC -> new StreamTarget(seeds.vvc());
      case AV1 -> new StreamTarget(seeds.av1());
      case VP9 -> new StreamTarget(seeds.vp9());
      case VP8 -> new StreamTarget(seeds.ivf("VP80"));
      case MPEG2 -> new StreamTarget(seeds.filesAs("m2v", "m[12]v"));
      case MPEG4 -> new StreamTarget(seeds.files("m4v"));
      case VC1 -> new StreamTarget(Vc1Writer.seeds());
      case LAB -> new StreamTarget(seeds.lab());
      case CAPTURE, PAYLOAD, SDP -> new CaptureTarget(this, folder);
      case CONTAINERS -> new StreamTarget(seeds.files("mp4|mov|mkv|ts"));
      case TEXT ->
          new TextTarget(
              folder, new Seeds(List.of(Seeds.FIXTURES.resolveSibling("lessons"))).files("lesson"));
    };
  }
}
