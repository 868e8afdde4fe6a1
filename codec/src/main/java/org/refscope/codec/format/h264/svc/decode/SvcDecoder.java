package org.refscope.codec.format.h264.svc.decode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refscope.codec.format.h264.reconstruct.ReferenceFrames;
import org.refscope.codec.format.h264.reconstruct.Samples;
import org.refscope.codec.format.h264.scan.H264State;
import org.refscope.codec.format.h264.svc.parse.AccessUnitParser;
import org.refscope.codec.format.h264.svc.parse.LayerStack;
import org.refscope.codec.format.h264.svc.reconstruct.LayerReconstructor;
import org.refscope.codec.format.pipeline.HeldReports;
import org.refscope.codec.format.pipeline.PicturePipeline;
import org.refscope.codec.format.pipeline.Step;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.Picture;

/** Our decoder of an SVC layer above the base. Lists and marking come from the index. */
public final class SvcDecoder implements FrameDecoder {
  /** A decoded picture, and its base representation, which may be the same. */
  private record Decoded(Frame frame, Samples samples, Samples base) {}

  private final PicturePipeline pipeline;
  private final Map<Integer, Step<LayerStack>> parsed = new HashMap<>();
  private final Map<Integer, Step<Decoded>> decoded = new HashMap<>();

  public SvcDecoder(CodedPictures stream) {
    pipeline = new PicturePipeline(stream, PicturePipeline.defaultThreads());
  }

  @Override
  public void decode(Picture picture, Output output) {
    decoded.keySet().retainAll(Representations.heldBefore(picture));
    HeldReports reports = pipeline.newView();
    Step<LayerStack> layers = parse(picture, reports);
    Step<Decoded> samples = reconstruct(picture, layers);
    decoded.put(picture.number(), samples);
    pipeline.deliverLater(
        samples, reports, (done, receiver) -> receiver.accept(picture.number(), done.frame));
    pipeline.deliverSurplus(H264State.of(picture).sps().format, output);
  }

  @Override
  public void catchUp(Output output) {
    pipeline.deliverAll(output);
  }

  @Override
  public void drain(Output output) {
    parsed.clear();
    decoded.clear();
    pipeline.deliverAll(output);
  }

  @Override
  public void close() {
    pipeline.close();
    parsed.clear();
    decoded.clear();
  }

  private Step<LayerStack> parse(Picture picture, CodedPictures stream) {
    Map<Integer, Step<LayerStack>> lenders = Map.copyOf(parsed);
    AccessUnitParser parser =
        new AccessUnitParser(
            picture,
            stream,
            (number, plane) -> resultOf(lenders, number).map(LayerStack::base).orElse(null));
    Step<LayerStack> step = pipeline.submit(lenders.values(), parser::parse);
    // A picture without a base layer leaves the base layer's buffer as it is.
    if (parser.hasBaseLayer()) {
      parsed.keySet().retainAll(Representations.heldBefore(picture));
      parsed.put(picture.number(), step);
    }
    return step;
  }

  private Step<Decoded> reconstruct(Picture picture, Step<LayerStack> layers) {
    Map<Integer, Step<Decoded>> held = Map.copyOf(decoded);
    List<Step<?>> needs = new ArrayList<>(held.values());
    needs.add(layers);
    ReferenceFrames references =
        Representations.referencesOf(
            picture,
            number -> resultOf(held, number).map(Decoded::samples).orElse(null),
            number -> resultOf(held, number).map(Decoded::base).orElse(null));
    return pipeline.submit(needs, () -> build(layers.get(), references));
  }

  private static Decoded build(LayerStack stack, ReferenceFrames references) {
    Samples samples = LayerReconstructor.decode(stack, references);
    Frame frame = samples.toFrame();
    LayerStack lower = stack.withoutQualityLayers();
    if (!Representations.storesBase(stack.picture())
        || lower.layers().size() == stack.layers().size()) {
      return new Decoded(frame, samples, samples);
    }
    return new Decoded(frame, samples, LayerReconstructor.decode(lower, references));
  }

  /** Empty if the picture was not decoded, or has failed. */
  private static <T> Optional<T> resultOf(Map<Integer, Step<T>> steps, int picture) {
    return Optional.ofNullable(steps.get(picture)).map(Step::orNull);
  }
}
