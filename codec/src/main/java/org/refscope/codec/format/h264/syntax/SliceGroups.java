package org.refscope.codec.format.h264.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.refscope.codec.support.bits.BitReader;

/** A picture parameter set's slice groups, and the map that they make (8.2.2). */
public final class SliceGroups {
  private final Sps sps;
  private final int count;
  private final int mapType;
  private final int mapUnits;

  /** Run lengths, rectangle corners or group numbers, as the map type has it. */
  private final int[] values;

  private final boolean reversed;
  private final int changeRate;

  SliceGroups(BitReader bits, Sps sps) {
    this.sps = sps;
    mapUnits = sps.widthInMbs * sps.heightInMapUnits;
    count = 1 + bits.ue("num_slice_groups_minus1", 7);
    mapType = count > 1 ? bits.ue("slice_group_map_type", 6) : 1;
    values = readValues(bits);
    reversed = evolves() && bits.flag("slice_group_change_direction_flag");
    changeRate = evolves() ? 1 + bits.ue("slice_group_change_rate_minus1", mapUnits - 1) : 1;
  }

  public int count() {
    return count;
  }

  /** The width of slice_group_change_cycle in a slice header; 0 if it is absent. */
  int changeCycleBits() {
    return evolves()
        ? 32 - Integer.numberOfLeadingZeros((mapUnits + changeRate - 1) / changeRate)
        : 0;
  }

  /** The group of each macroblock address (8.2.2.8). */
  public byte[] macroblockMap(SliceHeader slice) {
    byte[] units = unitMap(Math.min(slice.sliceGroupChangeCycle * changeRate, mapUnits));
    if (sps.frameMbsOnly || slice.structure.isField()) {
      return units;
    }
    int width = sps.widthInMbs;
    byte[] map = new byte[2 * mapUnits];
    for (int i = 0; i < map.length; i++) {
      map[i] = units[slice.isMbaff() ? i / 2 : width * (i / (2 * width)) + i % width];
    }
    return map;
  }

  private boolean evolves() {
    return mapType >= 3 && mapType <= 5;
  }

  private int[] readValues(BitReader bits) {
    return switch (mapType) {
      case 0 ->
          IntStream.range(0, count)
              .map(i -> 1 + bits.ue("run_length_minus1", mapUnits - 1))
              .toArray();
      case 2 ->
          IntStream.range(0, 2 * (count - 1))
              .map(i -> bits.ue(i % 2 == 0 ? "top_left" : "bottom_right", mapUnits - 1))
              .toArray();
      case 6 -> {
        int size = 1 + bits.ue("pic_size_in_map_units_minus1", mapUnits - 1);
        int width = 32 - Integer.numberOfLeadingZeros(count - 1);
        yield Arrays.copyOf(
            IntStream.range(0, size).map(i -> bits.bits("slice_group_id", width)).toArray(),
            mapUnits);
      }
      default -> new int[0];
    };
  }

  private byte[] unitMap(int unitsInGroup0) {
    byte[] map = new byte[mapUnits];
    switch (mapType) {
      case 0 -> interleave(map);
      case 2 -> drawForegrounds(map);
      case 3 -> boxOut(map, unitsInGroup0);
      default -> {
        for (int i = 0; i < mapUnits; i++) {
          map[i] = (byte) groupOf(i, unitsInGroup0);
        }
      }
    }
    return map;
  }

  // Dispersed, raster scan, wipe and explicit maps: 8.2.2.2 and 8.2.2.5 to 8.2.2.7.
  private int groupOf(int unit, int unitsInGroup0) {
    int x = unit % sps.widthInMbs;
    int y = unit / sps.widthInMbs;
    int upperLeftSize = reversed ? mapUnits - unitsInGroup0 : unitsInGroup0;
    return switch (mapType) {
      case 1 -> (x + y * count / 2) % count;
      case 4 -> (unit < upperLeftSize) == reversed ? 1 : 0;
      case 5 -> (x * sps.heightInMapUnits + y < upperLeftSize) == reversed ? 1 : 0;
      default -> values[unit];
    };
  }

  // 8.2.2.1
  private void interleave(byte[] map) {
    int at = 0;
    for (int group = 0; at < mapUnits; group = (group + 1) % count) {
      Arrays.fill(map, at, Math.min(mapUnits, at + values[group]), (byte) group);
      at += values[group];
    }
  }

  // 8.2.2.3
  private void drawForegrounds(byte[] map) {
    int width = sps.widthInMbs;
    Arrays.fill(map, (byte) (count - 1));
    for (int group = count - 2; group >= 0; group--) {
      int topLeft = values[2 * group];
      int bottomRight = values[2 * group + 1];
      for (int y = topLeft / width; y <= bottomRight / width; y++) {
        for (int x = topLeft % width; x <= bottomRight % width; x++) {
          map[y * width + x] = (byte) group;
        }
      }
    }
  }

  // 8.2.2.4
  private void boxOut(byte[] map, int unitsInGroup0) {
    int width = sps.widthInMbs;
    int height = sps.heightInMapUnits;
    int turn = reversed ? 1 : 0;
    Arrays.fill(map, (byte) 1);
    int x = (width - turn) / 2;
    int y = (height - turn) / 2;
    int left = x;
    int right = x;
    int top = y;
    int bottom = y;
    int stepX = turn - 1;
    int stepY = turn;
    int filled = 0;
    while (filled < unitsInGroup0) {
      filled += map[y * width + x];
      map[y * width + x] = 0;
      if (stepX != 0 && x == (stepX < 0 ? left : right)) {
        x = Math.max(0, Math.min(x + stepX, width - 1));
        left = Math.min(left, x);
        right = Math.max(right, x);
        stepY = stepX * (1 - 2 * turn);
        stepX = 0;
      } else if (stepY != 0 && y == (stepY < 0 ? top : bottom)) {
        y = Math.max(0, Math.min(y + stepY, height - 1));
        top = Math.min(top, y);
        bottom = Math.max(bottom, y);
        stepX = stepY * (2 * turn - 1);
        stepY = 0;
      } else {
        x += stepX;
        y += stepY;
      }
    }
  }
}
