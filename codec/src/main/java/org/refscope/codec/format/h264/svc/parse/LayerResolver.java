package org.refscope.codec.format.h264.svc.parse;

import java.util.function.Supplier;
import org.refscope.codec.format.h264.parse.Cursor;
import org.refscope.codec.format.h264.parse.Derivation;
import org.refscope.codec.format.h264.parse.IntraParser;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.support.bits.StreamException;

/**
 * Derives what the macroblock at the cursor takes from the layer below: its type, its quantiser,
 * its transform size, and whether its coefficients are added to those there (G.8.1.5.1, G.8.1.5.2).
 */
final class LayerResolver {
  private static final int OWN_PREDICTION = MbType.INTRA_NXN | MbType.INTRA_16X16;

  private final Cursor cursor;
  private final LayerMaps maps;
  private final MacroblockMap map;
  private final boolean predictsLevels;

  LayerResolver(Cursor resolved, LayerMaps maps) {
    this.maps = maps;
    cursor = resolved;
    map = maps.resolved;
    predictsLevels = resolved.slice.header.layer.predictsLevels;
  }

  void inferSkippedSlice() {
    explain(
        "slice_skip_flag, G.7.4.3.4",
        () -> "Its slice is skipped, so it codes nothing, and takes mode and residual from below.");
    inferMode(0);
    finish(true, 0, cursor.slice.header.sliceQp);
  }

  /** Gives a macroblock in base mode its type and motion (G.8.1.5.1.1). */
  void inferMode(int pattern) {
    int mb = cursor.mb;
    MacroblockMap below = maps.below(mb);
    int lower = below.types[mb];
    map.types[mb] |= MbType.BASE_MODE;
    if (MbType.is(lower, MbType.INTER)) {
      map.types[mb] |= MbType.INTER | Inheritance.copyMotion(below, map, mb);
      explain(
          "base_mode_flag, G.8.6.1",
          () ->
              "Base mode: its partitions, references and vectors are those of layer "
                  + maps.labelBelow()
                  + ".");
    } else if (predictsLevels) {
      inferIntraMode(below, pattern);
    } else {
      boolean staysPcm = MbType.is(lower, MbType.PCM) && pattern == 0;
      map.types[mb] |= MbType.INTRA_BASE | (staysPcm ? MbType.PCM : 0);
      explain(
          "Intra_Base, G.8.1.5.4",
          () ->
              "Base mode over an intra macroblock: it is predicted from the samples of layer "
                  + maps.labelBelow()
                  + " in the same place, which are not deblocked.");
    }
  }

  /** Ends a macroblock whose type is known; {@code qp} is the one that the syntax gives it. */
  void finish(boolean predictsResidual, int pattern, int qp) {
    int mb = cursor.mb;
    boolean inter = MbType.is(map.types[mb], MbType.INTER);
    map.qps[mb] = (byte) qp;
    if (inter ? !predictsResidual : !MbType.is(map.types[mb], MbType.BASE_MODE)) {
      if (inter && cursor.slice.header.layer.hasReference()) {
        explain(
            "residual_prediction_flag, G.7.4.6",
            () -> "It does not use the residual of the layer below.");
      }
      return;
    }
    // G.8.1.5.1.2
    MacroblockMap below = maps.below(mb);
    int lower = below.types[mb];
    boolean sameFamily = inter == MbType.is(lower, MbType.INTER);
    if (sameFamily && (pattern & 15) == 0) {
      map.types[mb] |= lower & MbType.TRANSFORM_8X8;
    }
    boolean refines = inter ? sameFamily : predictsLevels || MbType.is(lower, MbType.INTRA_BASE);
    map.types[mb] |= refines ? MbType.REFINES : 0;
    if (inter && !refines) {
      explain(
          "residual prediction, G.8.1.5.2",
          () ->
              "It asks for the residual of the layer below, which is intra there and gives none.");
    }
    if (pattern == 0) {
      map.qps[mb] = below.qps[mb];
      String kept = refines ? "the residual and the QP" : "the QP";
      explain(
          "quantisation parameters, G.8.1.5.1.2",
          () -> "It codes no coefficients, and keeps " + kept + " of the layer below.");
    } else if (refines) {
      explainRefinement(below.qps[mb], qp);
    }
  }

  /** With level prediction, an intra macroblock keeps its modes and is predicted in this layer. */
  private void inferIntraMode(MacroblockMap below, int pattern) {
    int mb = cursor.mb;
    int lower = below.types[mb];
    boolean otherTransform =
        (pattern & 15) != 0 && MbType.is(lower ^ map.types[mb], MbType.TRANSFORM_8X8);
    if (MbType.is(lower, MbType.INTRA_BASE)
        || (MbType.is(lower, MbType.PCM) ? pattern != 0 : otherTransform)) {
      throw new StreamException(
          "its levels cannot be added to those of the layer below, whose transform is another");
    }
    map.types[mb] = lower | MbType.BASE_MODE;
    Inheritance.copyIntra(below, map, mb);
    if (MbType.is(lower, OWN_PREDICTION)) {
      IntraParser.findUsableNeighbours(cursor);
    }
    explain(
        "tcoeff_level_prediction_flag, G.8.6.1",
        () ->
            "Base mode: it takes the intra modes of layer "
                + maps.labelBelow()
                + ", and is predicted from its neighbours in this layer.");
  }

  private void explainRefinement(int qpBelow, int qp) {
    if (predictsLevels) {
      explain(
          "level prediction, G.8.5.2",
          () ->
              "The levels of the layers below are rescaled from QP "
                  + qpBelow
                  + " to QP "
                  + qp
                  + ", and its own are added to them.");
    } else {
      explain(
          "residual prediction, G.8.5.1",
          () ->
              "Its scaled coefficients are added to those of the layer below, before one inverse transform.");
    }
  }

  private void explain(String source, Supplier<String> sentence) {
    Derivation derivation = cursor.derivation;
    if (derivation != null) {
      derivation.add(source, sentence.get());
    }
  }
}
