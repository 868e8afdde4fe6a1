package org.refscope.codec.model;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A picture's place in a scalable stream.
 *
 * @param temporalId its temporal level
 * @param spatialId its spatial layer, in a codec where each layer is a picture of its own
 * @param layers the layers of its access unit, ascending; empty if the stream is not scalable
 * @param keyPicture whether it is predicted from base representations, or stored as one
 * @param extraViews whether its access unit holds further views, which are passed over
 * @param decodesAllLayers whether the pixels include the layers above the base
 * @param decoded the highest layer in the pixels, where the user has chosen one above the base
 */
public record Layering(
    int temporalId,
    int spatialId,
    List<Layer> layers,
    boolean keyPicture,
    boolean extraViews,
    boolean decodesAllLayers,
    @Nullable Layer decoded) {
  public static final Layering NONE = new Layering(0, List.of(), false, false);

  public Layering {
    layers = List.copyOf(layers);
  }

  /** For a stream in which no layer is chosen. */
  public Layering(
      int temporalId,
      int spatialId,
      List<Layer> layers,
      boolean keyPicture,
      boolean extraViews,
      boolean decodesAllLayers) {
    this(temporalId, spatialId, layers, keyPicture, extraViews, decodesAllLayers, null);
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

  /** One layer representation, by SVC's dependency_id and quality_id. */
  public record Layer(int dependency, int quality) {
    public static final Layer BASE = new Layer(0, 0);

    private static final Pattern PAIR = Pattern.compile("([0-7]),(1[0-5]|\\d)");

    /** The layer with that DQId. */
    public static Layer ofId(int id) {
      return new Layer(id >> 4, id & 15);
    }

    /** Reads "D,Q"; throws {@link IllegalArgumentException}, with the reason, for anything else. */
    public static Layer parse(String text) {
      Matcher pair = PAIR.matcher(text);
      if (!pair.matches()) {
        throw new IllegalArgumentException(
            "'"
                + text
                + "' is no layer: give dependency_id (0 to 7) and quality_id (0 to 15), as in 0,1");
      }
      return new Layer(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2)));
    }

    /** DQId, by which layers are ordered. */
    public int id() {
      return 16 * dependency + quality;
    }

    /** Such as "D0Q1". */
    public String label() {
      return "D" + dependency + "Q" + quality;
    }
  }

  /** Whether there is more in the access unit than the pixels show. */
  public boolean showsBaseOnly() {
    return extraViews || (layers.size() > 1 && !decodesAllLayers && decoded == null);
  }
}
