package org.refscope.codec.format.vp9.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.refscope.codec.support.bits.BitReader;

/** Sorts a frame's blocks into eight segments, each with settings of its own. */
public final class Segmentation {
  public static final int SEGMENTS = 8;

  /** In place of a feature that a segment does not have. */
  public static final int ABSENT = Integer.MIN_VALUE;

  /** The quantiser, loop filter level, reference and skip of a segment. */
  private static final int[] FEATURE_BITS = {8, 6, 2, 0};

  private static final int PREDICTION_CONTEXTS = 3;
  private static final int QUANTISER = 0;
  private static final int FILTER_LEVEL = 1;
  private static final int REFERENCE = 2;
  private static final int SKIP = 3;

  /**
   * The features, which stay until they are sent again.
   *
   * @param absolute whether quantisers and levels replace the frame's, and are not added to them
   * @param values four for each segment
   */
  public record Features(boolean absolute, List<Integer> values) {
    static final Features NONE =
        new Features(false, Collections.nCopies(SEGMENTS * FEATURE_BITS.length, ABSENT));
  }

  public boolean enabled;
  public boolean updatesMap;
  public boolean predictsMap;
  public boolean updatesData;
  Features features = Features.NONE;

  private final int[] treeProbabilities = new int[SEGMENTS - 1];
  private final int[] predictionProbabilities = new int[PREDICTION_CONTEXTS];

  void read(BitReader bits) {
    enabled = bits.flag("segmentation_enabled");
    updatesMap = enabled && bits.flag("segmentation_update_map");
    if (updatesMap) {
      readProbabilities(bits, "segmentation_tree_probs", treeProbabilities);
      predictsMap = bits.flag("segmentation_temporal_update");
      if (predictsMap) {
        readProbabilities(bits, "segmentation_pred_prob", predictionProbabilities);
      }
    }
    updatesData = enabled && bits.flag("segmentation_update_data");
    if (updatesData) {
      boolean absolute = bits.flag("segmentation_abs_or_delta_update");
      List<Integer> values = new ArrayList<>();
      for (int segment = 0; segment < SEGMENTS; segment++) {
        bits.structure("segment " + segment, () -> readFeatures(bits, values));
      }
      features = new Features(absolute, List.copyOf(values));
    }
  }

  /** Puts the probabilities of the segment ids with the frame's others. */
  public void addTo(Probabilities probabilities) {
    System.arraycopy(
        treeProbabilities,
        0,
        probabilities.values,
        Symbol.SEGMENT.offset,
        treeProbabilities.length);
    System.arraycopy(
        predictionProbabilities,
        0,
        probabilities.values,
        Symbol.SEGMENT_PREDICTED.offset,
        predictionProbabilities.length);
  }

  public int quantiserOf(int segment, int frameIndex) {
    return applied(feature(segment, QUANTISER), frameIndex, Quantisation.MAX_INDEX);
  }

  public int filterLevelOf(int segment, int frameLevel) {
    return applied(feature(segment, FILTER_LEVEL), frameLevel, LoopFilterParams.MAX_LEVEL);
  }

  /** The reference that all the segment's blocks have, with 0 for intra; or {@link #ABSENT}. */
  public int referenceOf(int segment) {
    return feature(segment, REFERENCE);
  }

  /** Whether the segment's blocks have neither a residual nor motion. */
  public boolean skips(int segment) {
    return feature(segment, SKIP) != ABSENT;
  }

  private int feature(int segment, int feature) {
    return enabled ? features.values.get(segment * FEATURE_BITS.length + feature) : ABSENT;
  }

  private int applied(int value, int ofFrame, int max) {
    return value == ABSENT
        ? ofFrame
        : Math.max(0, Math.min(max, features.absolute ? value : ofFrame + value));
  }

  private static void readFeatures(BitReader bits, List<Integer> values) {
    for (int feature = 0; feature < FEATURE_BITS.length; feature++) {
      if (bits.flag("feature_enabled")) {
        int value = bits.bits("feature_value", FEATURE_BITS[feature]);
        boolean signed = feature == QUANTISER || feature == FILTER_LEVEL;
        values.add(signed && bits.flag("feature_sign") ? -value : value);
      } else {
        values.add(ABSENT);
      }
    }
  }

  private static void readProbabilities(BitReader bits, String name, int[] probabilities) {
    for (int i = 0; i < probabilities.length; i++) {
      probabilities[i] = bits.flag("prob_coded") ? bits.bits(name, 8) : 255;
    }
  }
}
