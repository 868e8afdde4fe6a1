package org.refscope.ui.model;

/** What can be drawn over the picture. Of those that fill the blocks, one shows at a time. */
public enum Overlay {
  VECTORS("Vectors", false, "Where each block is predicted from"),
  REFERENCES("References", true, "Which stored picture each block uses"),
  PARTITIONS("Partitions", false, "Macroblocks, their partitions, and slices"),
  MODES("Modes", true, "Intra, skip, direct, forward, backward or bi-predicted"),
  QP("QP", true, "Each macroblock's quantiser: higher is coarser"),
  BITS("Bits", true, "How many bits each macroblock takes");

  private final String label;
  private final boolean fills;
  private final String help;

  Overlay(String label, boolean fills, String help) {
    this.label = label;
    this.fills = fills;
    this.help = help;
  }

  public String label() {
    return label;
  }

  public boolean fills() {
    return fills;
  }

  public String help() {
    return help;
  }
}
