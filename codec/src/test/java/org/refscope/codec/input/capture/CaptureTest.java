package org.refscope.codec.input.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.ffmpeg.SoundDecoder;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.input.capture.writer.Bytes;
import org.refscope.codec.input.capture.writer.CaptureWriter;
import org.refscope.codec.input.capture.writer.Packetizer;
import org.refscope.codec.input.capture.writer.Sent;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.findings.Finding;
import org.refscope.codec.study.findings.Findings;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.MissingOptionException;

/** A stream comes out of a capture as it went in, however it travelled. */
class CaptureTest {
  private static final String H264 = "open-gop.264";
  private static final List<String> HASHES = Calls.hashesOf(H264);

  @TempDir Path folder;

  private VideoStream open(byte[] capture) {
    return Fixtures.open(folder.resolve("call"), capture);
  }

  private VideoStream open(List<Sent> datagrams) {
    return open(new CaptureWriter().pcap(datagrams));
  }

  private static Reception receptionOf(VideoStream stream) {
    return stream.capture().orElseThrow().reception();
  }

  private static List<Integer> soundOf(VideoStream stream) {
    try (SoundDecoder sound = stream.companions().openSound(1, 0)) {
      return Stream.generate(sound::next)
          .takeWhile(Objects::nonNull)
          .map(chunk -> Arrays.hashCode(chunk.pcm()))
          .toList();
    }
  }

