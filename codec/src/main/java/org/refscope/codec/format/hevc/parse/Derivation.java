package org.refscope.codec.format.hevc.parse;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.model.BlockReport;

/**
 * Collects, from the code that derives them, the steps that concern the partition at one position.
 */
final class Derivation {
  final int x;
  final int y;
  final List<BlockReport.Step> steps = new ArrayList<>();

  Derivation(int x, int y) {
    this.x = x;
    this.y = y;
  }

  void add(String source, String sentence) {
    steps.add(new BlockReport.Step(sentence, source));
  }

  /** How a borrowed vector that spans {@code from} order counts was made to span {@code to}. */
  static String scaling(int mv, boolean longTerm, int from, int to) {
    if (longTerm) {
      return "not scaled, as the references are long-term";
    }
    return from == to
        ? "not scaled, as both span " + to + " in order count"
        : "scaled from a distance of "
            + from
            + " to one of "
            + to
            + ", giving "
            + Mv.describe(Mv.scaled(mv, from, to));
  }
}
