package org.refscope.ui.compare;

/** What a comparison shows under its two frames. */
public enum Detail {
  CHARTS("Scores"),
  BUFFERS("Buffers"),
  BLOCKS("Blocks");

  private final String label;

  Detail(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