  private void assertIntact(byte[] capture, List<String> hashes) {
    try (VideoStream stream = open(capture)) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(hashes);
      assertThat(stream.index().problems()).isEmpty();
    }
  }

  private void assertRefused(byte[] capture, String... words) {
    assertThatThrownBy(() -> open(capture))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        H264,
        "weighted.264",
        "open-gop.265",
        "slots/vp8-altref.ivf",
        "slots/vp9-altref.ivf",
        "slots/vp9-layers.ivf",
        "slots/av1-forward-key.ivf",
        "slots/av1-grain-tiles.obu"
      })
  void eachCodecIsRecognisedBesideSound(String fixture) {
    List<Sent> call = Calls.of(fixture);
    call.addAll(Calls.sound(60));
    try (VideoStream stream = open(call)) {
      assertThat(stream.track().videoStreams()).containsExactly(0);
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(Calls.hashesOf(fixture));
      assertThat(stream.index().problems()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 101, 113, 276})
  void everyLinkTypeCarriesFragmentsOfBothVersions(int linkType) {
    List<Sent> call = Calls.of(H264);
    assertIntact(new CaptureWriter().link(linkType).fragments(48).bigEndian().pcap(call), HASHES);
    assertIntact(new CaptureWriter().link(linkType).fragments(56).version6().pcapng(call), HASHES);
  }

  @Test
  void allFileFormatsGiveTheSameTimes() {
    List<Sent> call = Calls.of(H264);
    for (byte[] capture :
        List.of(
            new CaptureWriter().pcap(call),
            new CaptureWriter().bigEndian().pcapng(call),
            CaptureWriter.rtpdump(call))) {
      try (VideoStream stream = open(capture)) {
        assertThat(
                receptionOf(stream).arrivalUs(stream.capturedPackets().orElseThrow().firstRowOf(7)))
            .isEqualTo(7 * Sent.FRAME_US);
        assertThat(stream.index().timeUs(23)).isEqualTo(23 * Sent.FRAME_US);
      }
    }
  }

  @Test
  void shuffledAndRepeatedPacketsAreSorted() {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      List<Sent> sent = Calls.of(H264);
      List<Sent> call = new ArrayList<>();
      for (Sent packet : sent) {
        do {
          call.add(packet.at(packet.timeUs() + random.nextInt(200_000)));
        } while (random.nextInt(8) == 0);
      }
      try (VideoStream stream = open(call)) {
        assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(HASHES);
        assertThat(receptionOf(stream).count(Reception.State.DUPLICATE))
            .isEqualTo(call.size() - sent.size());
      }
    }
  }

  @Test
  void retransmissionsAreRecoveredWithOrWithoutRtx() {
    List<Sent> call = Calls.of(H264);
    Sent plain = call.remove(40);
    Sent inRtx = call.remove(20);
    call.addAll(
        List.of(
            inRtx.resent(inRtx.timeUs() + 90_000, 7),
            call.get(25).resent(inRtx.timeUs() + 95_000, 8),
            Sent.nack(plain.timeUs() + 50_000, plain.sequence(), 0),
            plain.at(plain.timeUs() + 90_000)));
    try (VideoStream stream = open(call)) {
      Reception reception = receptionOf(stream);
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(HASHES);
      assertThat(stream.contents().tracks()).hasSize(1);
      assertThat(
              IntStream.range(0, reception.rowCount())
                  .filter(row -> reception.state(row) == Reception.State.RECOVERED)
                  .map(reception::sequence))
          .containsExactly(inRtx.sequence(), plain.sequence());
      assertThat(reception.count(Reception.State.DUPLICATE)).isOne();
    }
  }

  @Test
  void videoIsNotTakenForRetransmissionsOfAStreamWithItsTimestamps() {
    List<Sent> call;
    try (VideoStream whole = Fixtures.open("slots/vp8-altref.ivf")) {
      call = Sent.stream(Packetizer.of(whole, 60_000), Sent.SSRC, Calls.FIRST_SEQUENCE, 0);
    }
    for (Sent sent : List.copyOf(call)) {
      // Each payload starts with 0x90e0, which is a number that this stream has just passed.
      call.add(
          Sent.rtp(
              sent.timeUs(),
              sent.bytes()[1],
              0x9100 + (char) (sent.sequence() - Calls.FIRST_SEQUENCE),
              sent.timestamp(),
              9,
              sent.payload()));
    }
    try (VideoStream stream = open(call)) {
      assertThat(stream.track().videoStreams()).containsExactly(0, 1);
    }
  }

  @Test
  void aTransportStreamThatIsCapturedTwiceIsReadOnce() {
    assertIntact(
        new CaptureWriter()
            .pcap(
                Calls.transportStream(false, 1316).stream()
                    .flatMap(sent -> Stream.of(sent, sent))
                    .toList()),
        Calls.hashesOf("clip.ts"));
  }

  @Test
  void redIsUnwrappedAndARelaysHeaderIsSkipped() {
    List<Sent> call = Calls.of(H264);
    call.replaceAll(
        sent -> sent.withPayload(116, new Bytes().u8(Sent.TYPE).put(sent.payload()).done()));
    call.replaceAll(
        sent ->
            sent.with(new Bytes().u16(0x4001).u16(sent.bytes().length).put(sent.bytes()).done()));
    assertIntact(new CaptureWriter().pcap(call), HASHES);
  }

  @Test
  void aStreamThatMovesToAnotherPortStaysOneTrack() {
    List<Sent> call = Calls.of(H264);
    call.replaceAll(
        sent -> new Sent(sent.timeUs(), sent.frame() < 12 ? 5004 : 6004, false, sent.bytes()));
    assertIntact(new CaptureWriter().pcap(call), HASHES);
  }

  @Test
  void numbersThatStartAfreshAreNoLoss() {
    List<Sent> call = Calls.of(H264);
    call.replaceAll(
        sent ->
            sent.frame() < 12
                ? sent
                : Sent.rtp(
                    sent.timeUs(),
                    sent.bytes()[1],
                    sent.sequence() - 20_000,
                    sent.timestamp() + 1_000_000_000,
                    Sent.SSRC,
                    sent.payload()));
    try (VideoStream stream = open(call)) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(HASHES);
      assertThat(stream.index().durationUs()).isEqualTo(24 * Sent.FRAME_US);
      assertThat(Findings.of(stream))
          .extracting(Finding::rule)
          .contains(Rule.SEQUENCE_JUMP)
          .doesNotContain(Rule.PACKET_LOSS);
    }
  }

  @Test
  void theLargestStreamIsTheDefaultTrack() {
    List<Sent> call = Calls.of("monochrome.265", 9);
    call.addAll(Calls.of(H264));
    try (VideoStream largest = open(call);
        VideoStream other = VideoStream.open(largest.file(), InputOptions.NONE.withStream(0))) {
      assertThat(largest.track().videoStreams()).containsExactly(0, 1);
      assertThat(largest.track().codec()).isEqualTo("h264");
      assertThat(receptionOf(other).ssrc()).hasValue(9);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 333})
  void rtspBringsItsOwnParameterSets(int segmentBytes) {
    List<Sent> call = Calls.of("weighted.264");
    CaptureWriter writer = new CaptureWriter();
    List<CaptureWriter.Frame> segments =
        writer.rtsp(Calls.describe(call), call.subList(1, call.size()), segmentBytes);
    Collections.swap(segments, 5, 9);
    segments.add(14, segments.get(3));
    assertIntact(writer.pcapOf(segments), Calls.hashesOf("weighted.264"));
  }

  @Test
  void aSegmentThatTheCaptureMissedCostsOnlyItsPackets() {
    List<Sent> call = Calls.of(H264);
    CaptureWriter writer = new CaptureWriter();
    List<CaptureWriter.Frame> segments = writer.rtsp("", call, 50);
    segments.remove(segments.size() / 2);
    try (VideoStream stream = open(writer.pcapOf(segments))) {
      assertThat(receptionOf(stream).rowCount()).isEqualTo(call.size());
      assertThat(receptionOf(stream).count(Reception.State.LOST)).isBetween(1, 3);
    }
  }

  @Test
  void missingParameterSetsAreAskedFor() throws IOException {
    List<Sent> call = Calls.of("weighted.264");
    Path sdp =
        Files.writeString(
            folder.resolve("call.sdp"), "\uFEFF" + Calls.describe(call), StandardCharsets.UTF_16LE);
    byte[] capture = new CaptureWriter().pcap(call.subList(1, call.size()));
    assertThatThrownBy(() -> open(capture))
        .isInstanceOf(MissingOptionException.class)
        .hasMessageContaining("--sdp");
    try (VideoStream stream =
        VideoStream.openIndexed(folder.resolve("call"), InputOptions.NONE.withSdp(sdp))) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(Calls.hashesOf("weighted.264"));
    }
    Files.writeString(sdp, Calls.describe(call).replace("mode=1", "mode=2"));
    assertThatThrownBy(
            () -> VideoStream.open(folder.resolve("call"), InputOptions.NONE.withSdp(sdp)))
        .hasMessageContaining("interleaved");
  }

  @Test
  void aCaptureMayStartAndStopInsideAPicture() {
    List<Sent> call = Calls.ofScript("sps\nIDR\nP mbs=pcm:9\nP mbs=pcm:9");

    int count = call.size();
    for (Sent sent : List.copyOf(call)) {
      call.add(
          Sent.rtp(
              sent.timeUs() + 3 * Sent.FRAME_US,
              sent.bytes()[1],
              sent.sequence() + count,
              sent.timestamp() + 3 * 3600,
              Sent.SSRC,
              sent.payload()));
    }
    try (VideoStream stream = open(call.subList(3, call.size() - 2))) {
      assertThat(stream.index().frameCount()).isEqualTo(2);
      assertThat(stream.index().problems()).isEmpty();
      assertThat(Findings.of(stream))
          .anyMatch(
              finding -> finding.fact().contains("mid-stream, with " + (count - 3) + " packets"));
    }
  }

  @ParameterizedTest
  @CsvSource({"true,1316", "false,1316", "false,1472"})
  void aTransportStreamKeepsItsSound(boolean inRtp, int datagramBytes) throws IOException {
    try (VideoStream stream = open(Calls.transportStream(inRtp, datagramBytes));
        VideoStream file = Fixtures.open("clip.ts")) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(Calls.hashesOf("clip.ts"));
      assertThat(soundOf(stream)).isNotEmpty().isEqualTo(soundOf(file));
      ByteArrayOutputStream saved = new ByteArrayOutputStream();
      stream.capture().orElseThrow().transportStream().orElseThrow().writeTo(saved);
      assertThat(saved.toByteArray()).isEqualTo(Fixtures.bytes("clip.ts"));
    }
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsCause() {
    Random random = new Random(2);
    List<Sent> encrypted =
        Calls.of(H264).stream()
            .map(
                sent -> {
                  byte[] payload = new byte[sent.bytes().length];
                  random.nextBytes(payload);
                  return sent.withPayload(Sent.TYPE, payload);
                })
            .toList();
    assertRefused(new CaptureWriter().pcap(encrypted), "SRTP", "0x5eed0001");
    assertRefused(new CaptureWriter().snap(96).pcap(Calls.of(H264)), "snap length has cut");
    assertRefused(
        new CaptureWriter().snap(96).pcapng(Calls.transportStream(false, 1316)),
        "snap length has cut");
    assertRefused(new CaptureWriter().pcap(Calls.sound(50)), "no video", "payload type 111");
    assertRefused(new CaptureWriter().link(127).pcap(Calls.of(H264)), "no video", "link type 127");
    assertRefused(Arrays.copyOf(new CaptureWriter().pcap(List.of()), 10), "cut short");
  }

  @Test
  void aCutFileShowsWhatItHolds() {
    List<Sent> call = Calls.of(H264);
    for (byte[] whole :
        List.of(
            new CaptureWriter().pcap(call),
            new CaptureWriter().pcapng(call),
            CaptureWriter.rtpdump(call))) {
      try (VideoStream stream = open(Arrays.copyOf(whole, whole.length - 9))) {
        assertThat(stream.index().frameCount()).isEqualTo(23);
        assertThat(stream.index().problems())
            .singleElement()
            .extracting(Problem::message)
            .asString()
            .contains("the capture is cut short");
      }
    }
  }
}
