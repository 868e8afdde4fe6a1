package org.refscope.codec.format.slots;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Severity;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.findings.Findings;

/** What the tests of all three codecs ask of a stream. */
public final class SlotStreams {
  private SlotStreams() {}

  public static SlotStep step(VideoStream stream, int picture) {
    return SlotCodec.stepOf(stream.picture(picture));
  }

  /** The picture in each slot after one, such as "0 1 - -". */
  public static String slotsAfter(VideoStream stream, int picture) {
    return step(stream, picture).after().contents().stream()
        .map(content -> content.isEmpty() ? "-" : String.valueOf(content.picture()))
        .collect(Collectors.joining(" "));
  }

  public static List<Integer> references(VideoStream stream, int picture) {
    SlotStep step = step(stream, picture);
    return step.bindings().stream().map(step::pictureOf).toList();
  }

  /** Such as "probabilities<3". */
  public static List<String> inherited(VideoStream stream, int picture) {
    return step(stream, picture).inherited().stream()
        .map(each -> Words.hyphenated(each.state()) + "<" + each.picture())
        .toList();
  }

  /** The picture that holds each frame's samples. */
  public static List<Integer> shown(VideoStream stream) {
    StreamIndex index = stream.index();
    return IntStream.range(0, index.frameCount())
        .mapToObj(frame -> index.pictureShownBy(frame).number())
        .toList();
  }

  /** Each error as "rule@picture: fact". */
  public static List<String> errors(VideoStream stream) {
    return Findings.of(stream).stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .map(finding -> finding.rule().id() + "@" + finding.picture() + ": " + finding.fact())
        .toList();
  }

  /** The hashes that another decoder made of a fixture. */
  public static List<String> peerHashes(String fixture) {
    return new String(Fixtures.bytes("slots/" + fixture + ".md5"), StandardCharsets.US_ASCII)
        .lines()
        .skip(1)
        .toList();
  }
}
