package org.refscope.codec.format.mpeg4;

import java.util.List;
import java.util.function.Supplier;
import org.refscope.codec.format.anchor.Macroblock;
import org.refscope.codec.format.anchor.MacroblockReader;
import org.refscope.codec.format.anchor.PrefixCode;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.Structure;

/** What the parsers of one VOP's macroblocks share. */
final class Vop {

  private static final PrefixCode VECTOR_CODES = table("mv_data");

  final ObjectLayer layer;
  final VopHeader header;
  final MacroblockReader reader;
  int quantiser;
  int packet;

  Vop(ObjectLayer layer, VopHeader header, MacroblockReader reader) {
    this.layer = layer;
    this.header = header;
    this.reader = reader;
    quantiser = header.quantiser;
  }

  static PrefixCode table(String name) {
    return PrefixCode.beside(Vop.class, name);
  }

  Macroblock begin(int address) {
    Macroblock macroblock = reader.begin(address, packet);
    macroblock.quantiser = quantiser;
    return macroblock;
  }

  void changeQuantiser(int change) {
    quantiser = Math.max(1, Math.min((1 << layer.quantiserBits) - 1, quantiser + change));
  }

  /** Takes the layer's own steps. */
  Macroblock.Vector vector(int stepsX, int stepsY, Structure target) {
    return new Macroblock.Vector(
        stepsX * layer.quartersPerStep(), stepsY * layer.quartersPerStep(), target);
  }

  int steps(int quarterSamples) {
    return quarterSamples / layer.quartersPerStep();
  }

  Macroblock.Vector readDifference(int fCode) {
    return vector(
        reader.vectorDifference(
            VECTOR_CODES, "horizontal_mv_data", "horizontal_mv_residual", fCode),
        reader.vectorDifference(VECTOR_CODES, "vertical_mv_data", "vertical_mv_residual", fCode),
        Structure.FRAME);
  }

  /** Reads a vector. Its predictor counts frame rows, even if {@code target} is a field. */
  Macroblock.Vector readVector(
      int part,
      int direction,
      Macroblock.Vector predictor,
      Supplier<String> origin,
      Structure target) {
    int fCode = header.fCodes[direction];
    Macroblock.Vector start =
        vector(steps(predictor.x()), steps(predictor.y()) / (target.isField() ? 2 : 1), target);
    Macroblock.Vector difference = readDifference(fCode);
    Macroblock.Vector result =
        vector(
            MacroblockReader.wrapped(steps(start.x() + difference.x()), 5 + fCode),
            MacroblockReader.wrapped(steps(start.y() + difference.y()), 5 + fCode),
            target);
    reader.explainVector(
        part,
        direction,
        () -> origin.get() + (target.isField() ? ", in field rows" : ""),
        start,
        difference,
        result);
    return result;
  }

  /** Reads which field of an anchor each of a macroblock's two fields is predicted from. */
  List<Structure> readFieldSelects(String direction) {
    return List.of(
        Macroblock.fieldOf(
            reader.field(direction + "_top_field_reference", 1, BitKind.REFERENCE_INDICES)),
        Macroblock.fieldOf(
            reader.field(direction + "_bottom_field_reference", 1, BitKind.REFERENCE_INDICES)));
  }
}
