package org.refscope.codec.format.hevc.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.refscope.codec.support.bits.ArithmeticCoder;
import org.refscope.codec.support.bits.ArithmeticDecoder;

/** The number of each element's first context, and the values that contexts start from. */
public final class Contexts {
  /** The value that makes both symbols equally likely at any quantiser. */
  private static final String EVEN = "154 ";

  /** For each context, its initValue for the three initialisation types. */
  private static final List<int[]> INIT_VALUES = new ArrayList<>();

  private static final String LAST_INTRA =
      "110 110 124 125 140 153 125 127 140 109 111 143 127 111 79 108 123 63";
  private static final String LAST_P =
      "125 110 94 110 95 79 125 111 110 78 110 111 111 95 94 108 123 108";
  private static final String LAST_B =
      "125 110 124 110 95 94 125 111 111 79 125 126 111 111 79 108 123 93";

  static final int SAO_MERGE = same("153");
  static final int SAO_TYPE = add("200", "185", "160");
  public static final int SPLIT_CU = add("139 141 157", "107 139 126", "107 139 126");
  static final int TRANSQUANT_BYPASS = same(EVEN);
  public static final int SKIP = same("197 185 201");
  public static final int PRED_MODE = inter("149", "134");
  public static final int PART_MODE = add("184 154 154 154", "154 139 154 154", "154 139 154 154");
  public static final int PREV_INTRA_LUMA = add("184", "154", "183");
  public static final int CHROMA_MODE = add("63", "152", "152");
  public static final int ROOT_CBF = same("79");
  public static final int MERGE_FLAG = inter("110", "154");
  static final int MERGE_INDEX = inter("122", "137");
  public static final int INTER_DIRECTION = same("95 79 63 31 31");
  public static final int REFERENCE_INDEX = same("153 153");
  public static final int MVP_FLAG = same("168");
  public static final int MVD_ABOVE_0 = inter("140", "169");
  public static final int MVD_ABOVE_1 = same("198");
  static final int SPLIT_TRANSFORM = add("153 138 138", "124 138 94", "224 167 122");
  public static final int CBF_LUMA = add("111 141", "153 111", "153 111");
  public static final int CBF_CHROMA =
      add("94 138 182 154 154", "149 107 167 154 154", "149 92 167 154 154");
  static final int QP_DELTA = same(EVEN.repeat(2));
  static final int CHROMA_OFFSET_FLAG = same(EVEN);
  static final int CHROMA_OFFSET_INDEX = same(EVEN);
  static final int RESIDUAL_SCALE = same(EVEN.repeat(8));
  static final int RESIDUAL_SCALE_SIGN = same(EVEN.repeat(2));
  static final int TRANSFORM_SKIP = same("139 139");
  static final int RDPCM_FLAG = same("139 139");
  static final int RDPCM_DIRECTION = same("139 139");
  static final int LAST_X = add(LAST_INTRA, LAST_P, LAST_B);
  static final int LAST_Y = add(LAST_INTRA, LAST_P, LAST_B);
  static final int CODED_GROUP = add("91 171 134 141", "121 140 61 154", "121 140 61 154");
  static final int SIGNIFICANT_LUMA =
      add(
          "111 111 125 110 110 94 124 108 124 " + "107 125 141 179 153 125 ".repeat(3),
          "155 154 139 153 139 123 123 63 153 " + "166 183 140 136 153 154 ".repeat(3),
          "170 154 139 153 139 123 123 63 124 " + "166 183 140 136 153 154 ".repeat(3));
  static final int SIGNIFICANT_CHROMA =
      add(
          "140 139 182 182 152 136 152 136 153 136 139 111 136 139 111",
          "170 153 123 123 107 121 107 121 167 151 183 140 151 183 140",
          "170 153 138 138 122 121 122 121 167 151 183 140 151 183 140");
  static final int SIGNIFICANT_UNTRANSFORMED = add("141 111", "140 140", "140 140");
  static final int ABOVE_1 =
      add(
          "140 92 137 138 140 152 138 139 153 74 149 92 139 107 122 152 140 179 166 182 140 227 122 197",
          "154 196 196 167 154 152 167 182 182 134 149 136 153 121 136 137 169 194 166 167 154 167 137 182",
          "154 196 167 167 154 152 167 182 182 134 149 136 153 121 136 122 169 208 166 167 154 152 167 182");
  static final int ABOVE_2 =
      add("138 153 136 167 152 152", "107 167 91 122 107 167", "107 167 91 107 107 167");
  public static final int COUNT = INIT_VALUES.size();

  private Contexts() {}

  static void initialise(ArithmeticDecoder decoder, Slice slice) {
    int type =
        switch (slice.header.type) {
          case I -> 0;
          case P -> slice.tools.cabacInit ? 2 : 1;
          case B -> slice.tools.cabacInit ? 1 : 2;
        };
    initialise(decoder, type, slice.tools.qp);
  }

  /** {@code type} is initType: 0 for an I slice, and as a rule 1 for P and 2 for B. */
  public static void initialise(ArithmeticCoder coder, int type, int sliceQp) {
    for (int context = 0; context < COUNT; context++) {
      int value = INIT_VALUES.get(context)[type];
      coder.initialiseContext(context, 5 * (value >> 4) - 45, 8 * (value & 15) - 16, sliceQp);
    }
  }

  private static int same(String values) {
    return add(values, values, values);
  }

  private static int inter(String type1, String type2) {
    return add(EVEN, type1, type2);
  }

  private static int add(String type0, String type1, String type2) {
    int first = INIT_VALUES.size();
    List<int[]> types =
        Stream.of(type0, type1, type2)
            .map(
                values ->
                    Arrays.stream(values.strip().split(" ", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray())
            .toList();
    for (int i = 0; i < types.get(0).length; i++) {
      INIT_VALUES.add(new int[] {types.get(0)[i], types.get(1)[i], types.get(2)[i]});
    }
    return first;
  }
}
