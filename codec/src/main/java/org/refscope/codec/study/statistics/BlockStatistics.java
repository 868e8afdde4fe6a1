package org.refscope.codec.study.statistics;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReference;

/** How a picture's area divides among references and modes. */
public final class BlockStatistics {
  private final Map<Integer, Long> areaByFrame = new HashMap<>();
  private final Map<BlockMode, Long> areaByMode = new EnumMap<>(BlockMode.class);
  private final double totalArea;

  public BlockStatistics(BlockMap map) {
    totalArea = (double) map.width() * map.height();
    BlockMode[] modes = BlockMode.values();
    long[] byMode = new long[modes.length];
    IdentityHashMap<BlockReference, long[]> byReference = new IdentityHashMap<>();
    map.forEachPartition(
        partition -> {
          int area = partition.width() * partition.height();
          byMode[Arrays.binarySearch(modes, partition.mode())] += area;
          BlockReference first = partition.reference(0);
          BlockReference second = partition.reference(1);
          if (first != null) {
            byReference.computeIfAbsent(first, unused -> new long[1])[0] += area;
          }
          if (second != null && (first == null || first.frameStart() != second.frameStart())) {
            byReference.computeIfAbsent(second, unused -> new long[1])[0] += area;
          }
        });
    byReference.forEach(
        (reference, area) -> areaByFrame.merge(reference.frameStart(), area[0], Long::sum));
    for (int i = 0; i < modes.length; i++) {
      areaByMode.put(modes[i], byMode[i]);
    }
  }

  /** The share of the picture predicted from a frame; a bi-predicted block counts for both. */
  public double shareFrom(int frameStart) {
    return areaByFrame.getOrDefault(frameStart, 0L) / totalArea;
  }

  public double shareOf(BlockMode mode) {
    return areaByMode.getOrDefault(mode, 0L) / totalArea;
  }
}
