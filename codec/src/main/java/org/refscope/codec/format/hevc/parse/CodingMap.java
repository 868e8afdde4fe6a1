package org.refscope.codec.format.hevc.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.syntax.Pps;
import org.refscope.codec.format.hevc.syntax.Sps;
import org.refscope.codec.format.hevc.syntax.TileGrid;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.Picture;

/** A picture after the parse stage. Partitions are numbered from 1 in decode order. */
public final class CodingMap implements BlockMap {
  /**
   * Marks of a 4×4 luma cell: it is at the left or top of a transform block, or in one with levels.
   */
  public static final int LEFT_EDGE = 1;

  public static final int TOP_EDGE = 2;
  public static final int HAS_LEVELS = 4;

  public final Sps sps;
  final TileGrid tileGrid;

  private final Picture picture;
  private final int width;
  private final int height;
  private final int widthInCells;
  private final int[] partitionByCell;
  private final byte[] marksByCell;
  private final @Nullable SampleOffset[] sampleOffsets;
  private final List<CodingUnit> units = new ArrayList<>();
  private final List<TransformBlock> transforms = new ArrayList<>();
  private PredictionUnit[] partitions = new PredictionUnit[1024];
  private int partitionCount = 1;

  /** Each level in the upper half, and its place in its block's rows in the lower. */
  private int[] levels = new int[4096];

  private int levelCount;

  CodingMap(Picture picture, Pps pps) {
    this.picture = picture;
    sps = pps.sps;
    tileGrid = pps.tiles;
    width = sps.format.codedWidth();
    height = sps.format.codedHeight();
    widthInCells = width / 4;
    partitionByCell = new int[widthInCells * (height / 4)];
    marksByCell = new byte[partitionByCell.length];
    sampleOffsets = new SampleOffset[3 * sps.widthInCtbs() * sps.heightInCtbs()];
  }

  /** In decode order; lost ones come last. */
  public List<CodingUnit> units() {
    return Collections.unmodifiableList(units);
  }

  public PredictionUnit partition(int number) {
    return partitions[number];
  }

  /** The number of the partition at a luma position inside the picture; 0 until it is parsed. */
  public int partitionNumberAt(int x, int y) {
    return partitionByCell[(y >> 2) * widthInCells + (x >> 2)];
  }

  public PredictionUnit partitionAt(int x, int y) {
    return partitions[partitionNumberAt(x, y)];
  }

  public int marksAt(int x, int y) {
    return marksByCell[(y >> 2) * widthInCells + (x >> 2)];
  }

  public boolean contains(int x, int y) {
    return (x | y) >= 0 && x < width && y < height;
  }

  public TransformBlock transform(int number) {
    return transforms.get(number);
  }

  public int level(int number) {
    return levels[number] >> 16;
  }

  /** A level's row times its block's side, plus its column. */
  public int levelPlace(int number) {
    return levels[number] & 0xffff;
  }

  /** The offset of the coding tree block with that raster address, or null if it has none. */
  public @Nullable SampleOffset sampleOffset(int address, int plane) {
    return sampleOffsets[3 * address + plane];
  }

  /** Whether the loop filters may mix the samples of two units. */
  public boolean filtersAcross(CodingUnit one, CodingUnit other) {
    if (one.slice == null || other.slice == null) {
      return false;
    }
    if (one.firstAvailable == other.firstAvailable) {
      return true;
    }
    Slice later = one.firstPartition > other.firstPartition ? one.slice : other.slice;
    return (one.slice == other.slice || later.tools.filtersAcrossSlices)
        && (tileGrid.filtersAcross() || tileOf(one) == tileOf(other));
  }

