package org.refscope.codec.format.hevc.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.format.nal.Weight;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.Structure;

/** Gathers what the map holds about the partition at one position. */
final class UnitReport {
  private static final List<String> PLANE_NAMES = List.of("Y", "Cb", "Cr");

  private UnitReport() {}

  static BlockReport of(CodingMap map, Derivation derivation) {
    PredictionUnit partition = map.partitionAt(derivation.x, derivation.y);
    CodingUnit unit = partition.unit;
    if (unit.slice == null) {
      derivation.steps.clear();
      derivation.add(
          "slice segment data",
          "This coding tree's data are missing or damaged; what is shown is concealment.");
    } else {
      addModes(map, partition, derivation);
      addWeights(map, partition, unit.slice, derivation);
      addSampleOffsets(map, unit, derivation);
    }
    return new BlockReport(
        unit.area(),
        partition.area(),
        Structure.FRAME,
        partition.area(),
        typeOf(unit),
        partition.mode(),
        unit.qp,
        unit.bits,
        unit.slice(),
        motion(partition),
        List.of(),
        List.copyOf(derivation.steps),
        coefficients(map, unit),
        null);
  }

  private static String typeOf(CodingUnit unit) {
    if (unit.slice == null) {
      return "lost";
    }
    if (unit.pcm || unit.skipped) {
      return unit.pcm ? "PCM" : "Skip";
    }
    return (unit.intra ? "Intra " : "Inter ") + unit.partMode.label;
  }

  private static void addModes(CodingMap map, PredictionUnit partition, Derivation derivation) {
    CodingUnit unit = partition.unit;
    if (unit.pcm) {
      derivation.add(
          "pcm_flag", "The samples are sent as they are, with no prediction or transform.");
    } else if (unit.intra && map.sps.hasChroma()) {
      derivation.add(
          "intra_chroma_pred_mode",
          "Chroma is predicted in "
              + IntraMode.describe(partition.chromaMode)
              + " mode"
              + (partition.chromaFollowsLuma ? ", following luma." : "."));
    }
    if (unit.lossless) {
      derivation.add(
          "cu_transquant_bypass_flag",
          "The unit is lossless: it has no transform, quantiser or filter.");
    }
  }

  private static void addWeights(
      CodingMap map, PredictionUnit partition, Slice slice, Derivation derivation) {
    for (int list = 0; list < 2; list++) {
      for (int plane = 0; plane < map.sps.format.chroma().planeCount(); plane++) {
        Weight weight = slice.tools.weights.of(list, partition.referenceIndex(list), plane);
        if (!weight.isNeutral()) {
          derivation.add(
              "weighted sample prediction",
              PLANE_NAMES.get(plane)
                  + " from list "
                  + list
                  + " is weighted by "
                  + weight.factor()
                  + "/"
                  + (1 << weight.log2Denominator())
                  + ", with offset "
                  + weight.offset()
                  + ".");
        }
      }
    }
  }

  private static void addSampleOffsets(CodingMap map, CodingUnit unit, Derivation derivation) {
    int address = unit.y / map.treeSize() * map.sps.widthInCtbs() + unit.x / map.treeSize();
    for (int plane = 0; plane < 3 && !unit.unfiltered; plane++) {
      SampleOffset offset = map.sampleOffset(address, plane);
      if (offset != null) {
        derivation.add(
            "sample adaptive offset",
            "After deblocking, its coding tree's "
                + PLANE_NAMES.get(plane)
                + " gets "
                + offset.describe()
                + ".");
      }
    }
  }

  private static List<BlockReport.Motion> motion(PredictionUnit partition) {
    List<BlockReport.Motion> vectors = new ArrayList<>();
    for (int list = 0; list < 2; list++) {
      int x = partition.mvX(list);
      int y = partition.mvY(list);
      if (partition.referenceIndex(list) >= 0) {
        Area source =
            new Area(
                partition.x + (x >> 2), partition.y + (y >> 2), partition.width, partition.height);
        vectors.add(
            new BlockReport.Motion(
                list,
                partition.referenceIndex(list),
                partition.reference(list),
                x,
                y,
                partition.precision(),
                source));
      }
    }
    return vectors;
  }

  private static List<BlockReport.Coefficients> coefficients(CodingMap map, CodingUnit unit) {
    return IntStream.range(unit.firstTransform, unit.endTransform)
        .mapToObj(map::transform)
        .filter(block -> block.hasLevels() && !unit.pcm)
        .sorted(Comparator.comparingInt(block -> block.plane))
        .map(block -> levelsOf(map, block))
        .toList();
  }

  private static BlockReport.Coefficients levelsOf(CodingMap map, TransformBlock block) {
    int[] levels = new int[block.width * block.height];
    for (int i = block.firstLevel; i < block.endLevel; i++) {
      levels[map.levelPlace(i)] = map.level(i);
    }
    String name =
        PLANE_NAMES.get(block.plane)
            + " "
            + block.area().describe()
            + (block.coding == TransformBlock.Coding.TRANSFORMED ? "" : ", no transform");
    return new BlockReport.Coefficients(name, block.width, Arrays.stream(levels).boxed().toList());
  }
}
