package org.refscope.codec.study.statistics;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.refscope.codec.model.AnchorReference;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReference;
import org.refscope.codec.model.NamedReference;

/** The area that each mode, block size, QP and reference covers, in luma samples. */
final class BlockTally {
  /** The picture of a {@link Use} that stands for many pictures' lists. */
  static final int ANY_PICTURE = -1;

  record Size(int width, int height) {}

  /** A place in a reference list or a reference name, and what it holds. */
  record Use(int list, int index, String name, boolean longTerm, int picture) {}

  final Map<BlockMode, Long> modes = new EnumMap<>(BlockMode.class);
  final Map<Size, Long> sizes = new HashMap<>();
  final SortedMap<Integer, Long> qps = new TreeMap<>();
  final Map<Use, Long> references = new HashMap<>();
  private final boolean namesReferences;

  /** References are told apart by picture only if {@code namesReferences}. */
  BlockTally(boolean namesReferences) {
    this.namesReferences = namesReferences;
  }

  void add(BlockMap map) {
    boolean isFrame = !map.picture().structure().isField();
    map.forEachPartition(
        partition -> {
          long area = (long) partition.width() * partition.height();
          modes.merge(partition.mode(), area, Long::sum);
          if (partition.mode() != BlockMode.LOST) {
            Area coded = partition.uncut();
            sizes.merge(new Size(coded.width(), coded.height()), area, Long::sum);
          }
          for (int list = 0; list < 2; list++) {
            if (partition.referenceIndex(list) >= 0) {
              references.merge(useOf(partition, list, isFrame), area, Long::sum);
            }
          }
        });
    map.forEachBlock(
        block -> {
          if (block.slice() >= 0) {
            qps.merge(block.qp(), (long) block.width() * block.height(), Long::sum);
          }
        });
  }

  /** Adds all that another tally has counted. */
  void add(BlockTally other) {
    other.modes.forEach((mode, area) -> modes.merge(mode, area, Long::sum));
    other.sizes.forEach((size, area) -> sizes.merge(size, area, Long::sum));
    other.qps.forEach((qp, area) -> qps.merge(qp, area, Long::sum));
    other.references.forEach((use, area) -> references.merge(use, area, Long::sum));
  }

  long area() {
    return modes.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The area of the blocks that are not lost. */
  long decodedArea() {
    return area() - modes.getOrDefault(BlockMode.LOST, 0L);
  }

  OptionalDouble meanQp() {
    double sum =
        qps.entrySet().stream().mapToDouble(qp -> (double) qp.getKey() * qp.getValue()).sum();
    return qps.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(sum / (double) decodedArea());
  }

  private Use useOf(BlockMap.Partition partition, int list, boolean isFrame) {
    BlockReference reference = partition.reference(list);
    // A field block of a frame counts fields, two for each entry of the frame's list.
    int index =
        partition.referenceIndex(list) / (isFrame && partition.structure().isField() ? 2 : 1);
    int picture = ANY_PICTURE;
    if (namesReferences && reference != null && reference.exists()) {
      picture = isFrame ? reference.frameStart() : reference.picture();
    }
    if (reference instanceof AnchorReference anchor) {
      return new Use(list, 0, anchor.direction(), false, picture);
    }
    if (reference instanceof NamedReference named) {
      return new Use(0, index, named.name(), false, picture);
    }
    return new Use(
        list,
        index,
        "L" + list + "[" + index + "]",
        reference != null && reference.isLongTerm(),
        picture);
  }
}
