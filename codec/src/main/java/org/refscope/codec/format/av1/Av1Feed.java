package org.refscope.codec.format.av1;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.av1.syntax.Obu;
import org.refscope.codec.format.av1.syntax.SequenceHeader;
import org.refscope.codec.format.av1.syntax.ShowExisting;
import org.refscope.codec.format.slots.SlotCodec;
import org.refscope.codec.format.slots.SlotFeed;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Slots;

/** Gives FFmpeg one AV1 frame as a temporal unit of its own, so that it outputs every layer. */
final class Av1Feed implements SlotFeed {
  private final PictureObus units;
  private @Nullable SequenceHeader sent;
  private int latestFrameId = FrameHeader.NOT_CODED;

  Av1Feed(IndexedStream stream) {
    units = new PictureObus(stream);
  }

  /**
   * A hidden frame can be had by showing it from its slot, unless it is a key frame, whose showing
   * changes the slots. If it is not showable, that bit is set on the way; but not where film grain
   * parameters would then have to follow.
   */
  static boolean canShowEarly(Picture hidden) {
    Av1State state = Av1State.of(hidden);
    return hidden.reference()
        && !state.isHiddenKeyFrame()
        && (state.showable || !requireNonNull(state.sequence).mayHaveFilmGrain);
  }

  @Override
  public byte[] packetFor(Picture picture, boolean first) {
    Av1State state = Av1State.of(picture);
    SequenceHeader sequence = requireNonNull(state.sequence);
    ByteArrayOutputStream out = new ByteArrayOutputStream(picture.location().sizeBytes() + 64);
    Obu.writeTemporalDelimiter(out);
    if (first || !sequence.equals(sent)) {
      sequence.unit.writeTo(out);
      sent = sequence;
    }
    boolean makeShowable = !SlotCodec.stepOf(picture).shown() && canShowEarly(picture);
    for (Obu unit : units.ofFrame(picture)) {
      byte[] payload = unit.payload();
      if (makeShowable && unit.startsFrame()) {
        payload[0] |= FrameHeader.SHOWABLE_BIT;
      }
      unit.writeAs(unit.type(), payload, out);
    }
    boolean onlyShows =
        SlotCodec.stepOf(picture).showsPicture() != Slots.NO_PICTURE
            && picture.type() != PictureType.I;
    latestFrameId = onlyShows ? latestFrameId : state.frameId;
    return out.toByteArray();
  }

  @Override
  public Optional<byte[]> showing(Picture hidden) {
    if (!canShowEarly(hidden)) {
      return Optional.empty();
    }
    Av1State state = Av1State.of(hidden);
    int slot = SlotCodec.stepOf(hidden).after().slotsOf(hidden.number()).get(0);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Obu.writeTemporalDelimiter(out);
    units
        .ofFrame(hidden)
        .get(0)
        .writeAs(
            Obu.FRAME_HEADER,
            ShowExisting.payload(requireNonNull(state.sequence), slot, Math.max(0, state.frameId)),
            out);
    return Optional.of(out.toByteArray());
  }

  @Override
  public boolean stopsAtError() {
    return true;
  }

  /** After a long jump, libaom refuses the frame id of an intra frame that needs nothing before. */
  @Override
  public boolean needsNewDecoder(Picture picture) {
    Av1State state = Av1State.of(picture);
    SequenceHeader sequence = requireNonNull(state.sequence);
    return sequence.hasFrameIds()
        && state.needs().isEmpty()
        && !sequence.allowsIdStep(state.frameId, latestFrameId);
  }
}
