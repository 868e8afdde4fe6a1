package org.refscope.codec.format.vp9.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;

/**
 * A syntax element that is coded as a path through a binary tree. Each node has a probability for
 * each context, and those of all symbols lie in one array:
 *
 * <pre>
 * offset + context * nodes + node
 * </pre>
 */
public final class Symbol {
  /**
   * In a tree, entries 2n and 2n + 1 are the branches of node n. A positive entry is the next node,
   * and any other is a leaf with its value negated.
   */
  private static final int[] FLAG = chain(2);

  private static final int[] INTRA_MODES = {
    -Mode.DC,
    1,
    -Mode.TRUE_MOTION,
    2,
    -Mode.VERTICAL,
    3,
    4,
    6,
    -Mode.HORIZONTAL,
    5,
    -Mode.D135,
    -Mode.D117,
    -Mode.D45,
    7,
    -Mode.D63,
    8,
    -Mode.D153,
    -Mode.D207
  };
  private static final int[] INTER_MODES = {-Mode.ZERO, 1, -Mode.NEAREST, 2, -Mode.NEAR, -Mode.NEW};
  private static final int[] VECTOR_CLASSES = {
    0, 1, -1, 2, 3, 4, -2, -3, 5, 6, -4, -5, -6, 7, 8, 9, -7, -8, -9, -10
  };
  private static final int[] SEGMENTS = {1, 2, 3, 4, 5, 6, 0, -1, -2, -3, -4, -5, -6, -7};

  /** In the order of their probabilities. */
  private static final List<Symbol> ALL = new ArrayList<>();

  // Every frame may adapt these. The tokens have a parser of their own, which uses three nodes.
  public static final Symbol TOKEN = of("coef_probs", chain(4), Element.ofLevels("token"));

  // Only inter frames adapt these.
  public static final List<Symbol> TRANSFORM_SIZE =
      List.of(transformSize(1), transformSize(2), transformSize(3));
  public static final Symbol SKIP =
      of("skip_prob", FLAG, new Element("skip", BitKind.RESIDUAL_FLAGS));
  public static final Symbol INTER_MODE =
      of("inter_mode_probs", INTER_MODES, mode("inter_mode", BitKind.VECTORS));
  public static final Symbol FILTER =
      of(
          "interp_filter_probs",
          chain(3),
          Element.choice("interp_filter", BitKind.MODES, "regular", "smooth", "sharp"));
  public static final Symbol IS_INTER =
      of("is_inter_prob", FLAG, new Element("is_inter", BitKind.MODES));
  public static final Symbol COMPOUND =
      of(
          "comp_mode_prob",
          FLAG,
          Element.choice("comp_mode", BitKind.REFERENCE_INDICES, "single", "compound"));

  /** Each context has two probabilities: for LAST or not, then for GOLDEN or ALTREF. */
  public static final Symbol SINGLE_REFERENCE =
      of(
          "single_ref_prob",
          FLAG,
          Element.choice("single_ref_p1", BitKind.REFERENCE_INDICES, "LAST", "not LAST"));

