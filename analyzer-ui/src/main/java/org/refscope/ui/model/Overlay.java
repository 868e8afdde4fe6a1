package org.refscope.ui.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BlockTerms;
import org.refscope.codec.model.Facet;

/**
 * What can be drawn over the picture. Of those that fill the blocks, one shows at a time.
 *
 * @param key its name on the command line and in a lesson
 * @param label its name in the window
 * @param fills whether it tints the blocks
 * @param help what it shows
 * @param facet the property behind an overlay of one codec's own; null for the common ones
 */
public record Overlay(String key, String label, boolean fills, String help, @Nullable Facet facet) {
  public static final Overlay VECTORS =
      common("Vectors", false, "Where each block is predicted from");
  public static final Overlay REFERENCES =
      common("References", true, "Which stored picture each block uses");
  public static final Overlay PARTITIONS =
      common("Partitions", false, "Blocks with their partitions and transforms; slices and tiles");
  public static final Overlay MODES = common("Modes", true, "How each block is predicted");
  public static final Overlay QP = common("QP", true, "Each block's quantiser: higher is coarser");
  public static final Overlay BITS = common("Bits", true, "How many bits each block takes");
  public static final Overlay MERGE =
      common(
          "Merge",
          true,
          "Merge-not-skip blocks, with their coded and their reconstruction vectors");

  /** Those that no codec supplies, in the order of their keys 1 to 7. */
  public static final List<Overlay> COMMON =
      List.of(VECTORS, REFERENCES, PARTITIONS, MODES, QP, BITS, MERGE);

  private static Overlay common(String label, boolean fills, String help) {
    return new Overlay(label.toLowerCase(Locale.ROOT), label, fills, help, null);
  }

  /** The overlays of a codec's own. */
  public static List<Overlay> ownOf(BlockTerms terms) {
    return terms.facets().stream()
        .map(facet -> new Overlay(facet.key(), facet.label(), true, facet.help(), facet))
        .toList();
  }

  public static List<Overlay> allOf(BlockTerms terms) {
    return Stream.concat(
            COMMON.stream().filter(overlay -> overlay.suits(terms)), ownOf(terms).stream())
        .toList();
  }

  /** Whether a codec has what it draws. */
  public boolean suits(BlockTerms terms) {
    return facet == null
        ? (terms.hasSlices() && terms.hasStages()) || !equals(MERGE)
        : terms.facets().contains(facet);
  }

  /** Its name in a codec's own words. */
  public String labelIn(BlockTerms terms) {
    return equals(QP) ? terms.quantiser() : label;
  }
}
