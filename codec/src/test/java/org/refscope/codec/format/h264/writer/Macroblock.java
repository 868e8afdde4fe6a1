package org.refscope.codec.format.h264.writer;

import java.util.Arrays;
import java.util.Locale;
import org.refscope.codec.format.h264.parse.Mv;

/** What to write for one macroblock. Vectors are whole-macroblock and packed as in {@link Mv}. */
public final class Macroblock {
  /** The kinds that the writer knows. */
  public enum Kind {
    PCM,
    /** I_4x4, or SI in an SI slice, with every block in its predicted mode. */
    INTRA,
    SKIP,
    DIRECT,
    VECTORS,
    /** In an SVC layer, base_mode_flag. */
    BASE
  }

  final Kind kind;
  final int[] indices = {-1, -1};
  final int[] vectors = new int[2];

  /** In an SVC layer, residual_prediction_flag and motion_prediction_flag_lX. */
  boolean predictsResidual;

  boolean predictsMotion;

  /** Levels or PCM samples, at the places that a {@link MacroblockMap} has them. */
  private final int[] values = new int[3 * 256];

  public Macroblock(Kind kind) {
    this.kind = kind;
  }

  /**
   * Reads {@code pcm:VALUE}, {@code intra:DC}, {@code skip}, {@code direct}, {@code mv:X:Y:INDEX}
   * or {@code base:DC}. A leading {@code +} predicts its residual, and a {@code ^} its vector, from
   * the layer below.
   */
  static Macroblock parse(String text) {
    Macroblock block = parseKind(text.replaceFirst("^[+^]+", ""));
    block.predictsResidual = text.matches("\\^?\\+.*");
    block.predictsMotion = text.matches("\\+?\\^.*");
    return block;
  }

  private static Macroblock parseKind(String text) {
    String[] parts = text.split(":", -1);
    int[] numbers =
        Arrays.copyOf(Arrays.stream(parts).skip(1).mapToInt(Integer::parseInt).toArray(), 3);
    if (parts[0].equals("mv")) {
      return new Macroblock(Kind.VECTORS).withVector(0, numbers[2], Mv.of(numbers[0], numbers[1]));
    }
    Macroblock block = new Macroblock(Kind.valueOf(parts[0].toUpperCase(Locale.ROOT)));
    Arrays.fill(block.values, 0, block.kind == Kind.PCM ? block.values.length : 1, numbers[0]);
    return block;
  }

  public Macroblock withVector(int list, int index, int mv) {
    indices[list] = index;
    vectors[list] = mv;
    return this;
  }

  public Macroblock withResidualPrediction() {
    predictsResidual = true;
    return this;
  }

  public Kind kind() {
    return kind;
  }

  /** The levels or samples, to be filled in. */
  public int[] values() {
    return values;
  }

  public boolean hasLevels() {
    return Arrays.stream(values).anyMatch(value -> value != 0);
  }
}
