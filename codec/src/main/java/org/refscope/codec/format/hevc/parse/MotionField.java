package org.refscope.codec.format.hevc.parse;

import static java.util.Objects.requireNonNull;

import org.refscope.codec.model.Mention;
import org.refscope.codec.model.Reference;

/**
 * What later pictures may borrow of a picture's motion: that of the corner of each 16×16 square.
 */
public final class MotionField {
  private static final byte UNUSED = 0;
  private static final byte SHORT_TERM = 1;
  private static final byte LONG_TERM = 2;
  private static final int MISSING = -1;

  final int poc;
  final int picture;

  private final int columns;
  private final int rows;

  // Two entries for each square, one for each list.
  private final byte[] markings;
  private final int[] vectors;
  private final int[] distances;
  private final int[] targets;

  public MotionField(CodingMap map) {
    poc = requireNonNull(map.picture().marking()).poc();
    picture = map.picture().number();
    columns = (map.width() + 15) / 16;
    rows = (map.height() + 15) / 16;
    markings = new byte[2 * columns * rows];
    vectors = new int[markings.length];
    distances = new int[markings.length];
    targets = new int[markings.length];
    for (int y = 0, at = 0; y < rows; y++) {
      for (int x = 0; x < columns; x++, at += 2) {
        store(map.partitionAt(16 * x, 16 * y), at);
      }
    }
  }

  public long sizeBytes() {
    return (1L + 3 * Integer.BYTES) * markings.length;
  }

  /** The entry of list 0 at a luma position; that of list 1 follows it. */
  int entryAt(int x, int y) {
    return 2 * ((y >> 4) * columns + (x >> 4));
  }

  boolean isUsed(int entry) {
    return entry < markings.length && markings[entry] != UNUSED;
  }

  boolean isLongTerm(int entry) {
    return markings[entry] == LONG_TERM;
  }

  int mv(int entry) {
    return vectors[entry];
  }

  /** This picture's order count minus that of the entry's reference. */
  int distance(int entry) {
    return distances[entry];
  }

  /** The picture that a vector points into, for a sentence. */
  String mentionTarget(int entry) {
    String count = "POC " + (poc - distances[entry]);
    return targets[entry] == MISSING
        ? "the missing " + count
        : Mention.of(targets[entry]) + " (" + count + ")";
  }

  private void store(PredictionUnit partition, int at) {
    for (int list = 0; list < 2; list++) {
      if (partition.motion.index(list) >= 0) {
        Slice.Target target = partition.target(list);
        markings[at + list] = target.longTerm() ? LONG_TERM : SHORT_TERM;
        vectors[at + list] = partition.motion.mv(list);
        distances[at + list] = poc - target.poc();
        Reference reference = target.reference();
        targets[at + list] = reference == null ? MISSING : reference.picture();
      }
    }
  }
}
