package org.refscope.codec.model;

import java.util.List;

/**
 * A picture's place in a scalable stream.
 *
 * @param temporalId its temporal level
 * @param spatialId its spatial layer, in a codec where each layer is a picture of its own
 * @param layers the layers of its access unit, ascending; empty if the stream is not scalable
 * @param keyPicture whether it is predicted from base representations, or stored as one
 * @param extraViews whether its access unit holds further views, which are passed over
 * @param decodesAllLayers whether the pixels include the layers above the base
 */
public record Layering(
    int temporalId,
    int spatialId,
    List<Layer> layers,
    boolean keyPicture,
    boolean extraViews,
    boolean decodesAllLayers) {
  public static final Layering NONE = new Layering(0, List.of(), false, false);

  public Layering {
    layers = List.copyOf(layers);
  }

  /** For a codec of which only the base layer is decoded. */
  public Layering(int temporalId, List<Layer> layers, boolean keyPicture, boolean extraViews) {
    this(temporalId, 0, layers, keyPicture, extraViews, false);
  }

  /** For a codec where each layer is a picture of its own. */
  public static Layering of(int temporalId, int spatialId) {
    return temporalId == 0 && spatialId == 0
        ? NONE
        : new Layering(temporalId, spatialId, List.of(), false, false, true);
  }

  /** One layer representation. */
  public record Layer(int dependency, int quality) {}

  /** Whether there is more in the access unit than the pixels show. */
  public boolean showsBaseOnly() {
    return extraViews || (layers.size() > 1 && !decodesAllLayers);
  }
}
