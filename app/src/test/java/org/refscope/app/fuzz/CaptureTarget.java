package org.refscope.app.fuzz;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refscope.codec.input.capture.Calls;
import org.refscope.codec.input.capture.writer.Bytes;
import org.refscope.codec.input.capture.writer.CaptureWriter;
import org.refscope.codec.input.capture.writer.Sent;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.support.bits.NalSplitter;

/** Captures, damaged in the layers below RTP, in RTP and its payloads, or in their description. */
final class CaptureTarget implements Target {
  private static final int SEED_PACKETS = 60;
  private static final int PCAP_HEADER_BYTES = 24;
  private static final int RECORD_HEADER_BYTES = 16;
  private static final byte RECEIVER_REPORT = (byte) 201;

  /** A record's header, and those of Ethernet, IPv4 and UDP. */
  private static final int BYTES_BEFORE_DATAGRAM =
      new CaptureWriter().pcap(List.of(new Sent(0, Sent.PORT, false, new byte[0]))).length
          - PCAP_HEADER_BYTES;

  /** The name of captures that {@link #datagramsOf} can take apart, and of all others. */
  private static final String PLAIN = "call.pcap";

  private static final String OTHER = "call.pcapng";

  /** It has the same payload type, so the closer description must be chosen. */
  private static final String SECOND_CAMERA =
      """
      m=video 5006 RTP/AVPF 96 97
      a=rtpmap:96 VP8/90000
      a=rtpmap:97 rtx/90000
      a=fmtp:97 apt=96;rtx-time
      a=ssrc:7 cname:b
      """;

  private final Subject layer;
  private final List<Input> seeds = new ArrayList<>();
  private final List<List<Sent>> calls = new ArrayList<>();
  private final String description;

  // Captures that lack their first packet, and so their parameter sets.
  private final Path describedH264;
  private final Path describedHevc;

  CaptureTarget(Subject layer, Path folder) throws IOException {
    this.layer = layer;
    for (String fixture :
        List.of(
            "weighted.264",
            "weighted.265",
            "slots/vp8-layers.ivf",
            "slots/vp9-layers.ivf",
            "slots/av1-forward-key.ivf")) {
      List<Sent> call = Calls.of(fixture).stream().limit(SEED_PACKETS).collect(Collectors.toList());
      Sent resent = call.remove(call.size() / 2);
      call.addAll(
          List.of(
              Sent.nack(resent.timeUs() + 1000, resent.sequence(), 5),
              resent.resent(resent.timeUs() + 9000, 1),
              Sent.pli(80_000),
              Sent.fir(90_000)));
      calls.add(call);
    }
    List<Sent> h264 = calls.get(0);
    description = Calls.describe(h264) + "a=ssrc:" + Sent.SSRC + " cname:a\r\n";
    describedH264 = writeWithoutFirst(h264, folder.resolve("h264.pcap"));
    describedHevc = writeWithoutFirst(calls.get(1), folder.resolve("hevc.pcap"));
    calls.add(Calls.transportStream(true, 376));
    if (layer == Subject.SDP) {
      Stream.of(description, description + SECOND_CAMERA, hevcDescription())
          .forEach(text -> seeds.add(new Input("call.sdp", text.getBytes(StandardCharsets.UTF_8))));
    } else {
      calls.forEach(call -> seeds.add(new Input(PLAIN, new CaptureWriter().pcap(call))));
    }
    if (layer == Subject.CAPTURE) {
      CaptureWriter writer = new CaptureWriter();
      seeds.add(new Input(OTHER, writer.pcapng(h264)));
      seeds.add(new Input(OTHER, CaptureWriter.rtpdump(h264)));
      seeds.add(new Input(OTHER, writer.pcapOf(writer.rtsp(description, h264, 300))));
    }
  }

  @Override
  public List<Input> seeds() {
    return seeds;
  }