  @Override
  public Picture picture() {
    return picture;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public void forEachBlock(Consumer<Block> visitor) {
    units.forEach(visitor);
  }

  @Override
  public void forEachPartition(Consumer<Partition> visitor) {
    Arrays.stream(partitions, 1, partitionCount).forEach(visitor);
  }

  @Override
  public void forEachTransform(Consumer<Region> visitor) {
    transforms.stream()
        .filter(block -> block.plane == 0 && block.coding != TransformBlock.Coding.PCM)
        .forEach(visitor);
  }

  @Override
  public int treeSize() {
    return 1 << sps.sizes.log2Ctb();
  }

  @Override
  public List<Area> tiles() {
    List<Area> tiles = tileGrid.tiles();
    return tiles.size() == 1 ? List.of() : tiles.stream().map(this::inSamples).toList();
  }

  /** The luma samples of the coding tree with that raster address. */
  public Area treeArea(int address) {
    return inSamples(new Area(address % sps.widthInCtbs(), address / sps.widthInCtbs(), 1, 1));
  }

  int partitionCount() {
    return partitionCount;
  }

  int transformCount() {
    return transforms.size();
  }

  int levelCount() {
    return levelCount;
  }

  /** Adds a unit whose parts have all been added. */
  void add(CodingUnit unit) {
    unit.endPartition = partitionCount;
    unit.endTransform = transforms.size();
    units.add(unit);
  }

  void add(PredictionUnit partition) {
    if (partitionCount == partitions.length) {
      partitions = Arrays.copyOf(partitions, 2 * partitionCount);
    }
    fill(partition, partitionCount);
    partition.unit.addEdges(partition.x, partition.y);
    partitions[partitionCount++] = partition;
  }

  /** Adds a block whose levels have all been added. */
  void add(TransformBlock block) {
    block.endLevel = levelCount;
    transforms.add(block);
    if (block.plane == 0) {
      int cells = block.width >> 2;
      int inside = block.hasLevels() ? HAS_LEVELS : 0;
      int at = (block.y >> 2) * widthInCells + (block.x >> 2);
      for (int row = 0; row < cells; row++, at += widthInCells) {
        int marks = row == 0 ? inside | TOP_EDGE : inside;
        marksByCell[at] = (byte) (marks | LEFT_EDGE);
        for (int column = 1; column < cells && marks != 0; column++) {
          marksByCell[at + column] = (byte) marks;
        }
      }
    }
  }

  void addLevel(int place, int level) {
    if (levelCount == levels.length) {
      levels = Arrays.copyOf(levels, 2 * levelCount);
    }
    levels[levelCount++] = (level << 16) | place;
  }

  void setSampleOffset(int address, int plane, @Nullable SampleOffset offset) {
    sampleOffsets[3 * address + plane] = offset;
  }

  /** Takes back the partitions from that number on, with their units. */
  void takeBack(int firstPartition) {
    while (partitionCount > firstPartition) {
      fill(partitions[--partitionCount], 0);
    }
    units.removeIf(unit -> unit.firstPartition >= firstPartition);
    transforms
        .subList(units.isEmpty() ? 0 : units.get(units.size() - 1).endTransform, transforms.size())
        .clear();
  }

  /** Covers each coding tree block that was not parsed with a lost unit; returns how many. */
  int markLost() {
    int lost = 0;
    for (int address = 0; address < sampleOffsets.length / 3; address++) {
      Area area = treeArea(address);
      if (partitionNumberAt(area.x(), area.y()) == 0) {
        CodingUnit unit =
            new CodingUnit(
                area.x(), area.y(), area.width(), area.height(), null, this, partitionCount);
        add(PredictionUnit.of(unit, 0));
        add(unit);
        Arrays.fill(sampleOffsets, 3 * address, 3 * address + 3, null);
        lost++;
      }
    }
    return lost;
  }

  private Area inSamples(Area ctbs) {
    int x = ctbs.x() * treeSize();
    int y = ctbs.y() * treeSize();
    return new Area(
        x,
        y,
        Math.min(ctbs.width() * treeSize(), width() - x),
        Math.min(ctbs.height() * treeSize(), height() - y));
  }

  private int tileOf(CodingUnit unit) {
    return tileGrid.tileAt(unit.x / treeSize(), unit.y / treeSize());
  }

  private void fill(PredictionUnit partition, int number) {
    int[] cells = partitionByCell;
    int columns = partition.width >> 2;
    int at = (partition.y >> 2) * widthInCells + (partition.x >> 2);
    for (int rows = partition.height >> 2; rows > 0; rows--, at += widthInCells) {
      for (int column = 0; column < columns; column++) {
        cells[at + column] = number;
      }
    }
  }
}
