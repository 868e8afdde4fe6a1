package org.refscope.codec.input.capture;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.model.Location;
import org.refscope.codec.support.files.Content;

/** The packets behind a video track, and where the bytes of each went. */
public sealed interface CapturedTrack permits RtpInput, TransportStreamInput {
  int NO_PICTURE = -1;

  Reception reception();

  /** One for each of the reception's gaps. */
  List<Outage> outages();

  /** The picture that a used row belongs to, or {@link #NO_PICTURE}. The index must be complete. */
  int pictureOf(int row, int pictureCount, IntFunction<Location> locations);

  /** The transport stream as it came, if that is what the packets hold. */
  Optional<Content> transportStream();
}
