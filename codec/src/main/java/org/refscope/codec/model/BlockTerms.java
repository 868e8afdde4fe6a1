package org.refscope.codec.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a codec calls the parts of a picture, and what it can show of them.
 *
 * @param quantiser its name for a block's quantiser, such as "QP"
 * @param quantiserRange such as "0–255"; empty if that depends on the stream
 * @param container what {@link BlockMap.Block#slice} counts, such as "slice" or "tile"
 * @param tree its name for the root of a coding tree
 * @param filterStages the stages between {@link Stage#BEFORE_FILTER} and the output, in order
 * @param facets its overlays beyond those of all codecs
 * @param hasStages whether our own code makes its samples, so that there is more to see than the
 *     output
 */
public record BlockTerms(
    String quantiser,
    String quantiserRange,
    String container,
    String tree,
    List<Stage> filterStages,
    List<Facet> facets,
    boolean hasStages) {

  /** For a codec that our own decoder reconstructs. Without slices, it has tiles. */
  public BlockTerms(
      String quantiser,
      String quantiserRange,
      boolean hasSlices,
      String tree,
      List<Stage> filterStages,
      List<Facet> facets) {
    this(quantiser, quantiserRange, hasSlices ? "slice" : "tile", tree, filterStages, facets, true);
  }

  /** For the codecs that have slices and reference lists. */
  public static final BlockTerms SLICED =
      new BlockTerms("QP", "", true, "tree", List.of(), List.of());

  public boolean hasSlices() {
    return !container.equals("tile");
  }

  /** The name of a {@link BlockEdge}'s strength, before its number. */
  public String edgeStrength() {
    return hasSlices() ? "bS" : "level";
  }

  /** The same in a heading. */
  public String edgeTitle() {
    return hasSlices() ? "Deblocking strength (bS)" : "Deblocking level";
  }

  /** The label of a kind of bits. */
  public String labelOf(BitKind kind) {
    if (hasSlices()) {
      return kind.label();
    }
    return switch (kind) {
      case PARAMETER_SETS -> "Sequence headers";
      case METADATA -> "Metadata";
      case REFERENCE_INDICES -> "Reference names";
      case VECTORS -> "Vectors and inter modes";
      case QP_DELTAS -> quantiser + " deltas";
      case RESIDUAL_FLAGS -> "Transform size and skip";
      default -> kind.label();
    };
  }

  /** All that {@link BlockAnalyzer#reconstruct} can give. */
  public List<Stage> stages() {
    return hasStages
        ? Stream.concat(Stage.COMMON.stream(), filterStages.stream()).toList()
        : List.of(Stage.OUTPUT);
  }
}
