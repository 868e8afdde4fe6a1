package org.refscope.codec.format.av1.filter;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Plane;
import org.refscope.codec.format.av1.picture.Planes;

/**
 * Runs a frame's loop filters in order, a stripe at a time, while the samples are still in the
 * processor's cache. An instance serves one thread, and one frame after another.
 *
 * <pre>
 * reconstructed --deblocking, in place--&gt; --CDEF--&gt; --super-resolution--&gt; output
 *                                        |                                  | restoration, in place
 *                                        +--- two rows around each stripe --+
 * </pre>
 */
public final class FilterChain {
  /** The filters, in their order. */
  public enum Stop {
    DEBLOCKING,
    CDEF,
    SUPER_RESOLUTION,
    RESTORATION
  }

  /** Loop restoration's stripes are this high in luma. The first is shorter by the offset. */
  static final int STRIPE_ROWS = 64;

  public static final int STRIPE_OFFSET = 8;

  private final LoopRestoration restoration = new LoopRestoration();
  private @Nullable Run run;

  /** Only frames with super-resolution need these two. */
  private @Nullable Planes beforeUpscaling;

  private @Nullable Planes upscaledBorders;

  /** Whether only deblocking changes the frame, which then needs no second set of planes. */
  public static boolean worksInPlace(ParsedFrame frame) {
    return !frame.tools.cdef.changesSamples()
        && !frame.size.isUpscaled()
        && !frame.tools.restoration.isOn();
  }

  /**
   * Starts on a frame. {@code output} will be overwritten whole; it has the upscaled size if the
   * filters up to {@code last} include super-resolution, and else the coded size. It may be {@code
   * reconstructed} itself if the chain {@link #worksInPlace}.
   */
  public void begin(ParsedFrame frame, Planes reconstructed, Planes output, Stop last) {
    run = new Run(frame, reconstructed, output, last);
  }

  /**
   * Filters what it can of the first {@code lumaRows} reconstructed rows, which it may change. Any
   * number from the frame's height on finishes the frame. Returns how many rows of the output are
   * final.
   */
  public int advance(int lumaRows) {
    return requireNonNull(run).advance(lumaRows);
  }

  private static Planes reused(@Nullable Planes old, Planes model) {
    Plane luma = model.plane(0);
    boolean fits =
        old != null
            && old.chroma == model.chroma
            && old.plane(0).width == luma.width
            && old.plane(0).height == luma.height
            && old.plane(0).bitDepth == luma.bitDepth;
    return fits
        ? requireNonNull(old)
        : new Planes(luma.width, luma.height, model.chroma, luma.bitDepth);
  }

  /** The work on one frame. */
  private final class Run {
    private final ParsedFrame frame;
    private final Planes deblocked;
    private final Planes deringed;
    private final Planes borders;
    private final Planes output;
    private final Stop last;
    private final boolean upscales;
    private final EdgeFinder edges;
    private final CdefFilter cdef;
    private int deblockedRows;
    private int finalRows;

    Run(ParsedFrame frame, Planes reconstructed, Planes output, Stop last) {
      this.frame = frame;
      this.output = output;
      this.last = last;
      deblocked = reconstructed;
      upscales = frame.size.isUpscaled() && last.compareTo(Stop.SUPER_RESOLUTION) >= 0;
      if (upscales) {
        beforeUpscaling = reused(beforeUpscaling, reconstructed);
        upscaledBorders = reused(upscaledBorders, output);
        deringed = beforeUpscaling;
        borders = upscaledBorders;
      } else {
        deringed = output;
        borders = reconstructed;
      }

      edges =
          new EdgeFinder(frame, new Deblocker(frame, reconstructed, Contenders.edgeKernels(frame)));
      cdef = new CdefFilter(frame, reconstructed, deringed, Contenders.cdefKernels(frame));
    }

    int advance(int lumaRows) {
      int allRows = 4 * frame.miRows;
      int ready = lumaRows >= allRows ? allRows : lumaRows & -8;
      while (deblockedRows < ready) {
        int end = Math.min(ready, deblockedRows + STRIPE_ROWS);
        edges.find(deblockedRows / 4, end / 4);
        deblockedRows = end;
        // The next edge may still change six rows, and CDEF reads two past a stripe.
        while (finalRows < allRows && (end == allRows || stripeEnd() + 8 <= end)) {
          int bottom = Math.min(allRows, stripeEnd());
          filterStripe(finalRows, bottom);
          finalRows = bottom;
        }
      }
      return Math.min(finalRows, frame.size.height());
    }

    private int stripeEnd() {
      return (finalRows + STRIPE_OFFSET) / STRIPE_ROWS * STRIPE_ROWS + STRIPE_ROWS - STRIPE_OFFSET;
    }

    private void filterStripe(int lumaTop, int lumaBottom) {
      if (output == deblocked) {
        return;
      }
      for (int plane = 0; plane < output.count(); plane++) {
        Plane from = deblocked.plane(plane);
        int first = (lumaTop >> frame.chroma.shiftY(plane)) * from.stride;
        int end = (lumaBottom >> frame.chroma.shiftY(plane)) * from.stride;
        System.arraycopy(from.samples, first, deringed.plane(plane).samples, first, end - first);
      }
      if (last != Stop.DEBLOCKING) {
        cdef.filter(lumaTop, lumaBottom);
      }
      for (int plane = 0; plane < output.count(); plane++) {
        Plane target = output.plane(plane);
        int top = lumaTop >> frame.chroma.shiftY(plane);
        int bottom = Math.min(target.height, lumaBottom >> frame.chroma.shiftY(plane));
        if (upscales) {
          int columns = (4 * frame.miCols) >> frame.chroma.shiftX(plane);
          SuperResolution upscaler = new SuperResolution(deblocked.plane(plane), columns, target);
          upscaler.upscale(deringed.plane(plane), target, top, bottom);
          upscaler.upscale(deblocked.plane(plane), borders.plane(plane), top - 2, top);
          upscaler.upscale(deblocked.plane(plane), borders.plane(plane), bottom, bottom + 2);
        }
        if (last == Stop.RESTORATION) {
          restoration.restoreStripe(frame, plane, target, borders.plane(plane), top, bottom);
        }
      }
    }
  }
}
