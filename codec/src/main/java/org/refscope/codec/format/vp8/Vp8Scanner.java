package org.refscope.codec.format.vp8;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.slots.FilterDeltas;
import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.format.slots.SlotCause;
import org.refscope.codec.format.slots.SlotModel;
import org.refscope.codec.format.slots.SlotPicture;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Extent;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Inheritance;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.Slots;
import org.refscope.codec.support.bits.StreamException;

/** Indexes VP8, whose every packet is one frame, and whose slots are last, golden and altref. */
final class Vp8Scanner implements PacketScanner {
  private static final int LAST = 0;
  private static final int GOLDEN = 1;
  private static final int ALTREF = 2;
  private static final int ALL_SLOTS = 0b111;
  private static final Appearance BT601 = new Appearance(Appearance.MATRIX_BT601, false, 0);

  private final SlotModel model;
  private final boolean verbatim;
  private final FilterDeltas filterDeltas = new FilterDeltas(Vp8Header.FILTER_DELTAS);
  private @Nullable FrameFormat format;
  private int probabilitiesFrom = Slots.NO_PICTURE;
  private int segmentMapFrom = Slots.NO_PICTURE;
  private int segmentDataFrom = Slots.NO_PICTURE;

  Vp8Scanner(PacketSource source, PictureSink sink) {
    verbatim = source.packetsAreVerbatim();
    model = new SlotModel(Vp8Words.RULES, sink, first -> new SequenceInfo("", "", 0, first));
  }

  @Override
  public void scan(int packetNumber, Packet packet) {
    byte[] frame = packet.data();
    // Encoders write an empty packet for a frame that they drop.
    if (frame.length == 0) {
      model.endUnit(packet);
      return;
    }
    Location location = Extent.of(packetNumber, packet, verbatim, 0, frame.length).toLocation();
    SlotPicture picture = model.begin(location.offsetBytes());
    picture.skipIfCorrupt(packet);
    Vp8Header header = new Vp8Header();
    try {
      header.read(frame, false);
      header.shortfall(frame).ifPresent(fault -> picture.skip(Rule.BROKEN_FRAME, fault));
    } catch (StreamException broken) {
      picture.skipUnreadable(broken);
    }
    if (header.tagRead) {
      picture.describe(header.key ? FrameKind.KEY : FrameKind.INTER, header.shown);
    }
    if (!picture.isSkipped()) {
      bindReferences(picture, header);
    }
    if (!picture.isSkipped()) {
      inherit(picture, header);
      refresh(picture, header);
    }
    boolean upscaled = header.upscaled;
    boolean forgets = !picture.isSkipped() && !header.keepsProbabilities;
    model.end(picture, location, needs -> new Vp8State(needs, forgets, upscaled));
    model.endUnit(packet);
  }

  @Override
  public void finish() {}

  private void bindReferences(SlotPicture picture, Vp8Header header) {
    FrameFormat own =
        header.key
            ? FrameFormat.uncropped(header.width, header.height, Chroma.YUV420, 8, BT601)
            : format;
    if (own != null) {
      picture.setFormat(own);
    }
    if (!header.key) {
      picture.bind("LAST", LAST, false);
      picture.bind("GOLDEN", GOLDEN, header.goldenSignBias);
      picture.bind("ALTREF", ALTREF, header.altrefSignBias);
    }
    format = picture.isSkipped() ? format : own;
  }

  private void inherit(SlotPicture picture, Vp8Header header) {
    if (header.key) {
      probabilitiesFrom = Slots.NO_PICTURE;
      segmentMapFrom = Slots.NO_PICTURE;
      segmentDataFrom = Slots.NO_PICTURE;
      filterDeltas.reset();
    }
    picture.inherit(
        Inheritance.State.PROBABILITIES, probabilitiesFrom, Vp8Words.KEPT_PROBABILITIES, 0);
    probabilitiesFrom = header.keepsProbabilities ? picture.number() : probabilitiesFrom;
    if (header.updatesSegmentData) {
      segmentDataFrom = picture.number();
    } else if (header.segmented) {
      picture.inherit(
          Inheritance.State.SEGMENTATION, segmentDataFrom, Vp8Words.KEPT_SEGMENT_DATA, 0);
    }
    if (header.updatesSegmentMap) {
      segmentMapFrom = picture.number();
    } else if (header.segmented) {
      picture.inherit(Inheritance.State.SEGMENT_MAP, segmentMapFrom, Vp8Words.KEPT_SEGMENT_MAP, 0);
    }
    if (header.usesFilterDeltas) {
      filterDeltas.use(picture, header.sentFilterDeltas, Vp8Words.KEPT_FILTER_DELTAS);
    }
  }

  private static void refresh(SlotPicture picture, Vp8Header header) {
    if (header.key) {
      picture.store(ALL_SLOTS, Vp8Words.KEY_FRAME);
      return;
    }
    copy(
        picture,
        header.copyToGolden,
        GOLDEN,
        ALTREF,
        Vp8Words.LAST_TO_GOLDEN,
        Vp8Words.ALTREF_TO_GOLDEN);
    copy(
        picture,
        header.copyToAltref,
        ALTREF,
        GOLDEN,
        Vp8Words.LAST_TO_ALTREF,
        Vp8Words.GOLDEN_TO_ALTREF);
    picture.store(header.refreshesLast ? 1 << LAST : 0, Vp8Words.REFRESH_LAST);
    picture.store(header.refreshesGolden ? 1 << GOLDEN : 0, Vp8Words.REFRESH_GOLDEN);
    picture.store(header.refreshesAltref ? 1 << ALTREF : 0, Vp8Words.REFRESH_ALTREF);
  }

  private static void copy(
      SlotPicture picture, int code, int slot, int other, SlotCause fromLast, SlotCause fromOther) {
    if (code == Vp8Header.FROM_LAST) {
      picture.copy(LAST, 1 << slot, fromLast);
    } else if (code == Vp8Header.FROM_OTHER) {
      picture.copy(other, 1 << slot, fromOther);
    }
  }
}
