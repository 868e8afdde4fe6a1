package org.refscope.ui.model;

/** What can be drawn over the picture. Of those that fill the blocks, one shows at a time. */
public enum Overlay {
  VECTORS("Vectors", false, "Where each block is predicted from"),
  REFERENCES("References", true, "Which stored picture each block uses"),
  PARTITIONS("Partitions", false, "Blocks with their partitions and transforms; slices and tiles"),
  MODES("Modes", true, "Intra, skip, direct, merge, forward, backward or bi-predicted"),
  QP("QP", true, "Each block's quantiser: higher is coarser"),
  BITS("Bits", true, "How many bits each block takes"),
  MERGE("Merge", true, "Merge-not-skip blocks, with their coded and their reconstruction vectors");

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
