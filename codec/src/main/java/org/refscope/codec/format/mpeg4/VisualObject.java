package org.refscope.codec.format.mpeg4;

import org.refscope.codec.format.anchor.ColourCode;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.SampleRange;
import org.refscope.codec.support.bits.BitReader;

/** What a visual object header says of the layers that follow it. */
record VisualObject(int primaries, int transfer, int matrix, SampleRange range) {

  static final VisualObject UNSTATED =
      new VisualObject(
          Appearance.NOT_STATED,
          Appearance.NOT_STATED,
          Appearance.NOT_STATED,
          SampleRange.UNSTATED);
  private static final int VIDEO = 1;

  static VisualObject read(BitReader bits) {
    if (bits.flag("is_visual_object_identifier")) {
      bits.fields("visual_object_verid:4 visual_object_priority:3");
    }
    if (bits.bits("visual_object_type", 4) != VIDEO || !bits.flag("video_signal_type")) {
      return UNSTATED;
    }
    bits.bits("video_format", 3);
    SampleRange range = bits.flag("video_range") ? SampleRange.FULL : SampleRange.LIMITED;
    return bits.flag("colour_description")
        ? new VisualObject(
            ColourCode.read(bits, "colour_primaries"),
            ColourCode.read(bits, "transfer_characteristics"),
            ColourCode.read(bits, "matrix_coefficients"),
            range)
        : new VisualObject(UNSTATED.primaries, UNSTATED.transfer, UNSTATED.matrix, range);
  }

  Appearance appearance(double sampleAspect) {
    return new Appearance(primaries, transfer, matrix, range, sampleAspect);
  }
}
