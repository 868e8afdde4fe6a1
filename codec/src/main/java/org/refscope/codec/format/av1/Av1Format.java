package org.refscope.codec.format.av1;

import java.nio.file.Path;
import java.util.Optional;
import org.refscope.codec.format.slots.SlotFormat;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.input.Input;
import org.refscope.codec.input.SingleTrackInput;
import org.refscope.codec.input.capture.rtp.PayloadFormat;
import org.refscope.codec.model.PacketSource;

/** AV1, in containers and as raw OBUs. */
public final class Av1Format extends SlotFormat {
  public Av1Format() {
    super("AV1", Av1Codec.FOUR_CC);
  }

  @Override
  public Optional<PayloadFormat> payloadFormat() {
    return Optional.of(new Av1Payload());
  }

  @Override
  public Codec codecOf(PacketSource description) {
    return new Av1Codec(ObuFile.isAnnexB(description.track()));
  }

  @Override
  public Optional<Input> openOwnFile(Path file, int streamNumber) {
    return ObuFile.recognises(file)
        ? Optional.of(new SingleTrackInput(file, streamNumber, ObuFile::new))
        : super.openOwnFile(file, streamNumber);
  }
}
