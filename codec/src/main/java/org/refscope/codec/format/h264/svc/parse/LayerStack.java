package org.refscope.codec.format.h264.svc.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.ParsedPicture;
import org.refscope.codec.format.h264.syntax.LayerHeader;
import org.refscope.codec.model.Picture;

/**
 * The layers of one access unit that its picture is built from.
 *
 * @param layers ascending; each is predicted from the one before it
 * @param base the base layer's macroblocks, for the direct prediction of later base layers
 */
public record LayerStack(Picture picture, List<ParsedLayer> layers, @Nullable MacroblockMap base) {
  public ParsedLayer top() {
    return layers.get(layers.size() - 1);
  }

  /** The layers of the picture's base representation: those up to its quality_id 0. */
  public LayerStack withoutQualityLayers() {
    int last = Math.max(LayerHeader.lowestQualityOf(top().id()), layers.get(0).id());
    return new LayerStack(
        picture, layers.stream().filter(layer -> layer.id() <= last).toList(), base);
  }

  /** The top layer as a block map. A macroblock's bits are those of all its layers. */
  public ParsedPicture blocks() {
    return new ParsedPicture(picture, List.of(top().map()));
  }
}
