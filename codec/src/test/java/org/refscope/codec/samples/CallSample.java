package org.refscope.codec.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.format.h264.decode.H264Analyzer;
import org.refscope.codec.format.h264.writer.Macroblock;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.input.capture.writer.Bytes;
import org.refscope.codec.input.capture.writer.CaptureWriter;
import org.refscope.codec.input.capture.writer.Packetizer;
import org.refscope.codec.input.capture.writer.Sent;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Stage;
import org.refscope.codec.study.experiments.scene.InterviewScene;

/**
 * Writes the capture of a call that loses packets three times. A retransmission repairs the first
 * loss, a picture that refers to a long-term picture the second, and an IDR picture the third. Its
 * shorter twin repairs the second loss with an IDR picture, and ends there.
 */
public final class CallSample {
  private static final int WIDTH_MBS = 24;
  private static final int HEIGHT_MBS = 13;
  private static final int MACROBLOCKS = WIDTH_MBS * HEIGHT_MBS;
  private static final int FRAMES = 90;
  private static final int TWIN_FRAMES = 44;
  private static final int QP = 26;
  private static final int PAYLOAD_BYTES = 300;
  private static final int DELAY_US = 30_000;
  // What happens at which frame, as the sender counts them.
  private static final int RESENT = 6;
  private static final int KEPT = 16;
  private static final int LOST = 24;
  private static final int REPAIR = 34;
  private static final int CUT = 56;
  private static final int REFRESH = 72;

  private final InterviewScene scene = new InterviewScene();
  private final StreamWriter writer = new StreamWriter();
  private final byte[] parameterSets =
      writer.line(
          "sps width="
              + 16 * WIDTH_MBS
              + " height="
              + 16 * HEIGHT_MBS
              + " fps=25 refs=2 buffer=2 reorder=0 frame-num-bits=8 poc-bits=10");
  private final List<byte[]> frames = new ArrayList<>();
  private final List<Frame> decoded = new ArrayList<>();

  private final int refresh;

  private CallSample(int refresh) {
    this.refresh = refresh;
  }

  /** Takes the name of the capture, and "idr" for the twin. */
  public static void main(String[] args) throws IOException {
    boolean twin = args.length > 1;
    CallSample call = new CallSample(twin ? REPAIR : REFRESH);
    IntStream.range(0, twin ? TWIN_FRAMES : FRAMES).forEach(call::code);
    List<Sent> packets =
        Sent.stream(
            call.frames.stream()
                .map(frame -> Packetizer.of("h264", frame, 0, PAYLOAD_BYTES))
                .toList(),
            Sent.SSRC,
            1000,
            90_000);
    Files.write(Path.of(args[0]), new CaptureWriter().pcap(withLosses(packets)));
  }

  private static List<Sent> withLosses(List<Sent> sent) {
    Map<Integer, List<Sent>> byFrame = sent.stream().collect(Collectors.groupingBy(Sent::frame));
    List<Sent> captured = new ArrayList<>(sent);
    Sent resent = byFrame.get(RESENT).get(0);
    captured.remove(resent);
    long noticedUs = sent.get(sent.indexOf(resent) + 1).timeUs() + 2000;
    captured.add(Sent.nack(noticedUs, resent.sequence(), 0));
    captured.add(resent.resent(noticedUs + 2 * DELAY_US, 1));
    List<Sent> lost = byFrame.get(LOST);
    captured.removeAll(lost);
    captured.add(
        Sent.nack(
            (LOST + 1) * Sent.FRAME_US + 2000, lost.get(0).sequence(), (1 << lost.size() - 1) - 1));
    captured.add(Sent.pli(REPAIR * Sent.FRAME_US - 3 * DELAY_US));
    if (!byFrame.containsKey(CUT)) {
      return captured;
    }
    Sent end = byFrame.get(CUT).get(byFrame.get(CUT).size() - 1);
    captured.remove(end);
    captured.add(Sent.nack((CUT + 1) * Sent.FRAME_US + 2000, end.sequence(), 0));
    captured.add(Sent.fir(REFRESH * Sent.FRAME_US - 3 * DELAY_US));
    return captured;
  }

  private void code(int number) {
    Frame source = sourceOf(number);
    boolean key = number == 0 || number == refresh;
    int reference = number == REPAIR ? KEPT : number - 1;
    String line =
        (key ? "IDR" : "P")
            + " poc="
            + 2 * (number < refresh ? number : number - refresh)
            + " qp="
            + QP
            + " deblock"
            + (number == KEPT ? " mmco=1:1,4:1,6:0" : "")
            + (!key && reference == KEPT ? " list0=L0" : "");
    int[] vectors = new int[MACROBLOCKS];
    for (int mb = 0; mb < MACROBLOCKS && !key; mb++) {
      vectors[mb] =
          new BlockMatcher(source, 16 * (mb % WIDTH_MBS), 16 * (mb / WIDTH_MBS))
              .search(decoded.get(reference), vectors[Math.max(0, mb - 1)])
              .mv();
    }
    IntFunction<Macroblock> bare =
        mb ->
            key
                ? new Macroblock(Macroblock.Kind.INTRA)
                : new Macroblock(Macroblock.Kind.VECTORS).withVector(0, 0, vectors[mb]);
    frames.add(write(key, line, bare));
    // An intra block predicts from its neighbours, so each draft settles one more diagonal of them.
    for (int draft = key ? 4 * (WIDTH_MBS + HEIGHT_MBS) : 1; draft > 0; draft--) {
      Frame prediction = reconstruct(number, Stage.PREDICTION);
      List<Macroblock> blocks = IntStream.range(0, MACROBLOCKS).mapToObj(bare).toList();
      IntStream.range(0, MACROBLOCKS)
          .forEach(
              mb ->
                  MacroblockValues.addResidual(
                      blocks.get(mb), source, prediction, mb % WIDTH_MBS, mb / WIDTH_MBS, QP));
      frames.set(number, write(key, line + " same", blocks::get));
    }
    decoded.add(reconstruct(number, Stage.OUTPUT));
  }

  private byte[] write(boolean key, String line, IntFunction<Macroblock> blocks) {
    return new Bytes()
        .put(key ? parameterSets : new byte[0])
        .put(writer.line(line, blocks, null))
        .done();
  }

  private Frame reconstruct(int number, Stage stage) {
    return new H264Analyzer(MemoryStream.scan(frames)).reconstruct(number, stage, decoded::get);
  }

  /** The interview's first shot at half its size, played forward and then backward. */
  private Frame sourceOf(int number) {
    int last = InterviewScene.SHOT_FRAMES - 1;
    Frame whole = scene.frame(last - Math.abs(last - number));
    FrameFormat format =
        FrameFormat.uncropped(
            16 * WIDTH_MBS,
            16 * HEIGHT_MBS,
            whole.format().chroma(),
            8,
            whole.format().appearance());
    Frame half = Frame.grey(format);
    for (int plane = 0; plane < 3; plane++) {
      for (int at = 0; at < half.plane(plane).length; at++) {
        int x = 2 * (at % format.planeWidth(plane));
        int y = 2 * (at / format.planeWidth(plane));
        int sum =
            whole.sample(plane, x, y)
                + whole.sample(plane, x + 1, y)
                + whole.sample(plane, x, y + 1)
                + whole.sample(plane, x + 1, y + 1);
        half.plane(plane)[at] = (byte) ((sum + 2) / 4);
      }
    }
    return half;
  }
}
