package org.refscope.codec.format.hevc.parse;

/** The ways to cut a coding unit into prediction units. */
enum PartMode {
  WHOLE("2N×2N", 4, 4),
  ROWS("2N×N", 4, 2),
  COLUMNS("N×2N", 2, 4),
  QUARTERS("N×N", 2, 2),
  THIN_TOP("2N×nU", 4, 1),
  THIN_BOTTOM("2N×nD", 4, 3),
  THIN_LEFT("nL×2N", 1, 4),
  THIN_RIGHT("nR×2N", 3, 4);

  final String label;

  /** The size of the first part, in quarters of the unit's side. */
  final int firstWidth;

  final int firstHeight;

  PartMode(String label, int firstWidth, int firstHeight) {
    this.label = label;
    this.firstWidth = firstWidth;
    this.firstHeight = firstHeight;
  }

  int count() {
    return columns() * (firstHeight < 4 ? 2 : 1);
  }

  int columns() {
    return firstWidth < 4 ? 2 : 1;
  }
}
