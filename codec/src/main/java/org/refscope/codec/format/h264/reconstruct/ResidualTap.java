package org.refscope.codec.format.h264.reconstruct;

import java.util.Arrays;
import java.util.function.Supplier;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.model.ResidualPlanes;

/**
 * Adds each residual to the picture, and also keeps it unclipped. Adding uses a residual up, so a
 * twin of the source works it out a second time.
 */
public final class ResidualTap implements ResidualSource {

  private final ResidualSource source;
  private final ResidualSource twin;
  private final ResidualPlanes kept;

  public ResidualTap(Supplier<ResidualSource> sources, ResidualPlanes kept) {
    source = sources.get();
    twin = sources.get();
    this.kept = kept;
  }

  @Override
  public int load(MacroblockMap map, int mb, int from, Target target, Quantiser quantiser) {
    // A lower SVC layer may have left its own residual here.
    for (int y = 0; y < target.height; y++) {
      int row = target.frameAt + y * target.frameStride;
      Arrays.fill(kept.stored(target.plane), row, row + target.width, ResidualPlanes.ZERO);
    }
    twin.load(map, mb, from, target, quantiser);
    return source.load(map, mb, from, target, quantiser);
  }

  @Override
  public boolean isEmpty(Target target) {
    return source.isEmpty(target);
  }

  @Override
  public void addBlock(Target target, int position, int direction) {
    source.addBlock(target, position, direction);
    twin.addBlock(target.in(kept), position, direction);
  }

  @Override
  public void addAll(Target target, int direction) {
    source.addAll(target, direction);
    twin.addAll(target.in(kept), direction);
  }
}
