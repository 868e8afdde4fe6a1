package org.refscope.codec.format.vvc;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.format.dpb.Needs;
import org.refscope.codec.format.dpb.SequenceStart;
import org.refscope.codec.format.vvc.scan.Traits;
import org.refscope.codec.format.vvc.scan.VvcState;
import org.refscope.codec.format.vvc.syntax.ApsName;
import org.refscope.codec.format.vvc.syntax.HeaderReader;
import org.refscope.codec.format.vvc.syntax.NalType;
import org.refscope.codec.format.vvc.syntax.Pps;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;
import org.refscope.codec.support.log.Log;

/**
 * Gives FFmpeg one picture a packet, with the parameter sets that it names. The headers are changed
 * so that every picture comes out, and in decode order: the index decides what is shown.
 */
final class VvcFeed implements FfmpegDecoder.Feed {
  private final CodedPictures stream;
  private final Map<ApsName, NalUnit> sentAdaptationSets = new HashMap<>();
  private @Nullable Pps sent;
  private int lastAnchor = Needs.NONE;

  VvcFeed(CodedPictures stream) {
    this.stream = stream;
  }

  /**
   * FFmpeg is told of no end of sequence. It would also miscount the order of a CRA picture whose
   * anchor was left out.
   */
  @Override
  public boolean startsAfresh(Picture picture) {
    VvcState state = VvcState.of(picture);
    int type = state.traits().nal().type();
    return !NalType.isIdr(type)
        && (state.traits().start() != SequenceStart.NONE
            || (type == NalType.CRA && state.previousAnchor() != lastAnchor));
  }

  @Override
  public boolean sendsParameterSets() {
    return true;
  }

  @Override
  public Packet packetFor(Picture picture, boolean first) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(picture.location().sizeBytes() + 64);
    VvcState state = VvcState.of(picture);
    Traits traits = state.traits();
    Pps pps = traits.pps();
    if (first || !pps.equals(sent)) {
      sent = pps;
      sentAdaptationSets.clear();
      Stream.of(pps.vps, pps.sps.withoutReordering(), pps.unit)
          .filter(Objects::nonNull)
          .forEach(unit -> unit.writeWithStartCode(out));
    }
    for (NalUnit aps : state.adaptationSets()) {
      if (!aps.equals(sentAdaptationSets.put(ApsName.of(aps), aps))) {
        aps.writeWithStartCode(out);
      }
    }
    HeaderReader headers = new HeaderReader(id -> pps);
    for (NalUnit unit : VvcState.units(picture, stream)) {
      if (NalType.isSlice(NalType.of(unit)) || NalType.of(unit) == NalType.PICTURE_HEADER) {
        try {
          headers.readWithoutWithholding(unit).writeWithStartCode(out);
        } catch (StreamException broken) {
          Log.write(() -> "left out a VVC unit: " + broken.reason());
        }
      }
    }
    boolean anchors = traits.nal().anchorsOrderCount() && traits.reference();
    lastAnchor = anchors ? picture.number() : lastAnchor;
    return Packet.of(out.toByteArray(), Packet.SideData.NONE);
  }

  @Override
  public FrameFormat formatOf(Picture picture, FrameFormat reported) {
    FrameFormat own = VvcState.of(picture).traits().pps().format;
    return own.hasSameLayout(reported) ? own : reported;
  }
}
