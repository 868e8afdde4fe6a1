package org.refscope.codec.format.lab.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.format.lab.blocks.Cells;
import org.refscope.codec.format.lab.blocks.CodingUnit;
import org.refscope.codec.format.lab.blocks.Mode;
import org.refscope.codec.format.lab.blocks.PictureBuilder;
import org.refscope.codec.format.lab.pixels.IntraPredictor;
import org.refscope.codec.format.lab.pixels.Motion;
import org.refscope.codec.format.lab.pixels.Transform;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockReport;

/** Watches a picture being decoded, and tells how the coding unit at one position came about. */
final class CodingUnitStory implements PictureDecoder.Observer {
  private static final List<String> PLANES = List.of("Y", "Cb", "Cr");

  final List<BlockReport.Step> steps = new ArrayList<>();
  final List<BlockReport.Coefficients> coefficients = new ArrayList<>();

  private final int x;
  private final int y;
  private final boolean searchesVectors;

  CodingUnitStory(int x, int y, boolean searchesVectors) {
    this.x = x;
    this.y = y;
    this.searchesVectors = searchesVectors;
  }

  @Override
  public void built(CodingUnit unit, PictureBuilder builder) {
    if (x < unit.x || y < unit.y || x >= unit.x + unit.size || y >= unit.y + unit.size) {
      return;
    }
    int cell = builder.cells.at(x, y);
    switch (unit.mode) {
      case INTRA -> {
        int block = unit.smallTransforms ? (y >> 1 & 2) + (x >> 2 & 1) : 0;
        say(
            "Its samples are predicted " + IntraPredictor.describe(unit.intraModeOf(block)) + ".",
            "intra prediction");
      }
      case DIRECT -> say(builder.direct.explain(cell), "direct mode");
      case SKIP, MERGE -> {
        narrate(builder, "merge list", () -> builder.candidates.merge(unit.x, unit.y, unit.size));
        say(
            "It takes candidate "
                + unit.mergeIndex
                + (unit.mode == Mode.SKIP ? ", with no residual." : ", and adds a residual."),
            "merge index");
      }
      case CODED -> IntStream.of(0, 1).forEach(list -> tellVector(unit, builder, list));
    }
    if (unit.mode == Mode.MERGE && searchesVectors) {
      IntStream.of(0, 1).forEach(list -> tellSearch(builder.cells, cell, list));
    }
    IntStream.range(0, unit.blocks())
        .filter(block -> unit.counts[block] > 0)
        .forEach(block -> addLevels(unit, block));
  }

  private void tellVector(CodingUnit unit, PictureBuilder builder, int list) {
    int difference = Motion.inList(unit.difference, list);
    if (difference != Motion.NONE) {
      String source = "predictors for list " + list;
      narrate(
          builder,
          source,
          () ->
              builder.candidates.predictors(
                  unit.x, unit.y, unit.size, list, Motion.index(difference)));
      say(
          "It takes candidate "
              + unit.predictorIndex[list]
              + ", and adds the coded difference "
              + Motion.describe(difference)
              + ".",
          source);
    }
  }

  private void tellSearch(Cells cells, int cell, int list) {
    int coded = Motion.inList(cells.motion[cell], list);
    int lent = Motion.inList(cells.lent[cell], list);
    if (coded != Motion.NONE) {
      say(
          "List "
              + list
              + ": its reconstruction vector is "
              + Motion.describe(lent)
              + (lent == coded
                  ? ", the same as the coded one."
                  : "; later blocks borrow that, not the coded " + Motion.describe(coded) + "."),
          "reconstruction vector");
    }
  }

  private void narrate(PictureBuilder builder, String source, Runnable listing) {
    List<String> sentences = new ArrayList<>();
    builder.candidates.narrate(sentences);
    listing.run();
    builder.candidates.narrate(null);
    sentences.forEach(sentence -> say(sentence, source));
  }

  private void addLevels(CodingUnit unit, int block) {
    int size = unit.sizeOf(block);
    int[] levels = new int[size * size];
    for (int i = 0; i < unit.counts[block]; i++) {
      levels[Transform.zigzag(size)[i]] = unit.levels[block * CodingUnit.BLOCK_ROOM + i];
    }
    String name =
        PLANES.get(unit.planeOf(block))
            + " "
            + new Area(unit.acrossOf(block), unit.downOf(block), size, size).describe();
    coefficients.add(
        new BlockReport.Coefficients(name, size, Arrays.stream(levels).boxed().toList()));
  }

  private void say(String sentence, String source) {
    steps.add(new BlockReport.Step(sentence, source));
  }
}
