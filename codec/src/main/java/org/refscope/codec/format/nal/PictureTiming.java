package org.refscope.codec.format.nal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Delivery;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/**
 * What the timing messages before a picture say.
 *
 * @param hrd the parameters that they were read with
 * @param removalTicks when the picture leaves the coded picture buffer
 * @param period the buffering period that it starts, if any
 */
public record PictureTiming(Hrd hrd, long removalTicks, Delivery.@Nullable Period period) {
  /** Empty if the messages are absent or broken: decoding needs none of them. */
  public static Optional<PictureTiming> find(
      Hrd hrd,
      List<NalUnit> messages,
      Function<NalUnit, BitReader> body,
      Function<BitReader, Delivery.Period> readPeriod,
      Function<BitReader, Long> readRemovalTicks) {
    Function<Integer, Optional<BitReader>> payload =
        type ->
            messages.stream()
                .flatMap(sei -> SeiPayload.find(body.apply(sei), type).stream())
                .findFirst();
    try {
      Delivery.Period period =
          payload.apply(SeiPayload.BUFFERING_PERIOD).map(readPeriod).orElse(null);
      return payload
          .apply(SeiPayload.PICTURE_TIMING)
          .map(bits -> new PictureTiming(hrd, readRemovalTicks.apply(bits), period));
    } catch (StreamException broken) {
      return Optional.empty();
    }
  }

  /** The way through the coded picture buffer of the picture that it times. */
  public Delivery delivery(PictureBytes bytes) {
    return new Delivery(
        hrd.channel(),
        8 * (hrd.nalSchedules() > 0 ? bytes.location().sizeBytes() : bytes.sliceBytes()),
        removalTicks,
        period);
  }
}
