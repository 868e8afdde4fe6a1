package org.refscope.codec.study.experiments.sandbox;

/** The structures that the sandbox starts from. */
public enum Preset {
  LOW_DELAY("Low delay", 2, "R0 P1 P2 P3 P4 P5 P6 P7 P8 P9 P10 P11 P12"),
  IBBP("IBBP", 2, "R0 P3 b1 b2 P6 b4 b5 P9 b7 b8 P12 b10 b11"),
  HIERARCHICAL_B("Hierarchical B", 6, "R0 P8 B4 B2 b1 b3 B6 b5 b7 P16 B12 B10 b9 b11 B14 b13 b15"),
  OPEN_GOP("Open GOP", 4, "R0 P1 R5 B3 b2 b4 P9 B7 b6 b8"),
  LONG_TERM("Long-term", 3, "R0[long=0] P1 P2 P3 P4 P5[promote=4:1] P6 P7 P8[drop=0] P9 P10");

  private final String label;
  private final int references;
  private final String structure;

  Preset(String label, int references, String structure) {
    this.label = label;
    this.references = references;
    this.structure = structure;
  }

  public String label() {
    return label;
  }

  public int references() {
    return references;
  }

  public String structure() {
    return structure;
  }
}
