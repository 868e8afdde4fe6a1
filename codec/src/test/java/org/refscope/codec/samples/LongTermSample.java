package org.refscope.codec.samples;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refscope.codec.format.h264.decode.H264Analyzer;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.writer.Macroblock;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Stage;
import org.refscope.codec.study.experiments.scene.InterviewScene;

/**
 * Codes the interview as H.264 with the first picture of each scene kept long-term, and temporal
 * direct B pictures. Each picture is written three times, and our decoder reads the drafts: one
 * gives the lists and direct motion, one the prediction, and the last has the residual.
 */
public final class LongTermSample {
  private static final int WIDTH_MBS = InterviewScene.WIDTH / 16;
  private static final int MACROBLOCKS = WIDTH_MBS * InterviewScene.HEIGHT / 16;
  private static final int REFERENCE_SLOTS = 6;

  /** What a vector must gain, in absolute differences, to be worth its bits. */
  private static final int VECTOR_COST = 60;

  private final InterviewScene scene = new InterviewScene();
  private final StreamWriter writer = new StreamWriter();
  private final List<byte[]> packets = new ArrayList<>();
  private final Map<Integer, Frame> decoded = new HashMap<>();
  private int referenceCount;

  private LongTermSample() {}

  /** The Annex B stream of the scene's first {@code frames}, a multiple of 4 plus 1. */
  public static byte[] encode(int frames) {
    LongTermSample sample = new LongTermSample();
    sample.packets.add(
        sample.writer.line(
            "sps width="
                + InterviewScene.WIDTH
                + " height="
                + InterviewScene.HEIGHT
                + " fps="
                + InterviewScene.FRAMES_PER_SECOND
                + " refs="
                + REFERENCE_SLOTS
                + " buffer=7 reorder=2 frame-num-bits=8 poc-bits=10"));
    sample.code("IDR", 0, " long-term");
    for (int anchor = 4; anchor < frames; anchor += 4) {
      sample.codeGroup(anchor);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    sample.packets.forEach(out::writeBytes);
    return out.toByteArray();
  }

  private void codeGroup(int anchor) {
    if (InterviewScene.sceneOf(anchor) == InterviewScene.sceneOf(anchor - 4)) {
      code("P", anchor, "");
      code("B", anchor - 2, "");
      code("b", anchor - 3, "");
      code("b", anchor - 1, "");
      return;
    }
    for (int frame = anchor - 3; frame < anchor; frame++) {
      code("P", frame, "");
    }
    // A new scene frees the oldest short-term slot, allows a second index, and takes it.
    boolean isNew = anchor == InterviewScene.SHOT_FRAMES;
    code(isNew ? "I" : "P", anchor, isNew ? " mmco=1:" + (REFERENCE_SLOTS - 2) + ",4:2,6:1" : "");
  }

  private void code(String type, int frame, String marking) {
    Frame source = scene.frame(frame);
    int qp = 23 + 2 * Math.max(0, "PBb".indexOf(type));
    String line =
        type
            + " poc="
            + 2 * frame
            + " qp="
            + qp
            + " deblock length0="
            + Math.max(1, Math.min(referenceCount, REFERENCE_SLOTS))
            + marking;
    int number = packets.size() - 1;
    MemoryStream stream;
    if (type.startsWith("I")) {
      stream =
          append(
              writer.line(
                  line, mb -> MacroblockValues.pcm(source, mb % WIDTH_MBS, mb / WIDTH_MBS), null));
    } else {
      H264Analyzer draft =
          new H264Analyzer(
              append(writer.line(line, mb -> new Macroblock(Macroblock.Kind.SKIP), null)));
      MacroblockMap direct = draft.blocks(number).planes().get(0);
      List<Macroblock> blocks =
          choose(
              source,
              InterviewScene.sceneOf(frame),
              draft.blocks(number).picture(),
              draft.reconstruct(number, Stage.PREDICTION, this::frame));
      Frame prediction =
          new H264Analyzer(replace(writer.line(line + " same", blocks::get, direct)))
              .reconstruct(number, Stage.PREDICTION, this::frame);
      for (int mb = 0; mb < MACROBLOCKS; mb++) {
        MacroblockValues.addResidual(
            blocks.get(mb), source, prediction, mb % WIDTH_MBS, mb / WIDTH_MBS, qp);
      }
      stream = replace(writer.line(line + " same", blocks::get, direct));
    }
    if (!type.equals("b")) {
      referenceCount++;
      decoded.put(number, new H264Analyzer(stream).reconstruct(number, Stage.OUTPUT, this::frame));
    }
  }

  /**
   * Picks for each macroblock among its scene's long-term picture, its neighbours, and direct mode.
   */
  private List<Macroblock> choose(
      Frame source, int sceneNumber, Picture picture, Frame directPrediction) {
    MarkingStep step = requireNonNull(picture.marking());
    List<Reference> past = step.firstLists().list0().present();
    Reference memory =
        past.stream()
            .filter(
                reference ->
                    reference.isLongTerm() && reference.entry().longTermIndex() == sceneNumber)
            .findFirst()
            .orElseThrow();
    Reference previous =
        past.stream()
            .filter(reference -> reference.poc() < step.poc())
            .max(Comparator.comparingInt(Reference::poc))
            .orElseThrow();
    boolean inB = picture.type() == PictureType.B;
    List<Reference> candidates =
        inB
            ? List.of(memory, previous, step.firstLists().list1().present().get(0))
            : List.of(memory, previous);
    int[][] found = new int[candidates.size()][MACROBLOCKS];
    List<Macroblock> blocks = new ArrayList<>();
    for (int mb = 0; mb < MACROBLOCKS; mb++) {
      BlockMatcher matcher = new BlockMatcher(source, 16 * (mb % WIDTH_MBS), 16 * (mb / WIDTH_MBS));
      Macroblock best = new Macroblock(Macroblock.Kind.DIRECT);
      int bestCost = inB ? matcher.cost(directPrediction, 0) - 3 * VECTOR_COST : Integer.MAX_VALUE;
      for (int i = 0; i < candidates.size() && bestCost > 0; i++) {
        Reference reference = candidates.get(i);
        BlockMatcher.Match match =
            matcher.search(
                frame(reference.picture()),
                found[i][Math.max(0, mb - 1)],
                found[i][Math.max(0, mb - WIDTH_MBS)]);
        found[i][mb] = match.mv();
        // A long vector to the long-term picture is dear, and useless to direct mode.
        int cost = match.cost() + (i == 0 && match.mv() != 0 ? VECTOR_COST : 0);
        if (cost < bestCost) {
          bestCost = cost;
          best =
              new Macroblock(Macroblock.Kind.VECTORS)
                  .withVector(i == 2 ? 1 : 0, i == 2 ? 0 : past.indexOf(reference), match.mv());
        }
      }
      blocks.add(best);
    }
    return blocks;
  }

  private Frame frame(int picture) {
    return requireNonNull(decoded.get(picture));
  }

  private MemoryStream append(byte[] packet) {
    packets.add(packet);
    return MemoryStream.scan(packets);
  }

  private MemoryStream replace(byte[] packet) {
    packets.remove(packets.size() - 1);
    return append(packet);
  }
}
