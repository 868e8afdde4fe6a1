package org.refscope.codec.format.av1.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.format.av1.filter.BlockEdges;
import org.refscope.codec.format.av1.parse.Derivation;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.syntax.FrameSize;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CodedElement;
import org.refscope.codec.model.Mention;
import org.refscope.codec.model.Structure;

/** Puts together the inspector's report on one block. */
public final class BlockStory {
  private static final List<String> PLANE_NAMES = List.of("Y", "Cb", "Cr");

  private BlockStory() {}

  /** {@code derivation} and {@code elements} are what the parser noted of the block at (x, y). */
  public static BlockReport of(
      Av1BlockMap map, int x, int y, Derivation derivation, List<CodedElement> elements) {
    Block block = map.frame.blockAt(y / 4, x / 4);
    BlockView view = new BlockView(map, block);
    if (block.lost) {
      return BlockReport.ofLost(
          view.area(),
          new BlockReport.Step(
              "Its tile cannot be read as far as this block; what is shown is concealment.",
              "decode tile, 5.11.2"));
    }
    CandidateStory candidates = new CandidateStory(map, block, derivation);
    List<BlockReport.Step> steps = new ArrayList<>(candidates.steps());
    steps.addAll(new ToolStory(map, block, derivation).steps());
    steps.addAll(FilterStory.steps(map, x, y));
    return new BlockReport(
        view.area(),
        view.area(),
        Structure.FRAME,
        view.area(),
        typeOf(block),
        view.mode(),
        view.qp(),
        view.bits(),
        view.slice(),
        motionOf(view),
        block.hasVector ? List.of(candidates.list()) : List.of(),
        steps,
        derivation.levels.stream()
            .sorted(Comparator.comparingInt(Derivation.Levels::plane))
            .map(levels -> coefficientsOf(block, levels))
            .toList(),
        new BlockReport.Coding(elements, BlockEdges.of(map.frame, view.area())));
  }

  /** For a block of a frame that inherits from a damaged picture. */
  public static BlockReport.Step inheritedDamage(int picture) {
    return new BlockReport.Step(
        "This frame inherits probabilities, vectors or segments that stem from "
            + Mention.of(picture)
            + ", which is damaged, so its blocks may be read wrongly.",
        "reference frame update process, 7.20");
  }

  private static String typeOf(Block block) {
    if (!block.isInter()) {
      return block.hasVector
          ? "Block copy"
          : block.yPaletteSize > 0 ? "Palette" : "Intra " + Mode.name(block.yMode);
    }
    return block.skipMode ? "Skip mode" : "Inter " + Mode.name(block.yMode);
  }

  private static List<BlockReport.Motion> motionOf(BlockView view) {
    return IntStream.range(0, 2)
        .filter(list -> view.referenceIndex(list) >= 0)
        .mapToObj(
            list ->
                new BlockReport.Motion(
                    list,
                    view.referenceIndex(list),
                    view.reference(list),
                    view.mvX(list),
                    view.mvY(list),
                    view.precision(),
                    sourceOf(view, list)))
        .toList();
  }

  /** In the reference, which may have another size. */
  private static Area sourceOf(BlockView view, int list) {
    Av1BlockMap map = view.map();
    FrameSize theirs = requireNonNull(map.frame.header.reference(view.referenceIndex(list)).size());
    double scaleX = (double) theirs.width() / map.width();
    double scaleY = (double) theirs.height() / map.height();
    return new Area(
        (int) Math.floor((view.x() + view.mvX(list) / 8.0) * scaleX),
        (int) Math.floor((view.y() + view.mvY(list) / 8.0) * scaleY),
        (int) Math.ceil(view.width() * scaleX),
        (int) Math.ceil(view.height() * scaleY));
  }

  private static BlockReport.Coefficients coefficientsOf(Block block, Derivation.Levels levels) {
    return new BlockReport.Coefficients(
        PLANE_NAMES.get(levels.plane())
            + " "
            + levels.area().describe()
            + ", "
            + ToolStory.transformName(block, levels.txType()),
        levels.columns(),
        levels.values());
  }
}
