package org.refscope.codec.format.h264.parse;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.Picture;

/** A picture after the parse stage. As a block map it shows the first colour plane. */
public final class ParsedPicture implements BlockMap {
  private final Picture picture;
  private final List<MacroblockMap> planes;
  private final MacroblockMap map;

  public ParsedPicture(Picture picture, List<MacroblockMap> planes) {
    this.picture = picture;
    this.planes = List.copyOf(planes);
    map = planes.get(0);
  }

  /** One map, or three if the colour planes are coded separately. */
  public List<MacroblockMap> planes() {
    return planes;
  }

  /** The map of one colour plane; null if the picture has no such one. */
  public @Nullable MacroblockMap plane(int colourPlane) {
    return colourPlane < planes.size() ? planes.get(colourPlane) : null;
  }

  @Override
  public Picture picture() {
    return picture;
  }

  @Override
  public int width() {
    return 16 * map.widthInMbs;
  }

  @Override
  public int height() {
    return 16 * map.heightInMbs;
  }

  @Override
  public void forEachBlock(Consumer<Block> visitor) {
    MacroblockView view = new MacroblockView(map);
    for (int mb = 0; mb < map.types.length; mb++) {
      visitor.accept(view.select(mb, 0, 4, 4));
    }
  }

  @Override
  public void forEachPartition(Consumer<Partition> visitor) {
    MacroblockView view = new MacroblockView(map);
    Partitions.Visitor adapter =
        (mb, position, width, height) -> visitor.accept(view.select(mb, position, width, height));
    for (int mb = 0; mb < map.types.length; mb++) {
      Partitions.forEach(map.types[mb], mb, adapter);
    }
  }
}
