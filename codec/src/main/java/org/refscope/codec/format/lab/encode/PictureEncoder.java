package org.refscope.codec.format.lab.encode;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.refscope.codec.format.lab.blocks.CodingUnit;
import org.refscope.codec.format.lab.blocks.CodingUnitSyntax;
import org.refscope.codec.format.lab.blocks.Decoded;
import org.refscope.codec.format.lab.blocks.Enhancement;
import org.refscope.codec.format.lab.blocks.PictureBuilder;
import org.refscope.codec.format.lab.blocks.Surroundings;
import org.refscope.codec.format.lab.entropy.BinWriter;
import org.refscope.codec.format.lab.entropy.Probabilities;
import org.refscope.codec.format.lab.file.Layer;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.format.lab.pixels.Transform;
import org.refscope.codec.format.lab.plan.HeaderMaker;

/**
 * Codes one picture whose header and references are settled. Its result depends on nothing else.
 */
final class PictureEncoder {
  /** A picture's units, and what it decodes to. */
  record Coded(List<Unit> units, Decoded decoded) {}

  private PictureEncoder() {}

  static Coded encode(
      HeaderMaker.Headed picture, Surroundings around, Samples source, BooleanSupplier cancelled) {
    PictureBuilder builder = new PictureBuilder(around);
    Probabilities probabilities = new Probabilities(CodingUnitSyntax.CONTEXTS);
    BinWriter writer = new BinWriter(probabilities);

    TreeSearch trees =
        new TreeSearch(
            new Judge(around, builder, source, probabilities, Judge.lambdaFor(around.qp())),
            picture.searched());
    for (int y = 0; y < builder.cells.height; y += CodingUnit.MAX_SIZE) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      for (int x = 0; x < builder.cells.width; x += CodingUnit.MAX_SIZE) {
        trees.code(writer, x, y);
      }
    }
    Samples base = builder.finish();
    Unit baseUnit =
        new Layer(around.qp(), base.checksum(), writer.finish()).toPicture(picture.header());
    if (!around.sequence().tools().hasEnhancement()) {
      return new Coded(List.of(baseUnit), new Decoded(base, base, builder.cells));
    }
    int qp = picture.enhancementQp();
    float lambda = Judge.lambdaFor(qp);
    Quantiser luma = new Quantiser(8, qp, lambda);
    Quantiser chroma = new Quantiser(8, Transform.chromaQp(qp), lambda);
    BinWriter refinement = new BinWriter(new Probabilities(Enhancement.CONTEXTS));
    Samples full =
        Enhancement.code(
            refinement,
            base,
            qp,
            (plane, at, levels) ->
                (plane == 0 ? luma : chroma)
                    .quantise(source.plane(plane), base.plane(plane), at, levels, 0));
    return new Coded(
        List.of(baseUnit, new Layer(qp, full.checksum(), refinement.finish()).toEnhancement()),
        new Decoded(base, full, builder.cells));
  }
}
