package org.refscope.codec.format.hevc.decode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.refscope.codec.format.hevc.parse.CodingMap;
import org.refscope.codec.format.hevc.parse.MotionField;
import org.refscope.codec.format.hevc.parse.PictureParser;
import org.refscope.codec.format.hevc.reconstruct.Reconstructor;
import org.refscope.codec.format.hevc.scan.HevcState;
import org.refscope.codec.format.hevc.syntax.Sps;
import org.refscope.codec.format.nal.HashCheck;
import org.refscope.codec.format.nal.PictureHash;
import org.refscope.codec.format.pipeline.GrowingFrame;
import org.refscope.codec.format.pipeline.HeldReports;
import org.refscope.codec.format.pipeline.PicturePipeline;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.format.pipeline.Step;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;

/**
 * Our own HEVC decoder. Order counts and reference sets come from the index, which the buffer model
 * filled.
 */
public final class HevcDecoder implements FrameDecoder {
  /** {@code complete} if the decoder was given all that the stream holds for the picture. */
  private record Stored(
      GrowingFrame frame, Step<Frame> writer, Step<MotionField> motion, boolean complete) {}

  private final PicturePipeline pipeline;
  private final Map<Integer, Stored> stored = new HashMap<>();

  public HevcDecoder(CodedPictures stream) {
    this(stream, PicturePipeline.defaultThreads());
  }

  /** With one thread all work is the caller's, and no frame comes out late. */
  public HevcDecoder(CodedPictures stream, int threads) {
    pipeline = new PicturePipeline(stream, threads);
  }

  @Override
  public void decode(Picture picture, Output output) {
    HevcState state = HevcState.of(picture);
    HeldReports reports = pipeline.newView();
    PictureParser parser = new PictureParser(picture, reports);
    Stored lender = stored.get(state.otherNeeds().collocated());
    Step<CodingMap> map =
        lender == null
            ? pipeline.submit(List.of(), () -> parser.parse(null))
            : pipeline.submit(List.of(lender.motion), () -> parser.parse(lender.motion.orNull()));
    Step<MotionField> motion = pipeline.submit(List.of(map), () -> new MotionField(map.get()));
    boolean complete = picture.access().decodable() && state.sources().allMatch(this::isComplete);
    GrowingFrame target = GrowingFrame.blank(state.firstPps().sps.format);
    Step<Frame> writer =
        reconstruct(
            map,
            target,
            frame -> {
              if (complete) {
                checkHash(picture, parser, frame, reports);
              }
            });
    stored.put(picture.number(), new Stored(target, writer, motion, complete));
    keepOnlyReferences(requireNonNull(picture.marking()).after());
    pipeline.deliverLater(
        writer, reports, (frame, receiver) -> receiver.accept(picture.number(), frame));
    pipeline.deliverSurplus(target.frame().format(), output);
  }

  @Override
  public void catchUp(Output output) {
    pipeline.deliverAll(output);
  }

  @Override
  public void drain(Output output) {
    stored.clear();
    pipeline.deliverAll(output);
  }

  @Override
  public void close() {
    pipeline.close();
    stored.clear();
  }

  private Step<Frame> reconstruct(Step<CodingMap> map, GrowingFrame target, Consumer<Frame> check) {
    Map<Integer, GrowingFrame> held = new HashMap<>();
    List<Step<?>> needs = new ArrayList<>(List.of(map));
    stored.forEach(
        (number, reference) -> {
          held.put(number, reference.frame);
          needs.add(reference.writer);
        });
    return pipeline.submit(
        needs,
        () -> {
          try {
            Reconstructor.decode(map.get(), held::get, target);
          } finally {
            target.progress().reach(RowProgress.ALL_ROWS);
          }
          check.accept(target.frame());
          return target.frame();
        });
  }

  private static void checkHash(
      Picture picture, PictureParser parser, Frame frame, CodedPictures stream) {
    Optional<PictureHash> hash = parser.hash();
    Optional<String> mismatch = hash.flatMap(stated -> HashCheck.mismatch(frame, stated));
    if (mismatch.isEmpty()) {
      return;
    }
    Sps sps = HevcState.of(picture).firstPps().sps;
    int lastTreeRow = (sps.heightInCtbs() - 1) << sps.sizes.log2Ctb();
    long offsetBytes = picture.location().offsetBytes();
    stream.report(
        HashCheck.fitsChromaFrom(lastTreeRow, frame, hash.orElseThrow())
            ? new Problem(
                picture.number(),
                offsetBytes,
                Rule.ENCODER_QUIRK,
                "the chroma CRCs cover only the last row of coding trees, as x265 writes them")
            : new Problem(picture.number(), offsetBytes, Rule.HASH_MISMATCH, mismatch.get()));
  }

  private boolean isComplete(int picture) {
    Stored found = stored.get(picture);
    return found != null && found.complete;
  }

  private void keepOnlyReferences(BufferState buffer) {
    stored
        .keySet()
        .retainAll(
            buffer.entries().stream()
                .filter(BufferEntry::isReference)
                .map(BufferEntry::picture)
                .toList());
  }
}
