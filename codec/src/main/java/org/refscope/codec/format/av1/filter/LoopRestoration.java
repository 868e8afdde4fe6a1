package org.refscope.codec.format.av1.filter;

import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Plane;
import org.refscope.codec.format.av1.picture.RestorationUnits;
import org.refscope.codec.format.av1.syntax.Restoration;

/** Gives each part of a stripe the filter of its restoration unit (7.17, 7.17.1). */
final class LoopRestoration {
  private final Patch patch = new Patch();
  private final WienerFilter wiener = new WienerFilter();
  private final SelfGuidedFilter selfGuided = new SelfGuidedFilter();

  /**
   * Filters a stripe of {@code target} in place. The two rows above it and the two below come from
   * {@code deblocked}, which has not been through CDEF.
   */
  void restoreStripe(
      ParsedFrame frame, int plane, Plane target, Plane deblocked, int top, int bottom) {
    RestorationUnits units = frame.restoration[plane];
    int offset = FilterChain.STRIPE_OFFSET >> frame.chroma.shiftY(plane);
    int firstUnit = Math.min(units.rows - 1, (top + offset) / units.size) * units.columns;
    int step = Math.min(units.size, Patch.MAX_WIDTH);
    boolean leftIsFiltered = false;
    for (int x = 0; x < target.width && top < bottom; x += step) {
      int unit = firstUnit + Math.min(units.columns - 1, x / units.size);
      int type = units.types[unit];
      if (type != Restoration.NONE) {
        patch.load(target, deblocked, x, top, step, bottom - top, leftIsFiltered);
        int at = unit * RestorationUnits.COEFFICIENTS;
        patch.store(
            type == Restoration.WIENER
                ? wiener.apply(patch, units.coefficients, at)
                : selfGuided.apply(patch, units.coefficients, at),
            target);
      }
      leftIsFiltered = type != Restoration.NONE;
    }
  }
}
