package org.refscope.codec.format.hevc.parse;

import org.jspecify.annotations.Nullable;

/** The five places around a partition from which it may borrow motion. */
enum Neighbour {
  A0("below left"),
  A1("left"),
  B0("above right"),
  B1("above"),
  B2("above left");

  private final String words;

  Neighbour(String words) {
    this.words = words;
  }

  int x(Rectangle of) {
    return this == B0 || this == B1 ? of.x + of.width - (this == B1 ? 1 : 0) : of.x - 1;
  }

  int y(Rectangle of) {
    return this == A0 || this == A1 ? of.y + of.height - (this == A1 ? 1 : 0) : of.y - 1;
  }

  /** The inter partition there, if it is available. */
  @Nullable PredictionUnit find(Cursor cursor, Rectangle of) {
    PredictionUnit found = cursor.available(x(of), y(of));
    return found == null || found.unit.intra ? null : found;
  }

  /** Why {@link #find} gives nothing. */
  String whyAbsent(Cursor cursor, Rectangle of) {
    if (!cursor.map.contains(x(of), y(of))) {
      return "it is outside the picture";
    }
    if (cursor.available(x(of), y(of)) != null) {
      return "it is intra";
    }
    return cursor.map.partitionNumberAt(x(of), y(of)) == 0
        ? "it is not decoded yet"
        : "it is in another slice or tile";
  }

  /** Such as "neighbour A1 (left, at 15, 31)". */
  String describe(Rectangle of) {
    // The word keeps B1 and B2 from being read as the names of pictures.
    return "neighbour " + name() + " (" + words + ", at " + x(of) + ", " + y(of) + ")";
  }
}
