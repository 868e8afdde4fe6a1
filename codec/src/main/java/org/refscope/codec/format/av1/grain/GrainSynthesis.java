package org.refscope.codec.format.av1.grain;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Plane;
import org.refscope.codec.format.av1.picture.PlaneBytes;
import org.refscope.codec.format.av1.picture.Planes;
import org.refscope.codec.format.av1.syntax.ColourConfig;
import org.refscope.codec.format.av1.syntax.FilmGrain;
import org.refscope.codec.format.av1.syntax.GrainModel;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;

/** Adds film grain to a plane: its noise, scaled by the brightness at each sample (7.18.3.5). */
public final class GrainSynthesis {
  private final GrainModel model;
  private final int plane;
  private final Plane source;
  private final Plane luma;
  private final int[] scalings;
  private final int min;
  private final int max;

  private GrainSynthesis(Planes planes, int plane, GrainModel model, ColourConfig colour) {
    this.model = model;
    this.plane = plane;
    source = planes.plane(plane);
    luma = planes.plane(0);
    int points = model.chromaScalingFromLuma ? 0 : plane;
    scalings =
        ScalingFunction.tabulate(
            model.pointValues[points], model.pointScalings[points], source.bitDepth);
    boolean lumaRange = plane == 0 || colour.appearance().matrix() == Appearance.MATRIX_RGB;
    int shift = source.bitDepth - 8;
    min = model.clipsToRestrictedRange ? 16 << shift : 0;
    max = model.clipsToRestrictedRange ? (lumaRange ? 235 : 240) << shift : source.maxSample();
  }

  /** The frame as it is shown. The source does not change. */
  public static Frame apply(
      Planes source, FilmGrain grain, ColourConfig colour, FrameFormat format) {
    byte[][] planes = new byte[source.count()][];
    @Nullable GrainTemplate lumaTemplate = null;
    for (int plane = 0; plane < planes.length; plane++) {
      if (!grain.applied() || !grain.model().hasGrain(plane)) {
        planes[plane] = source.plane(plane).toBytes();
        continue;
      }
      var template =
          new GrainTemplate(grain, plane, source.chroma, source.plane(0).bitDepth, lumaTemplate);
      if (plane == 0) {
        lumaTemplate = template;
      }
      planes[plane] = new GrainSynthesis(source, plane, grain.model(), colour).add(grain, template);
    }
    return new Frame(format, planes);
  }

  private byte[] add(FilmGrain grain, GrainTemplate template) {
    NoiseRows noise = new NoiseRows(grain, template, source.width);
    short[] guide = new short[source.width];
    short[] row = new short[source.width];
    PlaneBytes bytes = new PlaneBytes(source);
    for (int y = 0; y < source.height; y++) {
      int lumaRow = (y << template.shiftY) * luma.stride;
      if (template.shiftX == 0) {
        System.arraycopy(luma.samples, lumaRow, guide, 0, guide.length);
      } else {
        halve(lumaRow, guide);
      }
      if (plane > 0 && !model.chromaScalingFromLuma) {
        mixInChroma(y * source.stride, guide);
      }
      addRow(y * source.stride, guide, noise.row(y), row);
      bytes.addRow(row, 0);
    }
    return bytes.toArray();
  }

  private void halve(int first, short[] guide) {
    short[] samples = luma.samples;
    for (int x = 0; x < guide.length; x++) {
      guide[x] = (short) ((samples[first + 2 * x] + samples[first + 2 * x + 1] + 1) >> 1);
    }
    if (luma.width % 2 == 1) {
      guide[guide.length - 1] = samples[first + luma.width - 1];
    }
  }

  private void mixInChroma(int first, short[] guide) {
    int ofLuma = model.lumaMultipliers[plane];
    int ofChroma = model.chromaMultipliers[plane];
    int offset = model.offsets[plane] << (source.bitDepth - 8);
    for (int x = 0; x < guide.length; x++) {
      int mixed = ((guide[x] * ofLuma + source.samples[first + x] * ofChroma) >> 6) + offset;
      guide[x] = (short) Arithmetic.clamp(mixed, 0, source.maxSample());
    }
  }

  private void addRow(int first, short[] guide, int[] noise, short[] row) {
    short[] samples = source.samples;
    int shift = model.scalingShift;
    for (int x = 0; x < row.length; x++) {
      int scaling = scalings[guide[x] & (scalings.length - 1)];
      int value = samples[first + x] + Arithmetic.round(scaling * noise[x], shift);
      // A branch that is seldom taken costs less than a minimum and a maximum.
      row[x] = (short) (((value - min) | (max - value)) >= 0 ? value : value < min ? min : max);
    }
  }
}
