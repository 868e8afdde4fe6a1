package org.refscope.codec.format.mpeg4;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.anchor.Macroblock;
import org.refscope.codec.format.anchor.MacroblockMap;
import org.refscope.codec.format.anchor.MacroblockReader;
import org.refscope.codec.model.AnchorStep;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.Structure;

/** Reads and predicts the vectors of a P or S picture. */
final class AnchorVectors {
  /** For each 8x8 block, its three candidates: macroblocks across, macroblocks down, and block. */
  private static final int[][][] CANDIDATES = {
    {{-1, 0, 1}, {0, -1, 2}, {1, -1, 2}},
    {{0, 0, 0}, {0, -1, 3}, {1, -1, 2}},
    {{-1, 0, 3}, {0, 0, 0}, {0, 0, 1}},
    {{0, 0, 2}, {0, 0, 0}, {0, 0, 1}}
  };

  private final Vop vop;
  private final MacroblockMap map;
  private final @Nullable GlobalMotion global;

  AnchorVectors(Vop vop) {
    this.vop = vop;
    map = vop.reader.map();
    global = vop.header.warps ? new GlobalMotion(vop.layer, vop.header) : null;
  }

  boolean hasGlobalMotion() {
    return global != null;
  }

  void skip(Macroblock macroblock) {
    if (hasGlobalMotion()) {
      warp(macroblock, "Not coded, global motion");
    } else {
      macroblock.predict(
          "Not coded",
          BlockMode.SKIP,
          List.of(Macroblock.Part.whole(Macroblock.Vector.ZERO, null)));
      vop.reader.explain(
          MacroblockReader.ALL_PARTS,
          "not_coded",
          () -> "A macroblock that is not coded copies the same place of the anchor.");
    }
  }

  void warp(Macroblock macroblock, String type) {
    Area area = map.areaOf(macroblock.address);
    GlobalMotion motion = requireNonNull(global);
    macroblock.predict(
        type,
        BlockMode.GLOBAL,
        List.of(
            Macroblock.Part.whole(
                vop.vector(motion.meanSteps(area, 0), motion.meanSteps(area, 1), Structure.FRAME),
                null)));
    vop.reader.explain(
        MacroblockReader.ALL_PARTS,
        "global motion compensation",
        () ->
            "The picture's warping points move each sample on its own. The vector is their rounded mean, which neighbours and B pictures predict from.");
  }

  void read(Macroblock macroblock, boolean inFields) {
    if (!inFields) {
      Macroblock.Vector vector =
          readVector(macroblock, MacroblockReader.ALL_PARTS, 0, Structure.FRAME);
      macroblock.predict("Inter", BlockMode.FORWARD, List.of(Macroblock.Part.whole(vector, null)));
      return;
    }
    List<Structure> targets = vop.readFieldSelects(AnchorStep.FORWARD);
    macroblock.predict(
        "Inter (field prediction)",
        BlockMode.FORWARD,
        List.of(
            Macroblock.Part.half(0, true, readVector(macroblock, 0, 0, targets.get(0)), null),
            Macroblock.Part.half(1, true, readVector(macroblock, 1, 0, targets.get(1)), null)));
  }

  void readFour(Macroblock macroblock) {
    List<Macroblock.Part> parts = new ArrayList<>();
    macroblock.predict("Inter (four vectors)", BlockMode.FORWARD, parts);
    for (int block = 0; block < CANDIDATES.length; block++) {
      parts.add(
          Macroblock.Part.quarter(
              block, readVector(macroblock, block, block, Structure.FRAME), null));
    }
  }

  private Macroblock.Vector readVector(
      Macroblock macroblock, int part, int block, Structure target) {
    List<Macroblock.Vector> found = new ArrayList<>();
    for (int[] place : CANDIDATES[block]) {
      int column = macroblock.address % map.columns() + place[0];
      int address = macroblock.address + place[1] * map.columns() + place[0];
      Macroblock neighbour =
          column < 0 || column >= map.columns() || address < 0 ? null : map.at(address);
      if (neighbour != null && neighbour.slice == macroblock.slice) {
        found.add(candidateOf(neighbour, place[2]));
      }
    }
    if (found.size() < 2) {
      String origin =
          found.isEmpty()
              ? "no neighbour lies in its video packet"
              : "the vector of its only neighbour in the video packet";
      return vop.readVector(
          part, 0, found.isEmpty() ? Macroblock.Vector.ZERO : found.get(0), () -> origin, target);
    }
    Macroblock.Vector first = found.get(0);
    Macroblock.Vector second = found.get(1);
    Macroblock.Vector third = found.size() == 2 ? Macroblock.Vector.ZERO : found.get(2);
    Macroblock.Vector median =
        new Macroblock.Vector(
            median(first.x(), second.x(), third.x()),
            median(first.y(), second.y(), third.y()),
            Structure.FRAME);
    return vop.readVector(
        part,
        0,
        median,
        () ->
            "the median of its neighbours' "
                + first.describe()
                + ", "
                + second.describe()
                + " and "
                + (found.size() == 2 ? "zero for the absent one" : third.describe()),
        target);
  }

  /** Two field vectors count as their mean, which leans to the half step. */
  private Macroblock.Vector candidateOf(Macroblock neighbour, int block) {
    List<Macroblock.Part> parts = neighbour.parts;
    if (parts.get(0).field().isField()) {
      Macroblock.Vector top = requireNonNull(parts.get(0).forward());
      Macroblock.Vector bottom = requireNonNull(parts.get(1).forward());
      int across = vop.steps(top.x() + bottom.x());
      return vop.vector(
          across >> 1 | (across & 1), vop.steps(top.y() + bottom.y()), Structure.FRAME);
    }
    return Objects.requireNonNullElse(
        parts.get(Math.min(block, parts.size() - 1)).forward(), Macroblock.Vector.ZERO);
  }

  private static int median(int first, int second, int third) {
    return Math.max(Math.min(first, second), Math.min(Math.max(first, second), third));
  }
}
