package org.refscope.codec.format.hevc.parse;

import org.refscope.codec.model.BlockMap;

/** A block's place in its plane. */
public abstract class Rectangle implements BlockMap.Region {
  public final int x;
  public final int y;
  public final int width;
  public final int height;

  Rectangle(int x, int y, int width, int height) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  @Override
  public final int x() {
    return x;
  }

  @Override
  public final int y() {
    return y;
  }

  @Override
  public final int width() {
    return width;
  }

  @Override
  public final int height() {
    return height;
  }
}
