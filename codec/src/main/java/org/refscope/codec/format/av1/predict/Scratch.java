package org.refscope.codec.format.av1.predict;

import org.refscope.codec.format.av1.filter.FilterChain;

/** The working memory of reconstruction. It serves one frame at a time, and any number in turn. */
public final class Scratch {
  private static final int SIDE = Interpolator.MAX_SIDE;
  private static final int WITH_MARGIN = SIDE + SubsampleFilters.TAPS;

  final Window beyondEdge = new Window(WITH_MARGIN, WITH_MARGIN);
  final Window betweenPasses = new Window(SIDE, WITH_MARGIN);

  /** The two halves of a compound prediction. */
  final Window first = new Window(SIDE, SIDE);

  final Window second = new Window(SIDE, SIDE);

  /** The weight of the first of them at each luma sample, and at each chroma sample. */
  final Window lumaMask = new Window(SIDE, SIDE);

  final Window chromaMask = new Window(SIDE, SIDE);
  final FilterChain filters = new FilterChain();
}
