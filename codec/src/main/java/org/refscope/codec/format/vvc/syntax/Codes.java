package org.refscope.codec.format.vvc.syntax;

import java.util.List;
import java.util.function.ToIntFunction;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** Reads elements that the buffer does not depend on. Several names are parted by spaces. */
final class Codes {
  private Codes() {}

  static void unsigned(BitReader bits, String elements) {
    for (String element : elements.split(" ", -1)) {
      bits.expGolomb(element);
    }
  }

  static void signed(BitReader bits, String elements) {
    for (String element : elements.split(" ", -1)) {
      bits.se(element);
    }
  }

  static void flagIf(BitReader bits, boolean present, String element) {
    if (present) {
      bits.flag(element);
    }
  }

  static void repeat(int count, Runnable reader) {
    for (int i = 0; i < count; i++) {
      reader.run();
    }
  }

  static void align(BitReader bits, String element) {
    repeat(-bits.positionBits() & 7, () -> bits.flag(element));
  }

  /** The limits on splitting for one kind of tree, such as "inter_slice". */
  static void splitLimits(BitReader bits, String prefix, String tree) {
    bits.expGolomb(prefix + "log2_diff_min_qt_min_cb_" + tree);
    if (bits.expGolomb(prefix + "max_mtt_hierarchy_depth_" + tree) > 0) {
      bits.expGolomb(prefix + "log2_diff_max_bt_min_qt_" + tree);
      bits.expGolomb(prefix + "log2_diff_max_tt_min_qt_" + tree);
    }
  }

  static void virtualBoundaries(BitReader bits, String prefix) {
    repeat(
        bits.ue(prefix + "num_ver_virtual_boundaries", 3),
        () -> bits.expGolomb(prefix + "virtual_boundary_pos_x_minus1"));
    repeat(
        bits.ue(prefix + "num_hor_virtual_boundaries", 3),
        () -> bits.expGolomb(prefix + "virtual_boundary_pos_y_minus1"));
  }

  static void deblockingOffsets(BitReader bits, String prefix, boolean chroma) {
    for (String plane : chroma ? List.of("luma", "cb", "cr") : List.of("luma")) {
      bits.se(prefix + plane + "_beta_offset_div2", -12, 12);
      bits.se(prefix + plane + "_tc_offset_div2", -12, 12);
    }
  }

  /** The deblocking parameters with which a picture or slice header overrides those of its set. */
  static void deblocking(BitReader bits, String prefix, Pps pps) {
    if (bits.flag(prefix + "deblocking_params_present_flag")
        && (pps.has(PpsFlag.DEBLOCKING_FILTER_DISABLED)
            || !bits.flag(prefix + "deblocking_filter_disabled_flag"))) {
      deblockingOffsets(bits, prefix, pps.has(PpsFlag.CHROMA_TOOL_OFFSETS_PRESENT));
    }
  }

  /** Reads a window's four offsets, in units of chroma samples, and returns it in luma samples. */
  static Area window(
      ToIntFunction<String> reader, String prefix, int width, int height, Chroma chroma) {
    int left = reader.applyAsInt(prefix + "left_offset") << chroma.shiftX(1);
    int right = reader.applyAsInt(prefix + "right_offset") << chroma.shiftX(1);
    int top = reader.applyAsInt(prefix + "top_offset") << chroma.shiftY(1);
    int bottom = reader.applyAsInt(prefix + "bottom_offset") << chroma.shiftY(1);
    if (left + right >= width || top + bottom >= height) {
      throw new StreamException("its " + prefix + "offsets leave nothing of the picture");
    }
    return new Area(left, top, width - left - right, height - top - bottom);
  }

  /** Ends a parameter set, and returns its flaws. */
  static List<String> finish(BitReader bits, boolean extended) {
    if (!extended) {
      bits.expectEnd();
    }
    return bits.flaws();
  }
}
