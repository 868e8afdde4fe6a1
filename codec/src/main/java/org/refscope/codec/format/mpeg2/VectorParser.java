package org.refscope.codec.format.mpeg2;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.anchor.Macroblock;
import org.refscope.codec.format.anchor.MacroblockReader;
import org.refscope.codec.format.anchor.PrefixCode;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** Reads the vectors of one slice, and keeps their predictors. */
final class VectorParser {

  private static final PrefixCode MOTION_CODES = SliceParser.table("motion_code");
  private static final int MAX_F_CODE = 9;

  /** How a macroblock is predicted. */
  enum Prediction {
    FRAME("frame prediction"),
    FIELD("field prediction"),
    HALVES("16×8 prediction"),
    DUAL_PRIME("dual prime");

    final String label;

    Prediction(String label) {
      this.label = label;
    }
  }

  private final Mpeg2Picture header;
  private final MacroblockReader reader;
  private final boolean inField;

  /** PMV, in coded steps: by first or second vector, by direction, and then across and down. */
  private int[][][] predictors = new int[2][2][2];

  private final int[] dualPrimeOffset = new int[2];

  VectorParser(Mpeg2Picture header, MacroblockReader reader) {
    this.header = header;
    this.reader = reader;
    inField = header.structure.isField();
  }

  void reset() {
    predictors = new int[2][2][2];
  }

  /** That of a macroblock which codes none. */
  Prediction plainPrediction() {
    return inField ? Prediction.FIELD : Prediction.FRAME;
  }

  Prediction readPrediction() {
    if (!inField && header.framesOnly) {
      return Prediction.FRAME;
    }
    String element = inField ? "field_motion_type" : "frame_motion_type";
    return switch (reader.field(element, 2, BitKind.MODES)) {
      case 1 -> Prediction.FIELD;
      case 2 -> inField ? Prediction.HALVES : Prediction.FRAME;
      case 3 -> Prediction.DUAL_PRIME;
      default -> throw StreamException.outOfRange(element, 0, 1, 3);
    };
  }

  /** A whole macroblock whose vectors are the predictors, into fields of its own parity. */
  List<Macroblock.Part> predicted(boolean forward, boolean backward) {
    return List.of(
        Macroblock.Part.whole(
            forward ? inQuarters(0, predictors[0][0], header.structure) : null,
            backward ? inQuarters(1, predictors[0][1], header.structure) : null));
  }

  List<Macroblock.Part> read(Prediction prediction, boolean forward, boolean backward) {
    int count =
        prediction == Prediction.HALVES || (prediction == Prediction.FIELD && !inField) ? 2 : 1;
    Macroblock.Vector[][] vectors = new Macroblock.Vector[count][2];
    for (int direction = forward ? 0 : 1; direction < (backward ? 2 : 1); direction++) {
      for (int part = 0; part < count; part++) {
        vectors[part][direction] = readVector(prediction, part, count, direction);
      }
      if (count == 1) {
        predictors[1][direction] = predictors[0][direction].clone();
      }
    }
    if (prediction == Prediction.DUAL_PRIME && forward) {
      return dualPrime(vectors[0][0]);
    }
    return count == 1
        ? List.of(Macroblock.Part.whole(vectors[0][0], vectors[0][1]))
        : List.of(
            Macroblock.Part.half(0, !inField, vectors[0][0], vectors[0][1]),
            Macroblock.Part.half(1, !inField, vectors[1][0], vectors[1][1]));
  }

  private Macroblock.Vector readVector(Prediction prediction, int part, int count, int direction) {
    Structure target =
        prediction == Prediction.FIELD || prediction == Prediction.HALVES
            ? Macroblock.fieldOf(
                reader.field("motion_vertical_field_select", 1, BitKind.REFERENCE_INDICES))
            : header.structure;
    // In a frame the predictors count frame rows, and a field vector counts field rows.
    int rowShift = !inField && prediction != Prediction.FRAME ? 1 : 0;
    int[] kept = predictors[part][direction];
    int[] predictor = {kept[0], kept[1] >> rowShift};
    int[] difference = new int[2];
    int[] vector = new int[2];
    for (int axis = 0; axis < 2; axis++) {
      int fCode = header.fCodes[direction][axis];
      if (fCode < 1 || fCode > MAX_F_CODE) {
        throw StreamException.outOfRange("f_code", fCode, 1, MAX_F_CODE);
      }
      difference[axis] =
          reader.vectorDifference(MOTION_CODES, "motion_code", "motion_residual", fCode);
      vector[axis] = MacroblockReader.wrapped(predictor[axis] + difference[axis], 4 + fCode);
      if (prediction == Prediction.DUAL_PRIME) {
        BitReader bits = reader.bits();
        dualPrimeOffset[axis] =
            reader.note("dmvector", bits.bits(1) == 0 ? 0 : 1 - 2 * bits.bits(1), BitKind.VECTORS);
      }
    }
    kept[0] = vector[0];
    kept[1] = vector[1] << rowShift;
    Macroblock.Vector result = inQuarters(direction, vector, target);
    reader.explainVector(
        count == 1 ? MacroblockReader.ALL_PARTS : part,
        direction,
        () ->
            "the slice's previous vector of that direction"
                + (rowShift == 0 ? "" : " in field rows")
                + ", or zero after a reset",
        inQuarters(direction, predictor, target),
        inQuarters(direction, difference, target),
        result);
    return result;
  }

  /** Each field has the coded vector into the field of its own parity. */
  private List<Macroblock.Part> dualPrime(Macroblock.Vector coded) {
    if (inField) {
      explainOtherParity(MacroblockReader.ALL_PARTS, coded, header.structure, 1);
      return List.of(Macroblock.Part.whole(coded, null));
    }
    List<Macroblock.Part> parts = new ArrayList<>();
    for (int part = 0; part < 2; part++) {
      Structure field = Macroblock.fieldOf(part);
      explainOtherParity(part, coded, field, (part == 0) == header.topFirst ? 1 : 3);
      parts.add(
          Macroblock.Part.half(
              part, true, new Macroblock.Vector(coded.x(), coded.y(), field), null));
    }
    return parts;
  }

  /** The coded vector spans two field periods, and the derived one {@code fieldPeriods}. */
  private void explainOtherParity(
      int part, Macroblock.Vector coded, Structure field, int fieldPeriods) {
    int[] derived = {
      scaled(coded.x() / 2, fieldPeriods) + dualPrimeOffset[0],
      scaled(coded.y() / 2, fieldPeriods) + dualPrimeOffset[1] + (field == Structure.TOP ? -1 : 1)
    };
    reader.explain(
        part,
        "dual prime additional arithmetic",
        () ->
            "Dual prime averages this prediction with one from the "
                + field.opposite().label()
                + " field, whose derived vector is "
                + inQuarters(0, derived, field).describe()
                + ".");
  }

  private static int scaled(int halfSamples, int fieldPeriods) {
    return (halfSamples * fieldPeriods + (halfSamples > 0 ? 1 : 0)) >> 1;
  }

  private Macroblock.Vector inQuarters(int direction, int[] steps, Structure target) {
    int quarters = header.fullPel[direction] ? 4 : 2;
    return new Macroblock.Vector(quarters * steps[0], quarters * steps[1], target);
  }
}
