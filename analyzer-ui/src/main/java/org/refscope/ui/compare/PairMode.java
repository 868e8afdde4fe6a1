package org.refscope.ui.compare;

/** How two frames are set against each other. */
public enum PairMode {
  SIDE_BY_SIDE("Side by side"),
  WIPE("Wipe"),
  DIFFERENCE("Difference"),
  PSNR("Block PSNR");

  private final String label;

  PairMode(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
