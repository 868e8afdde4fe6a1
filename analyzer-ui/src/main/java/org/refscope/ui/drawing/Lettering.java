package org.refscope.ui.drawing;

/** The sizes and weights of text in drawings. It names no font, so that SVG needs no display. */
public enum Lettering {
  PLAIN(11, false),
  DETAIL(10, false),
  BOLD(10, true),
  SMALL(8.5, true);

  /** About the width of one bold character, for laying out cells before anything is drawn. */
  public static final double CHARACTER_WIDTH = 7;

  private static final double HALF_CAPITAL_HEIGHT = 0.35;

  final double size;
  final boolean bold;

  Lettering(double size, boolean bold) {
    this.size = size;
    this.bold = bold;
  }

  /** The baseline that puts the middle of the capitals at a height. */
  double baselineFor(double middle) {
    return middle + HALF_CAPITAL_HEIGHT * size;
  }
}
