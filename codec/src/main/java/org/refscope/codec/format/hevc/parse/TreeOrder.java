package org.refscope.codec.format.hevc.parse;

import org.refscope.codec.model.Area;

/** The coding trees of a picture in coded order: tile by tile, and row by row within each. */
final class TreeOrder {
  private final int[] addresses;
  private final Area[] tiles;
  private final int widthInCtbs;

  TreeOrder(CodingMap map) {
    widthInCtbs = map.sps.widthInCtbs();
    addresses = new int[widthInCtbs * map.sps.heightInCtbs()];
    tiles = new Area[addresses.length];
    int place = 0;
    for (Area tile : map.tileGrid.tiles()) {
      for (int i = 0; i < tile.width() * tile.height(); i++, place++) {
        addresses[place] =
            (tile.y() + i / tile.width()) * widthInCtbs + tile.x() + i % tile.width();
        tiles[place] = tile;
      }
    }
  }

  int count() {
    return addresses.length;
  }

  /** The raster address of the tree at a place in coded order. */
  int address(int place) {
    return addresses[place];
  }

  int column(int place) {
    return addresses[place] % widthInCtbs;
  }

  int row(int place) {
    return addresses[place] / widthInCtbs;
  }

  int columnInTile(int place) {
    return column(place) - tiles[place].x();
  }

  boolean startsTile(int place) {
    return columnInTile(place) == 0 && row(place) == tiles[place].y();
  }
}
