package org.refscope.ui.compare;

/** The pages of a comparison. */
public enum Detail {
  SCORES("Scores"),
  FRAMES("Frames"),
  BUFFERS("Buffers"),
  BLOCKS("Blocks");

  private final String label;

  Detail(String label) {
    this.label = label;
  }

  /** Whether it shows a panel for each stream. */
  public boolean isTwin() {
    return this == BUFFERS || this == BLOCKS;
  }

  public String label() {
    return label;
  }
}
