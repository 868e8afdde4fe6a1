package org.refscope.codec.model;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file, beside its name. A file that has no use for {@code init}, {@code
 * raw} or {@code sdp} ignores it, so that one set of options can serve several files.
 *
 * @param stream the stream number of the video track, or {@link PacketSource#FIRST_VIDEO}
 * @param init the initialisation segment that a media segment is read with
 * @param raw the shape of raw samples
 * @param layer the SVC layer to decode
 * @param sdp the session description of a capture
 */
public record InputOptions(
    int stream,
    @Nullable Path init,
    @Nullable RawFormat raw,
    Layering.Layer layer,
    @Nullable Path sdp) {
  public static final InputOptions NONE =
      new InputOptions(PacketSource.FIRST_VIDEO, null, null, Layering.Layer.BASE, null);

  public InputOptions withStream(int number) {
    return new InputOptions(number, init, raw, layer, sdp);
  }

  public InputOptions withInit(Path segment) {
    return new InputOptions(stream, segment, raw, layer, sdp);
  }

  public InputOptions withRaw(RawFormat format) {
    return new InputOptions(stream, init, format, layer, sdp);
  }

  public InputOptions withLayer(Layering.Layer chosen) {
    return new InputOptions(stream, init, raw, chosen, sdp);
  }

  public InputOptions withSdp(Path description) {
    return new InputOptions(stream, init, raw, layer, description);
  }

  /** Whether a layer above the base is chosen. */
  public boolean choosesLayer() {
    return layer.id() != Layering.Layer.BASE.id();
  }
}
