package org.refscope.codec.format.h264.svc.reconstruct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.format.h264.parse.ParsedPicture;
import org.refscope.codec.format.h264.reconstruct.MacroblockEdges;
import org.refscope.codec.format.h264.reconstruct.Reconstructor;
import org.refscope.codec.format.h264.reconstruct.ReferenceFrames;
import org.refscope.codec.format.h264.reconstruct.ResidualSource;
import org.refscope.codec.format.h264.reconstruct.ResidualTap;
import org.refscope.codec.format.h264.reconstruct.Samples;
import org.refscope.codec.format.h264.svc.parse.LayerStack;
import org.refscope.codec.format.h264.svc.parse.ParsedLayer;
import org.refscope.codec.format.h264.syntax.SliceGroups;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockEdge;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.ResidualPlanes;

/**
 * Builds the top layer of a stack (G.8.1.3). Motion is compensated once, in that layer. Of the
 * layers below, only the intra macroblocks are built, as the prediction for those above them.
 */
public final class LayerReconstructor {
  private LayerReconstructor() {}

  /** The finished picture. */
  public static Samples decode(LayerStack stack, ReferenceFrames references) {
    ParsedLayer top = stack.top();
    Samples frame = Samples.zeroed(top.header().sps.format);
    LayerResidual residual = buildForFilter(stack, references, frame);
    MacroblockMap map = top.map();
    Reconstructor.filterLayer(
        mapForFilter(top, residual),
        mb -> top.codes(mb) ? map.slice(mb).header.pps : top.header().pps,
        frame);
    return frame;
  }

  /** The strengths at a macroblock's edges. They depend on the residual summed over the layers. */
  public static List<BlockEdge> edgesOf(LayerStack stack, Area block) {
    FrameFormat format = stack.top().header().sps.format;
    ReferenceFrames grey =
        new ReferenceFrames(stack.picture(), format, start -> Samples.grey(format));
    LayerResidual residual = buildForFilter(stack, grey, Samples.zeroed(format));
    return MacroblockEdges.of(
        new ParsedPicture(stack.picture(), List.of(mapForFilter(stack.top(), residual))), block);
  }

  private static LayerResidual buildForFilter(
      LayerStack stack, ReferenceFrames references, Samples frame) {
    LayerResidual residual = new LayerResidual(stack.layers());
    build(
        stack,
        references,
        frame,
        null,
        layers -> layers.size() == stack.layers().size() ? residual : new LayerResidual(layers));
    return residual;
  }

  private static MacroblockMap mapForFilter(ParsedLayer top, LayerResidual residual) {
    byte[] qps = top.predictsLevels() ? qpsAfterRewriting(top, residual.withLevels) : top.map().qps;
    return top.map().forFilter(qps, residual.filteredBlocks);
  }

  /** The picture before deblocking; its prediction alone is written into {@code prediction}. */
  public static Samples decodeUnfiltered(
      LayerStack stack, ReferenceFrames references, Samples prediction) {
    Samples frame = Samples.zeroed(prediction.format());
    build(stack, references, frame, prediction, LayerResidual::new);
    return frame;
  }

  /** The residual is the sum over the layers. */
  public static Decomposition decompose(LayerStack stack, ReferenceFrames references) {
    FrameFormat format = stack.top().header().sps.format;
    Samples frame = Samples.zeroed(format);
    Samples prediction = Samples.grey(format);
    ResidualPlanes kept = new ResidualPlanes(format);
    build(
        stack,
        references,
        frame,
        prediction,
        layers -> new ResidualTap(() -> new LayerResidual(layers), kept));
    return new Decomposition(prediction.toFrame(), kept, frame.toFrame());
  }

  /** {@code residuals} gives the residual of the last of some layers. */
  private static void build(
      LayerStack stack,
      ReferenceFrames references,
      Samples frame,
      @Nullable Samples predictionTap,
      Function<List<ParsedLayer>, ResidualSource> residuals) {
    List<ParsedLayer> layers = stack.layers();
    // G.8.1.5.4
    for (int above = 1; above < layers.size(); above++) {
      ParsedLayer layer = layers.get(above - 1);
      if (!layers.get(above).predictsLevels()) {
        Reconstructor.buildLayer(
            layer.map(),
            mb -> isPlainIntra(layer, mb) && isBuiltIn(layer, mb),
            residuals.apply(layers.subList(0, above)),
            references,
            frame,
            predictionTap);
      }
    }
    // G.8.1.5.6
    ParsedLayer top = stack.top();
    Reconstructor.buildLayer(
        top.map(),
        mb -> !isPlainIntra(top, mb) || isBuiltIn(top, mb),
        residuals.apply(layers),
        references,
        frame,
        predictionTap);
  }

  private static boolean isPlainIntra(ParsedLayer layer, int mb) {
    int type = layer.map().types[mb];
    return MbType.is(type, MbType.INTRA) && !MbType.is(type, MbType.INTRA_BASE);
  }

  /** Otherwise an intra macroblock keeps the samples that it got in the layer that coded it. */
  private static boolean isBuiltIn(ParsedLayer layer, int mb) {
    return layer.codes(mb) || layer.predictsLevels();
  }

  /**
   * In the single-layer stream that the layers could be rewritten to, a macroblock without levels
   * has the QP of the one before it in its slice group. The filter goes by that (G.8.7.3).
   */
  private static byte[] qpsAfterRewriting(ParsedLayer top, BitSet withLevels) {
    SliceGroups sliceGroups = top.header().pps.sliceGroups;
    byte[] qps = top.map().qps.clone();
    byte[] groups =
        sliceGroups.count() > 1 ? sliceGroups.macroblockMap(top.header()) : new byte[qps.length];
    int[] latest = new int[sliceGroups.count()];
    Arrays.fill(latest, -1);
    for (int mb = 0; mb < qps.length; mb++) {
      int before = latest[groups[mb]];
      if (before >= 0
          && !withLevels.get(mb)
          && !MbType.is(top.map().types[mb], MbType.INTRA_16X16)) {
        qps[mb] = qps[before];
      }
      latest[groups[mb]] = mb;
    }
    return qps;
  }
}
