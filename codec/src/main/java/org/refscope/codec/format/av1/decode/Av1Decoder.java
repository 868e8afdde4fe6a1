package org.refscope.codec.format.av1.decode;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.filter.FilterChain;
import org.refscope.codec.format.av1.parse.FrameParser;
import org.refscope.codec.format.av1.parse.Legacy;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Planes;
import org.refscope.codec.format.av1.predict.Reconstructor;
import org.refscope.codec.format.av1.predict.ReferenceFrame;
import org.refscope.codec.format.av1.predict.Scratch;
import org.refscope.codec.format.pipeline.HeldReports;
import org.refscope.codec.format.pipeline.PicturePipeline;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.format.pipeline.Step;
import org.refscope.codec.format.slots.SlotCodec;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Slots;

/**
 * Our own AV1 decoder. What the slots hold comes from the index. Each picture takes two steps:
 * parsing, which waits for the pictures that it inherits from, and reconstruction, which follows
 * its references row by row.
 */
public final class Av1Decoder implements FrameDecoder {
  /** A picture in a slot. Its planes are used again once it has left all slots. */
  private record Stored(
      CodedFrame coded, Step<Legacy> legacy, ReferenceFrame samples, Step<?> writer) {}

  private final CodedFrame.Source source;
  private final PicturePipeline pipeline;
  private final Map<Integer, Stored> stored = new HashMap<>();
  private final PlanePool planes = new PlanePool();
  private final Queue<ParsedFrame> spentFrames = new ConcurrentLinkedQueue<>();
  private final Queue<Scratch> idleScratch = new ConcurrentLinkedQueue<>();

  /** With one thread all work is the caller's, and no frame comes out late. */
  public Av1Decoder(CodedPictures stream, CodedFrame.Source source, int threads) {
    this.source = source;
    pipeline = new PicturePipeline(stream, threads);
  }

  @Override
  public void decode(Picture picture, Output output) {
    if (!picture.access().decodable()) {
      output.passOver(picture.number());
      return;
    }
    HeldReports reports = pipeline.newView();
    boolean wanted = output.wants(picture.number());
    Stored shown =
        picture.showsPicture().isPresent()
            ? stored.get(picture.showsPicture().getAsInt())
            : start(source.read(picture), reports);
    Step<Optional<Frame>> frame =
        pipeline.submit(
            shown == null ? List.of() : List.of(shown.writer),
            () -> frameOf(picture, shown, wanted));
    pipeline.deliverLater(
        frame,
        reports,
        (result, receiver) ->
            result.ifPresentOrElse(
                found -> receiver.accept(picture.number(), found),
                () -> receiver.passOver(picture.number())));
    keepOnly(SlotCodec.stepOf(picture).after());
    pipeline.deliverSurplus(requireNonNull(picture.format()), output);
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
    pipeline.deliverAll(output);
    stored.clear();
  }

  @Override
  public void close() {
    pipeline.close();
    stored.clear();
  }

  private Stored start(CodedFrame coded, HeldReports reports) {
    Map<Integer, Stored> held = Map.copyOf(stored);
    Map<Integer, Step<Legacy>> lenders = new HashMap<>();
    for (int number : CodedFrame.lendersOf(coded.picture())) {
      Stored lender = held.get(number);
      if (lender != null) {
        lenders.put(number, lender.legacy);
      }
    }
    Step<FrameParser.Result> parsed =
        pipeline.submit(
            lenders.values(),
            () ->
                coded
                    .parser(reports)
                    .parse(
                        coded.bySlot(
                            number ->
                                lenders.containsKey(number) ? lenders.get(number).orNull() : null),
                        spentFrames.poll()));
    Step<Legacy> legacy = pipeline.submit(List.of(parsed), () -> parsed.get().legacy());
    ReferenceFrame target = new ReferenceFrame(planes.take(coded.format()), new RowProgress());
    List<Step<?>> needs = new ArrayList<>(List.of(parsed));
    held.values().forEach(reference -> needs.add(reference.writer));
    Step<?> writer = pipeline.submit(needs, () -> reconstruct(coded, parsed, held, target));
    Stored started = new Stored(coded, legacy, target, writer);
    stored.put(coded.picture().number(), started);
    return started;
  }

  private ReferenceFrame reconstruct(
      CodedFrame coded,
      Step<FrameParser.Result> parsed,
      Map<Integer, Stored> held,
      ReferenceFrame target) {
    try {
      ParsedFrame frame = parsed.get().frame();
      Scratch scratch = requireNonNullElseGet(idleScratch.poll(), Scratch::new);
      boolean inPlace = FilterChain.worksInPlace(frame);
      Planes unfiltered = inPlace ? target.planes() : planes.take(coded.codedFormat());
      IntFunction<ReferenceFrame> references =
          coded.references(number -> held.containsKey(number) ? held.get(number).samples : null);
      new Reconstructor(frame, references, unfiltered, scratch)
          .decode(FilterChain.Stop.RESTORATION, target.planes(), target.progress());
      if (!inPlace) {
        planes.giveBack(unfiltered);
      }
      idleScratch.add(scratch);
      spentFrames.add(frame);
      return target;
    } finally {
      target.progress().reach(RowProgress.ALL_ROWS);
    }
  }

  /** Waits for the samples even if they are not wanted, so that failures surface in order. */
  private static Optional<Frame> frameOf(Picture picture, @Nullable Stored shown, boolean wanted) {
    if (shown != null) {
      shown.writer.get();
    }
    if (!wanted) {
      return Optional.empty();
    }
    return Optional.of(
        shown == null
            ? Frame.grey(requireNonNull(picture.format()))
            : shown.coded.shown(shown.samples.planes()));
  }

  private void keepOnly(Slots slots) {
    for (int number : List.copyOf(stored.keySet())) {
      if (slots.slotsOf(number).isEmpty()) {
        Planes freed = requireNonNull(stored.remove(number)).samples.planes();
        pipeline.afterDeliveries(() -> planes.giveBack(freed));
      }
    }
  }
}
