package org.refscope.codec.study.samples;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Stage;
import org.refscope.codec.model.Structure;
import org.refscope.codec.study.explain.FrameViews;

/**
 * The numbers behind a picture at one stage of decoding, at the stream's own bit depth. Positions
 * are those of the uncropped frame.
 */
public final class SampleValues {

  private static final List<String> YCBCR = List.of("Y", "Cb", "Cr");
  private static final List<String> GBR = List.of("G", "B", "R");

  private final Frame frame;
  private final @Nullable Decomposition parts;

  private final FrameFormat format;

  private SampleValues(Frame frame, @Nullable Decomposition parts, FrameFormat format) {
    this.format = format;
    this.frame = frame;
    this.parts = parts;
  }

  public static SampleValues of(Frame frame) {
    return new SampleValues(frame, null, frame.format());
  }

  /** {@code frames} gives finished frames, by the number of their first picture. */
  public static SampleValues of(
      BlockAnalyzer analyzer, int picture, Stage stage, IntFunction<Frame> frames) {
    if (stage != Stage.RESIDUAL) {
      return of(analyzer.reconstruct(picture, stage, frames));
    }
    Decomposition parts = analyzer.decompose(picture, frames);
    return new SampleValues(parts.unfiltered(), parts, parts.unfiltered().format());
  }

  public FrameFormat format() {
    return format;
  }

  /**
   * The same values in a wider frame, each repeated as needed, so that they lie where upscaling
   * puts them.
   */
  public SampleValues stretchedTo(FrameFormat wider) {
    return wider.codedWidth() > format.codedWidth() && wider.codedHeight() == format.codedHeight()
        ? new SampleValues(frame, parts, wider)
        : this;
  }

  /** Whether these are a residual's values. */
  public boolean isSigned() {
    return parts != null;
  }

  /** Y, Cb and Cr; or G, B and R, in coded order; or Y alone. */
  public List<String> planeNames() {
    int count = format().chroma().planeCount();
    boolean rgb = count > 1 && format().appearance().matrix() == Appearance.MATRIX_RGB;
    return (rgb ? GBR : YCBCR).subList(0, count);
  }

  /**
   * The value at a position in its plane. In a block that is not the sum of a prediction and a
   * residual, such as a PCM block, the residual is the sample less the prediction.
   */
  public int at(int plane, int column, int y) {
    int x =
        isStretched()
            ? (int) ((long) column * frame.format().codedWidth() / format.codedWidth())
            : column;
    int sample = frame.sample(plane, x, y);
    if (parts == null) {
      return sample;
    }
    int predicted = parts.prediction().sample(plane, x, y);
    int added = parts.residual().at(plane, x, y);
    int max = (1 << format().bits(plane)) - 1;
    return Math.max(0, Math.min(max, predicted + added)) == sample ? added : sample - predicted;
  }

  /**
   * The value that goes with a luma position. With a field for {@code part}, it is the value in
   * that field's row {@code y / 2}; each field has chroma rows of its own.
   */
  public int atLuma(int plane, int x, int y, Structure part) {
    Chroma chroma = format().chroma();
    int row =
        part.isField()
            ? 2 * ((y / 2) >> chroma.shiftY(plane)) + (part == Structure.BOTTOM ? 1 : 0)
            : y >> chroma.shiftY(plane);
    return at(plane, x >> chroma.shiftX(plane), Math.min(row, format().planeHeight(plane) - 1));
  }

  /**
   * The values as a frame that can be drawn. A residual lies around mid-grey, and that of a field
   * has its rows doubled.
   */
  public Frame toFrame(Structure structure) {
    if (parts == null) {
      return isStretched() ? FrameViews.map(format, this::at) : frame;
    }
    Frame aroundGrey =
        FrameViews.map(
            format(),
            (plane, x, y) -> {
              int grey = 1 << (format().bits(plane) - 1);
              return Math.max(0, Math.min(2 * grey - 1, grey + at(plane, x, y)));
            });
    return structure.isField() ? FrameViews.field(aroundGrey, structure) : aroundGrey;
  }

  private boolean isStretched() {
    return format.codedWidth() != frame.format().codedWidth();
  }
}