  @Override
  public Input mutate(Input input, Mutator mutator) {
    if (layer == Subject.SDP) {
      return new Input(input.name(), mutator.text(input.bytes(), mutator.oneOf(seeds).bytes()));
    }
    List<Sent> call =
        input.extension().equals(Target.extensionOf(PLAIN))
            ? datagramsOf(input.bytes())
            : List.of();
    if (call.isEmpty()) {
      return new Input(input.name(), StreamTarget.inPlace(input.bytes(), mutator));
    }
    if (layer == Subject.CAPTURE) {
      return new Input(OTHER, damagedBelowRtp(call, mutator));
    }
    List<Sent> changed =
        mutator.units(call, mutator.oneOf(calls), sent -> sent.with(mutator.bytes(sent.bytes())));
    return new Input(PLAIN, new CaptureWriter().pcap(changed));
  }

  @Override
  public boolean run(Path file, Mutator choices, boolean thorough) throws IOException {
    if (layer != Subject.SDP) {
      return new StreamExercise(file, choices, thorough).asContainer(InputOptions.NONE);
    }
    boolean namesHevc = Files.readString(file, StandardCharsets.ISO_8859_1).contains("H265");
    return new StreamExercise(namesHevc ? describedHevc : describedH264, choices, thorough)
        .asContainer(InputOptions.NONE.withSdp(file));
  }

  private static Path writeWithoutFirst(List<Sent> call, Path file) throws IOException {
    return Files.write(file, new CaptureWriter().pcap(call.subList(1, call.size())));
  }

  private static String hevcDescription() throws IOException {
    Object[] sets =
        NalSplitter.splitUnescaped(Files.readAllBytes(Seeds.FIXTURES.resolve("weighted.265")))
            .stream()
            .limit(3)
            .map(unit -> Base64.getEncoder().encodeToString(unit.toBytes()))
            .toArray();
    return """
        m=video 5004 RTP/AVP 96
        a=rtpmap:96 H265/90000
        a=fmtp:96 sprop-max-don-diff=0;sprop-vps=%s;sprop-sps=%s;sprop-pps=%s
        """
        .formatted(sets);
  }

  /** The datagrams of a plain capture, up to its first broken record. */
  private static List<Sent> datagramsOf(byte[] pcap) {
    List<Sent> call = new ArrayList<>();
    ByteBuffer fields = ByteBuffer.wrap(pcap).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = PCAP_HEADER_BYTES; at + BYTES_BEFORE_DATAGRAM < pcap.length; ) {
      int start = at + BYTES_BEFORE_DATAGRAM;
      int end = at + RECORD_HEADER_BYTES + fields.getChar(at + 8);
      if (end < start + 2 || end > pcap.length) {
        break;
      }
      int seconds = fields.getInt(at) - fields.getInt(PCAP_HEADER_BYTES);
      call.add(
          new Sent(
              1_000_000L * seconds + fields.getInt(at + 4),
              Sent.PORT,
              pcap[start + 1] == RECEIVER_REPORT,
              Arrays.copyOfRange(pcap, start, end)));
      at = end;
    }
    return call;
  }

  private byte[] damagedBelowRtp(List<Sent> call, Mutator mutator) {
    CaptureWriter writer =
        new CaptureWriter()
            .link(mutator.oneOf(List.of(0, 1, 101, 113, 276)))
            .fragments(mutator.oneOf(List.of(64, 1480)));
    if (mutator.below(2) == 0) {
      writer.version6().bigEndian();
    }
    int kind = mutator.below(6);
    if (kind < 3) {
      return StreamTarget.inPlace(
          List.of(writer.pcap(call), writer.pcapng(call), CaptureWriter.rtpdump(call)).get(kind),
          mutator);
    }
    List<CaptureWriter.Frame> frames =
        kind == 3 ? writer.udp(call) : writer.rtsp(description, call, 20 + mutator.below(300));
    return writer.pcapOf(
        mutator.units(
            frames,
            frames,
            frame -> {
              int at = mutator.below(Math.min(80, frame.bytes().length));
              byte[] rest =
                  mutator.bytes(Arrays.copyOfRange(frame.bytes(), at, frame.bytes().length));
              return new CaptureWriter.Frame(
                  frame.timeUs(), new Bytes().put(frame.bytes(), 0, at).put(rest).done());
            }));
  }
}
