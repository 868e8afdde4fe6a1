package org.refscope.codec.study.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Structure;

/**
 * The luma PSNR of each block of a frame against another frame.
 *
 * @param blockName what the blocks are, such as "macroblock"
 * @param blocks in luma samples of the cropped frame
 */
public record BlockScores(String blockName, List<Score> blocks) {

  private static final int GRID_SAMPLES = 16;

  /** The ratio is infinite where all luma samples are equal. */
  public record Score(Area area, double psnrDb) {}

  /**
   * The frames must be {@link Shapes#areAlike alike}. The blocks are those of {@code own}; a grid
   * stands in where it has none, or where they are of fields and so no rectangles of the frame.
   */
  public static BlockScores of(Frame own, Frame other, @Nullable BlockMap map) {
    FrameFormat format = own.format();
    List<Area> areas = new ArrayList<>();
    String name = GRID_SAMPLES + "×" + GRID_SAMPLES + " square";
    if (map != null && hasOnlyFrameBlocks(map)) {
      map.forEachBlock(block -> areas.add(map.upscaled(block)));
      name = map.blockName();
    } else {
      for (int y = 0; y < format.codedHeight(); y += GRID_SAMPLES) {
        for (int x = 0; x < format.codedWidth(); x += GRID_SAMPLES) {
          areas.add(new Area(x, y, GRID_SAMPLES, GRID_SAMPLES));
        }
      }
    }
    CroppedPlane first = new CroppedPlane(own, 0);
    CroppedPlane second = new CroppedPlane(other, 0);
    return new BlockScores(
        name,
        areas.stream()
            .map(area -> within(format.crop(), area))
            .filter(area -> area.width() > 0 && area.height() > 0)
            .map(area -> new Score(area, psnrDb(first, second, area, format.lumaBits())))
            .toList());
  }

  public Optional<Score> at(int x, int y) {
    return blocks.stream().filter(score -> score.area.contains(x, y)).findFirst();
  }

  /** Empty if no block differs. */
  public Optional<Score> worst() {
    return blocks.stream()
        .filter(score -> Double.isFinite(score.psnrDb))
        .min(Comparator.comparingDouble(Score::psnrDb));
  }

  private static boolean hasOnlyFrameBlocks(BlockMap map) {
    Set<Structure> found = EnumSet.of(Structure.FRAME, map.picture().structure());
    map.forEachPartition(partition -> found.add(partition.structure()));
    return found.size() == 1;
  }

  private static Area within(Area crop, Area block) {
    int left = Math.max(block.x(), crop.x());
    int top = Math.max(block.y(), crop.y());
    return new Area(
        left - crop.x(),
        top - crop.y(),
        Math.min(block.right(), crop.right()) - left,
        Math.min(block.bottom(), crop.bottom()) - top);
  }

  private static double psnrDb(CroppedPlane one, CroppedPlane other, Area area, int bits) {
    long squaredError = 0;
    for (int y = area.y(); y < area.bottom(); y++) {
      for (int x = area.x(); x < area.right(); x++) {
        long difference = (long) one.at(x, y) - other.at(x, y);
        squaredError += difference * difference;
      }
    }
    double peak = (1 << bits) - 1;
    return 10 * Math.log10(peak * peak * area.width() * area.height() / (double) squaredError);
  }
}
