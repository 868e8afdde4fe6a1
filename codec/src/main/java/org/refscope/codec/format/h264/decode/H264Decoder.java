package org.refscope.codec.format.h264.decode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.parse.ParsedPicture;
import org.refscope.codec.format.h264.parse.PictureParser;
import org.refscope.codec.format.h264.reconstruct.Reconstructor;
import org.refscope.codec.format.h264.reconstruct.ReferenceFrames;
import org.refscope.codec.format.h264.reconstruct.Samples;
import org.refscope.codec.format.h264.scan.H264State;
import org.refscope.codec.format.pipeline.HeldReports;
import org.refscope.codec.format.pipeline.PicturePipeline;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.format.pipeline.Step;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Picture;

/** Our own H.264 decoder. Lists and marking come from the index, which the buffer model filled. */
public final class H264Decoder implements FrameDecoder {
  /** A frame, and the last step that writes to it. */
  private record Stored(Samples samples, Step<?> writer) {}

  private record Motion(int frameStart, Step<ParsedPicture> parsed) {}

  private final PicturePipeline pipeline;
  private final Map<Integer, Stored> frames = new HashMap<>();
  private final Map<Integer, Motion> motion = new HashMap<>();
  private final Deque<Samples> spare = new ArrayDeque<>();
  private @Nullable Picture firstField;

  public H264Decoder(CodedPictures stream) {
    this(stream, PicturePipeline.defaultThreads());
  }

  /** With one thread all work is the caller's, and no frame comes out late. */
  public H264Decoder(CodedPictures stream, int threads) {
    pipeline = new PicturePipeline(stream, threads);
  }

  @Override
  public void decode(Picture picture, Output output) {
    if (firstField != null && firstField.number() != picture.frameStart()) {
      finishLoneField();
    }
    release(picture);
    HeldReports reports = pipeline.newView();
    Step<ParsedPicture> parsed = parse(picture, reports);
    motion.put(picture.number(), new Motion(picture.frameStart(), parsed));
    firstField = picture.structure().isField() && !picture.isSecondField() ? picture : null;
    pipeline.deliverLater(
        reconstruct(picture, parsed),
        reports,
        (whole, receiver) ->
            whole.ifPresent(frame -> receiver.accept(picture.frameStart(), frame)));
    pipeline.deliverSurplus(H264State.of(picture).sps().format, output);
  }

  @Override
  public void catchUp(Output output) {
    pipeline.deliverAll(output);
  }

  @Override
  public void drain(Output output) {
    finishLoneField();
    frames.clear();
    motion.clear();
    pipeline.deliverAll(output);
  }

  @Override
  public void close() {
    pipeline.close();
    frames.clear();
    motion.clear();
    spare.clear();
  }

  private Step<ParsedPicture> parse(Picture picture, CodedPictures stream) {
    Map<Integer, Motion> lenders = Map.copyOf(motion);
    PictureParser parser =
        new PictureParser(
            picture,
            stream,
            (number, colourPlane) -> {
              Motion lender = lenders.get(number);
              ParsedPicture parsed = lender == null ? null : lender.parsed.orNull();
              return parsed == null ? null : parsed.plane(colourPlane);
            });
    return pipeline.submit(lenders.values().stream().map(Motion::parsed).toList(), parser::parse);
  }

  /** The step gives the frame, unless its second field is still to come. */
  private Step<Optional<Frame>> reconstruct(Picture picture, Step<ParsedPicture> parsed) {
    FrameFormat format = H264State.of(picture).sps().format;
    Stored begun = picture.isSecondField() ? frames.get(picture.frameStart()) : null;
    Samples target = begun == null ? allocate(format) : begun.samples;
    Map<Integer, Samples> held = new HashMap<>();
    List<Step<?>> needs = new ArrayList<>(List.of(parsed));
    frames.forEach(
        (number, stored) -> {
          held.put(number, stored.samples);
          needs.add(stored.writer);
        });
    held.put(picture.frameStart(), target.withoutWaiting());
    boolean endsFrame = firstField == null;
    Step<Optional<Frame>> step =
        pipeline.submit(
            needs,
            () -> {
              try {
                if (begun != null) {
                  begun.writer.await();
                }
                Reconstructor.decode(
                    parsed.get(), new ReferenceFrames(picture, format, held::get), target);
                return endsFrame ? Optional.of(target.toFrame()) : Optional.empty();
              } finally {
                if (endsFrame) {
                  target.progress().reach(RowProgress.ALL_ROWS);
                }
              }
            });
    frames.put(picture.frameStart(), new Stored(target, step));
    return step;
  }

  private void finishLoneField() {
    Picture field = firstField;
    if (field == null) {
      return;
    }
    firstField = null;
    Stored begun = requireNonNull(frames.get(field.frameStart()));
    Step<Frame> doubled =
        pipeline.submit(
            List.of(begun.writer),
            () -> {
              begun.writer.await();
              begun.samples.doubleField(field.structure());
              begun.samples.progress().reach(RowProgress.ALL_ROWS);
              return begun.samples.toFrame();
            });
    frames.put(field.frameStart(), new Stored(begun.samples, doubled));
    pipeline.deliverLater(
        doubled, pipeline.newView(), (frame, output) -> output.accept(field.number(), frame));
  }

  /** Lets go of what {@code next} cannot refer to. */
  private void release(Picture next) {
    Set<Integer> held = new HashSet<>(Set.of(next.frameStart()));
    requireNonNull(next.marking()).before().entries().stream()
        .filter(BufferEntry::isReference)
        .forEach(entry -> held.add(entry.picture()));
    motion.values().removeIf(lender -> !held.contains(lender.frameStart));
    for (int number : List.copyOf(frames.keySet())) {
      if (!held.contains(number)) {
        Samples unused = requireNonNull(frames.remove(number)).samples;
        // Pictures that are under way may still read it.
        pipeline.afterDeliveries(() -> spare.push(unused));
      }
    }
  }

  private Samples allocate(FrameFormat format) {
    spare.removeIf(frame -> !frame.format().equals(format));
    return spare.isEmpty() ? Samples.unfinished(format) : spare.pop().recycled();
  }
}
