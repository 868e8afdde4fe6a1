package org.refscope.app.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.refscope.codec.input.Input;
import org.refscope.codec.input.capture.Calls;
import org.refscope.codec.input.capture.writer.Bytes;
import org.refscope.codec.input.capture.writer.CaptureWriter;
import org.refscope.codec.input.capture.writer.Sent;
import org.refscope.codec.model.InputOptions;

/** Captures, damaged in the layers below RTP, in RTP and its payloads, or in their description. */
final class CaptureTarget implements Target {
  enum Layer {
    CAPTURE,
    PAYLOAD,
    SDP
  }

  private static final int SEED_PACKETS = 60;

  private final Layer layer;
  private final List<List<Sent>> calls = new ArrayList<>();
  private final String description;
  private final Path described;

  CaptureTarget(Layer layer, Path folder) throws IOException {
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
    described =
        Files.write(
            folder.resolve("described.pcap"),
            new CaptureWriter().pcap(h264.subList(1, h264.size())));
    calls.add(Calls.transportStream(true, 376));
  }

  @Override
  public Input mutate(Mutator mutator) {
    if (layer == Layer.SDP) {
      return new Input(
          "call.sdp",
          mutator
              .text(description, description)
              .getBytes(mutator.below(8) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    }
    List<Sent> call = mutator.oneOf(calls);
    return new Input(
        "call.pcap",
        layer == Layer.CAPTURE
            ? damagedBelowRtp(call, mutator)
            : new CaptureWriter()
                .pcap(
                    mutator.units(
                        call,
                        mutator.oneOf(calls),
                        sent -> sent.with(mutator.bytes(sent.bytes())))));
  }

  @Override
  public boolean run(Path file, Mutator choices) {
    return layer == Layer.SDP
        ? new StreamExercise(described, choices).asFile(InputOptions.NONE.withSdp(file))
        : new StreamExercise(file, choices).asFile(InputOptions.NONE);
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
