package org.refscope.codec.format.av1.syntax;

import org.refscope.codec.support.bits.BitReader;

/** A frame's segments (5.9.14). */
public final class Segmentation {
  public static final int SEGMENTS = 8;

  /** The features. The four loop filter levels follow each other. */
  public static final int QUANTISER = 0;

  public static final int FIRST_FILTER_LEVEL = 1;
  public static final int REFERENCE = 5;
  public static final int SKIP = 6;
  public static final int GLOBAL_MOTION = 7;

  static final Segmentation NONE = new Segmentation();

  /** With their signs; the features before {@link #REFERENCE} have one. */
  private static final int[] FEATURE_BITS = {9, 7, 7, 7, 7, 3, 0, 0};

  private static final int FEATURES = 8;

  public boolean enabled;
  public boolean updatesMap;

  /** Whether blocks may take their segment from the primary reference's map. */
  public boolean predictsMap;

  /** Whether it keeps the features of its primary reference. */
  public boolean inheritsData;

  /** Both by {@code FEATURES * segment + feature}. */
  private long featureMask;

  private short[] values = new short[SEGMENTS * FEATURES];

  private Segmentation() {}

  static Segmentation read(BitReader bits, FrameHeader header) {
    if (!bits.flag("segmentation_enabled")) {
      return NONE;
    }
    Segmentation own = new Segmentation();
    own.enabled = true;
    own.updatesMap = true;
    if (header.primaryReference != FrameHeader.NO_PRIMARY) {
      own.updatesMap = bits.flag("segmentation_update_map");
      own.predictsMap = own.updatesMap && bits.flag("segmentation_temporal_update");
      own.inheritsData = !bits.flag("segmentation_update_data");
    }
    if (own.inheritsData) {
      own.featureMask = header.inherited().segmentation().featureMask;
      own.values = header.inherited().segmentation().values;
    } else {
      for (int i = 0; i < SEGMENTS; i++) {
        int segment = i;
        bits.structure("segment " + segment, () -> own.readFeatures(bits, segment));
      }
    }
    return own;
  }

  /** Whether it keeps the map of its primary reference, or predicts its own from it. */
  public boolean usesEarlierMap() {
    return enabled && (!updatesMap || predictsMap);
  }

  public boolean has(int segment, int feature) {
    return (featureMask >>> (FEATURES * segment + feature) & 1) != 0;
  }

  /** 0 if the segment does not have that feature. */
  public int value(int segment, int feature) {
    return values[FEATURES * segment + feature];
  }

  /** The highest segment with any feature: LastActiveSegId. */
  public int lastActive() {
    return Math.max(0, Long.SIZE - 1 - Long.numberOfLeadingZeros(featureMask)) / FEATURES;
  }

  /** Whether a block's segment comes before its skip flag: SegIdPreSkip. */
  public boolean precedesSkip() {
    long laterFeaturesOfEachSegment = 0xe0e0_e0e0_e0e0_e0e0L;
    return (featureMask & laterFeaturesOfEachSegment) != 0;
  }

  private void readFeatures(BitReader bits, int segment) {
    for (int feature = 0; feature < FEATURES; feature++) {
      if (bits.flag("feature_enabled")) {
        int width = FEATURE_BITS[feature];
        int value =
            feature < REFERENCE
                ? Math.max(bits.signed("feature_value", width), 1 - (1 << (width - 1)))
                : bits.bits("feature_value", width);
        featureMask |= 1L << (FEATURES * segment + feature);
        values[FEATURES * segment + feature] = (short) value;
      }
    }
  }
}
