package org.refscope.codec.format.lab.decode;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.blocks.Cells;
import org.refscope.codec.format.lab.blocks.CodingUnit;
import org.refscope.codec.format.lab.blocks.CodingUnitSyntax;
import org.refscope.codec.format.lab.blocks.Decoded;
import org.refscope.codec.format.lab.blocks.Enhancement;
import org.refscope.codec.format.lab.blocks.Mode;
import org.refscope.codec.format.lab.blocks.PictureBuilder;
import org.refscope.codec.format.lab.blocks.Surroundings;
import org.refscope.codec.format.lab.entropy.BinReader;
import org.refscope.codec.format.lab.entropy.Probabilities;
import org.refscope.codec.format.lab.file.Layer;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.model.Area;

/** Decodes one picture from its units and its references. */
final class PictureDecoder {
  /** Sees each coding unit once it is built. */
  interface Observer {
    Observer NONE = (unit, builder) -> {};

    void built(CodingUnit unit, PictureBuilder builder);
  }

  final PictureBuilder builder;

  private final Layer base;
  private final @Nullable Layer enhancement;
  private final BinReader reader;
  private final CodingUnitSyntax syntax;
  private final CodingUnit unit = new CodingUnit();
  private int accountedBits;

  /** Throws {@link StreamException} if a unit is too short to hold a layer. */
  PictureDecoder(List<Unit> units, Surroundings around) {
    base = Layer.ofPicture(units.get(0), around.sequence());
    enhancement = units.size() > 1 ? Layer.ofEnhancement(units.get(1)) : null;
    builder = new PictureBuilder(around);
    reader = new BinReader(new Probabilities(CodingUnitSyntax.CONTEXTS), base.data);
    syntax = new CodingUnitSyntax(builder.cells);
  }

  /** Builds the blocks with each element noted, and keeps those of the unit at a position. */
  void traceBlocks(Observer observer, SyntaxTrace trace, int x, int y) {
    reader.traceWith(trace);
    buildBlocks(
        (built, pictureBuilder) -> {
          trace.endBlock(new Area(built.x, built.y, built.size, built.size).contains(x, y));
          observer.built(built, pictureBuilder);
        });
    trace.endData();
  }

  /** Builds the base layer as far as it goes without its filter. */
  void buildBlocks(Observer observer) {
    for (int y = 0; y < builder.cells.height; y += CodingUnit.MAX_SIZE) {
      for (int x = 0; x < builder.cells.width; x += CodingUnit.MAX_SIZE) {
        tree(x, y, CodingUnit.MAX_SIZE, observer);
      }
    }
  }

  /**
   * Decodes it whole; {@code mismatch} hears the name of the first layer whose checksum is wrong.
   */
  Decoded decode(Consumer<String> mismatch) {
    buildBlocks(Observer.NONE);
    Samples lower = builder.finish();
    Samples full = lower;
    if (enhancement != null) {
      full =
          Enhancement.code(
              new BinReader(new Probabilities(Enhancement.CONTEXTS), enhancement.data),
              lower,
              enhancement.qp,
              Enhancement.Chooser.NONE);
    }
    if (lower.checksum() != base.checksum) {
      mismatch.accept(enhancement == null ? "" : " of its base layer");
    } else if (enhancement != null && full.checksum() != enhancement.checksum) {
      mismatch.accept(" of its enhancement layer");
    }
    return new Decoded(lower, full, builder.cells);
  }

  private void tree(int x, int y, int size, Observer observer) {
    Cells cells = builder.cells;
    if (x >= cells.width || y >= cells.height) {
      return;
    }
    if (syntax.split(reader, x, y, size, false)) {
      for (int quarter = 0; quarter < 4; quarter++) {
        tree(x + quarter % 2 * size / 2, y + quarter / 2 * size / 2, size / 2, observer);
      }
      return;
    }
    unit.start(x, y, size, Mode.INTRA);
    syntax.unit(reader, unit);
    cells.bits[cells.at(x, y)] = reader.positionBits() - accountedBits;
    accountedBits = reader.positionBits();
    builder.build(unit);
    observer.built(unit, builder);
  }
}
