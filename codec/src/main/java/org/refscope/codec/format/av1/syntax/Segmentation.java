package org.refscope.codec.format.av1.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.refscope.codec.support.bits.BitReader;

/**
 * A frame's segments (5.9.14).
 *
 * @param enabled whether it has any
 * @param inheritsData whether it keeps the settings of its primary reference
 * @param usesEarlierMap whether it keeps that one's map, or predicts its own from it
 * @param quantiserOffsets what each segment adds to the quantiser index
 */
public record Segmentation(
    boolean enabled, boolean inheritsData, boolean usesEarlierMap, List<Integer> quantiserOffsets) {
  private static final int SEGMENTS = 8;
  static final List<Integer> NO_OFFSETS = Collections.nCopies(SEGMENTS, 0);
  private static final Segmentation NONE = new Segmentation(false, false, false, NO_OFFSETS);

  /** The quantiser, four loop filter levels, the reference, skip and global motion; with signs. */
  private static final int[] FEATURE_BITS = {9, 7, 7, 7, 7, 3, 0, 0};

  private static final int SIGNED_FEATURES = 5;

  static Segmentation read(BitReader bits, FrameHeader header) {
    if (!bits.flag("segmentation_enabled")) {
      return NONE;
    }
    boolean usesEarlierMap = false;
    if (header.primaryReference != FrameHeader.NO_PRIMARY) {
      usesEarlierMap =
          !bits.flag("segmentation_update_map") || bits.flag("segmentation_temporal_update");
      if (!bits.flag("segmentation_update_data")) {
        return new Segmentation(
            true,
            true,
            usesEarlierMap,
            header.reference(header.primaryReference).quantiserOffsets());
      }
    }
    List<Integer> offsets = new ArrayList<>();
    for (int segment = 0; segment < SEGMENTS; segment++) {
      offsets.add(bits.within("segment " + segment, () -> readFeatures(bits)));
    }
    return new Segmentation(true, false, usesEarlierMap, List.copyOf(offsets));
  }

  /** Returns the segment's quantiser offset. */
  private static int readFeatures(BitReader bits) {
    int offset = 0;
    for (int feature = 0; feature < FEATURE_BITS.length; feature++) {
      if (bits.flag("feature_enabled")) {
        int value =
            feature < SIGNED_FEATURES
                ? bits.signed("feature_value", FEATURE_BITS[feature])
                : bits.bits("feature_value", FEATURE_BITS[feature]);
        offset = feature == 0 ? value : offset;
      }
    }
    return offset;
  }
}
