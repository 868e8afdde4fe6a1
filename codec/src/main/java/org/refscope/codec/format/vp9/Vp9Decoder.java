package org.refscope.codec.format.vp9;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.pipeline.GrowingFrame;
import org.refscope.codec.format.pipeline.HeldReports;
import org.refscope.codec.format.pipeline.PicturePipeline;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.format.pipeline.Step;
import org.refscope.codec.format.slots.SlotCodec;
import org.refscope.codec.format.vp9.parse.Legacy;
import org.refscope.codec.format.vp9.parse.ParsedFrame;
import org.refscope.codec.format.vp9.reconstruct.Reconstructor;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.NamedReference;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Slots;

/**
 * Our own VP9 decoder. The slots, and whose probabilities and vectors a frame takes, come from the
 * index. A frame is parsed while the frames before it are still being reconstructed.
 */
final class Vp9Decoder implements FrameDecoder {
  private record Stored(GrowingFrame frame, Step<Frame> writer) {}

  /** The arrays that one frame needs on its way. They are used again for later frames. */
  private record Workspace(ParsedFrame blocks, Reconstructor reconstructor) {}

  private record Parsed(Workspace workspace, Legacy legacy) {}

  private record Lender(int picture, Step<Parsed> step) {}

  /** The places of {@link #lenders} after those of the four probability contexts. */
  private static final int PREVIOUS_FRAME = 4;

  private static final int SEGMENT_MAP = 5;

  private final CodedPictures stream;
  private final PicturePipeline pipeline;
  private final Map<Integer, Stored> stored = new HashMap<>();
  private final Map<Integer, Lender> lenders = new HashMap<>();
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

  /** With one thread all work is the caller's, and no frame comes out late. */
  Vp9Decoder(CodedPictures stream, int threads) {
    this.stream = stream;
    pipeline = new PicturePipeline(stream, threads);
  }

  @Override
  public void decode(Picture picture, Output output) {
    int number = picture.number();
    if (!picture.access().decodable()) {
      output.passOver(number);
      return;
    }
    HeldReports reports = pipeline.newView();
    Stored frame =
        picture.showsPicture().isPresent()
            ? stored.get(picture.showsPicture().getAsInt())
            : start(picture, reports);
    if (frame == null) {
      output.passOver(number);
      return;
    }
    stored.put(number, frame);
    Slots after = SlotCodec.stepOf(picture).after();
    stored.keySet().removeIf(held -> after.slotsOf(held).isEmpty());
    pipeline.deliverLater(
        frame.writer, reports, (finished, receiver) -> receiver.accept(number, finished));
    pipeline.deliverSurplus(frame.frame.frame().format(), output);
  }

  @Override
  public boolean passesOverFreely() {
    return true;
  }

  @Override
  public void catchUp(Output output) {
    pipeline.deliverAll(output);
  }

  @Override
  public void drain(Output output) {
    stored.clear();
    lenders.clear();
    pipeline.deliverAll(output);
  }

  @Override
  public void close() {
    pipeline.close();
    stored.clear();
    lenders.clear();
    idle.clear();
  }

  private Stored start(Picture picture, HeldReports reports) {
    Step<Parsed> parsed = parse(picture, reports);
    GrowingFrame target = GrowingFrame.blank(requireNonNull(picture.format()));
    Map<Integer, GrowingFrame> held = new HashMap<>();
    List<Step<?>> needs = new ArrayList<>(List.of(parsed));
    for (NamedReference name : NamedReference.allOf(picture)) {
      Stored reference = stored.get(name.picture());
      if (reference != null) {
        held.put(name.picture(), reference.frame);
        needs.add(reference.writer);
      }
    }
    Step<Frame> writer =
        pipeline.submit(
            needs,
            () -> {
              try {
                Workspace workspace = parsed.get().workspace;
                workspace.reconstructor.decode(CodedFrame.referencesOf(picture, held::get), target);
                idle.add(workspace);
              } finally {
                target.progress().reach(RowProgress.ALL_ROWS);
              }
              return target.frame();
            });
    return new Stored(target, writer);
  }

  private Step<Parsed> parse(Picture picture, HeldReports reports) {
    CodedFrame coded = new CodedFrame(picture, stream);
    List<Integer> wanted = Legacy.sourcesOf(picture);
    Map<Integer, Step<Parsed>> sources = new HashMap<>();
    lenders.values().stream()
        .filter(lender -> wanted.contains(lender.picture))
        .forEach(lender -> sources.put(lender.picture, lender.step));
    Step<Parsed> step =
        pipeline.submit(
            sources.values(),
            () -> {
              Workspace workspace = workspaceFor(coded.header);
              Legacy legacy =
                  coded.parse(
                      coded.parserInto(workspace.blocks),
                      number -> legacyOf(sources.get(number)),
                      reports);
              return new Parsed(workspace, legacy);
            });
    Lender lender = new Lender(picture.number(), step);
    lenders.put(PREVIOUS_FRAME, lender);
    if (coded.header.savesContext) {
      lenders.put(coded.header.usedContext(), lender);
    }
    if (coded.header.segmentation.updatesMap) {
      lenders.put(SEGMENT_MAP, lender);
    }
    return step;
  }

  private static @Nullable Legacy legacyOf(@Nullable Step<Parsed> step) {
    Parsed parsed = step == null ? null : step.orNull();
    return parsed == null ? null : parsed.legacy;
  }

  private Workspace workspaceFor(Vp9Header header) {
    Workspace used = idle.poll();
    if (used != null && used.blocks.reuseFor(header)) {
      return used;
    }
    ParsedFrame blocks = new ParsedFrame(header);
    return new Workspace(blocks, new Reconstructor(blocks));
  }
}