  public static final Symbol COMPOUND_REFERENCE =
      of("comp_ref_prob", FLAG, new Element("comp_ref", BitKind.REFERENCE_INDICES));
  public static final Symbol LUMA_MODE =
      of("y_mode_probs", INTRA_MODES, mode("intra_mode", BitKind.INTRA_MODES));
  public static final Symbol CHROMA_MODE =
      of("uv_mode_probs", INTRA_MODES, mode("uv_mode", BitKind.INTRA_MODES));
  public static final Symbol PARTITION =
      of(
          "partition_probs",
          chain(4),
          Element.choice("partition", BitKind.MODES, "none", "horizontal", "vertical", "split"));
  public static final Symbol VECTOR_JOINT =
      of(
          "mv_joint_probs",
          chain(4),
          Element.choice(
              "mv_joint", BitKind.VECTORS, "no difference", "x only", "y only", "y, then x"));
  public static final Symbol VECTOR_SIGN = ofVector("mv_sign_prob", FLAG, "mv_sign");
  public static final Symbol VECTOR_CLASS = ofVector("mv_class_probs", VECTOR_CLASSES, "mv_class");
  public static final Symbol SHORT_VECTOR_BIT =
      ofVector("mv_class0_bit_prob", FLAG, "mv_class0_bit");
  public static final Symbol VECTOR_BIT = ofVector("mv_bits_prob", FLAG, "mv_bit");
  public static final Symbol SHORT_VECTOR_QUARTERS =
      ofVector("mv_class0_fr_probs", chain(4), "mv_class0_fr");
  public static final Symbol VECTOR_QUARTERS = ofVector("mv_fr_probs", chain(4), "mv_fr");
  public static final Symbol SHORT_VECTOR_EIGHTH =
      ofVector("mv_class0_hp_prob", FLAG, "mv_class0_hp");
  public static final Symbol VECTOR_EIGHTH = ofVector("mv_hp_prob", FLAG, "mv_hp");

  // These never change.
  public static final Symbol KEY_LUMA_MODE =
      of("kf_y_mode_probs", INTRA_MODES, mode("default_intra_mode", BitKind.INTRA_MODES));
  public static final Symbol KEY_CHROMA_MODE =
      of("kf_uv_mode_probs", INTRA_MODES, mode("default_uv_mode", BitKind.INTRA_MODES));
  public static final Symbol KEY_PARTITION = of("kf_partition_probs", chain(4), PARTITION.element);

  // The uncompressed header gives these.
  public static final Symbol SEGMENT =
      add(
          "segmentation_tree_probs",
          new int[7],
          SEGMENTS,
          new Element("segment_id", BitKind.SEGMENTS));
  public static final Symbol SEGMENT_PREDICTED =
      add(
          "segmentation_pred_prob",
          new int[3],
          FLAG,
          new Element("seg_id_predicted", BitKind.SEGMENTS));

  public final Element element;
  public final int[] tree;
  public final int nodes;
  public final int offset;

  /** The name of its probabilities in a header. */
  final String table;

  private final int[] defaults;

  private Symbol(String table, int[] defaults, int[] tree, Element element, int offset) {
    this.table = table;
    this.defaults = defaults;
    this.tree = tree;
    this.element = element;
    this.offset = offset;
    nodes = tree.length / 2;
  }

  /** How many probabilities it has. */
  int size() {
    return defaults.length;
  }

  static int[] allDefaults() {
    return ALL.stream().flatMapToInt(symbol -> IntStream.of(symbol.defaults)).toArray();
  }

  private static Symbol of(String table, int[] tree, Element element) {
    return add(table, Vp9Tables.named(table), tree, element);
  }

  private static Symbol ofVector(String table, int[] tree, String name) {
    return of(table, tree, new Element(name, BitKind.VECTORS));
  }

  private static Symbol transformSize(int largest) {
    int side = 4 << largest;
    return of(
        "tx_probs_" + side + "x" + side,
        chain(largest + 1),
        Element.choice("tx_size", BitKind.RESIDUAL_FLAGS, "4×4", "8×8", "16×16", "32×32"));
  }

  private static Symbol add(String table, int[] defaults, int[] tree, Element element) {
    Symbol symbol =
        new Symbol(table, defaults, tree, element, ALL.stream().mapToInt(Symbol::size).sum());
    ALL.add(symbol);
    return symbol;
  }

  private static Element mode(String name, BitKind kind) {
    return new Element(name, kind, Mode.NAMES::get);
  }

  /** The tree in which node n tells the value n from all higher ones. */
  private static int[] chain(int values) {
    int[] tree = new int[2 * (values - 1)];
    for (int node = 0; node < values - 1; node++) {
      tree[2 * node] = -node;
      tree[2 * node + 1] = node == values - 2 ? -(node + 1) : node + 1;
    }
    return tree;
  }
}
