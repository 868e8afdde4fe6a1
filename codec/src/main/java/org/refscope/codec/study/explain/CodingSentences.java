package org.refscope.codec.study.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.refscope.codec.model.BlockEdge;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.BlockTerms;
import org.refscope.codec.model.CodedElement;

/** A block's syntax elements and edges as lines of text. */
public final class CodingSentences {

  private CodingSentences() {}

  /** What the elements come to, in one sentence. */
  public static String total(BlockReport.Coding coding, String blockName) {
    return coding.elements().isEmpty()
        ? "The " + blockName + " has no syntax elements of its own."
        : "The " + blockName + "'s syntax elements take " + coding.format(coding.bits()) + " bits.";
  }

  static List<String> of(BlockReport report, String blockName, BlockTerms terms) {
    BlockReport.Coding coding = report.coding();
    if (coding == null) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(List.of(total(coding, blockName)));
    String transformBlock = "";
    for (CodedElement element : coding.elements()) {
      boolean ofLevels = !element.transformBlock().isEmpty();
      if (ofLevels && !element.transformBlock().equals(transformBlock)) {
        lines.add(" ".repeat(10) + element.transformBlock());
      }
      transformBlock = element.transformBlock();
      String value = element.value().isEmpty() ? "" : " = " + element.value();
      lines.add(
          String.format(
              Locale.ROOT,
              "%8s  %s",
              coding.format(element.bits()),
              (ofLevels ? "  " : "") + element.name() + value));
    }
    if (!coding.edges().isEmpty()) {
      lines.add(terms.edgeTitle() + " at its luma edges:");
    }
    for (BlockEdge edge : coding.edges()) {
      lines.add(
          "  "
              + terms.edgeStrength()
              + " "
              + edge.strength()
              + " at "
              + edge.placeIn(report.block())
              + ": "
              + edge.cause().reason()
              + ".");
    }
    return lines;
  }
}
