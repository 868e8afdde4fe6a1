package org.refscope.ui.model;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Stage;
import org.refscope.codec.study.experiments.whatif.SearchedVectors;
import org.refscope.codec.study.loss.Fate;
import org.refscope.codec.study.statistics.BlockStatistics;

/**
 * What has been decoded and parsed for a selection.
 *
 * @param selection the selection
 * @param stage the stage that {@code frame} shows
 * @param frame the samples to show
 * @param samples the coded values behind them
 * @param blocks its blocks; null below block depth, and while nothing draws them and they are not
 *     at hand
 * @param statistics their sums
 * @param baseLayer whether {@code frame} lacks the picture's enhancement
 * @param searched its reconstruction vectors, if their overlay is on
 * @param fate what a simulated loss has done to {@code frame}
 */
public record Loaded(
    Selection selection,
    Stage stage,
    Frame frame,
    ShownSamples samples,
    @Nullable BlockMap blocks,
    @Nullable BlockStatistics statistics,
    boolean baseLayer,
    @Nullable SearchedVectors searched,
    Fate fate) {
  /** A residual is small; this makes it visible. */
  public static final int RESIDUAL_GAIN = 4;

  Loaded with(BlockMap parsed) {
    return new Loaded(
        selection,
        stage,
        frame,
        samples,
        parsed,
        new BlockStatistics(parsed),
        baseLayer,
        searched,
        fate);
  }
}
