package org.refscope.codec.format.vp9;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.format.slots.SlotModel;
import org.refscope.codec.format.slots.SlotPicture;
import org.refscope.codec.format.vp9.syntax.Settings;
import org.refscope.codec.format.vp9.syntax.TileLayout;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.model.Extent;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** Indexes VP9: each frame of a superframe is a picture. */
final class Vp9Scanner implements PacketScanner {
  /**
   * The id of the level in Matroska's CodecPrivate for VP9, which is a list of id, length, value.
   */
  private static final int LEVEL_FEATURE = 2;

  private final SlotModel model;
  private final boolean verbatim;
  private final Vp9Carryover carryover = new Vp9Carryover();
  private Settings settings = Settings.INITIAL;
  private int profile;

  Vp9Scanner(PacketSource source, PictureSink sink) {
    verbatim = source.packetsAreVerbatim();
    String level = levelIn(source.configuration());
    model =
        new SlotModel(
            Vp9Words.RULES, sink, first -> new SequenceInfo("Profile " + profile, level, 0, first));
  }

  @Override
  public void scan(int packetNumber, Packet packet) {
    Superframe superframe = Superframe.of(packet.data());
    for (Superframe.Span span : superframe.frames()) {
      int endByte = (int) Math.min(span.endByte(), superframe.dataEndByte());
      Location location =
          Extent.of(packetNumber, packet, verbatim, span.startByte(), endByte).toLocation();
      SlotPicture picture = model.begin(location.offsetBytes());
      picture.skipIfCorrupt(packet);
      if (span.endByte() > endByte) {
        picture.skip(
            Rule.BROKEN_FRAME,
            "the superframe index gives it "
                + (span.endByte() - span.startByte())
                + " bytes, but only "
                + location.sizeBytes()
                + " are left");
      }
      scanFrame(picture, location, packet.data());
    }
    model.endUnit(packet);
  }

  @Override
  public void finish() {}

  private void scanFrame(SlotPicture picture, Location location, byte[] packet) {
    Settings before = settings;
    Vp9Header header = new Vp9Header(picture::formatIn, before);
    StreamException fault = null;
    try {
      header.read(
          BitReader.of(
              packet,
              location.firstByte(),
              location.firstByte() + Math.min(location.sizeBytes(), Vp9Header.MAX_BYTES)));
    } catch (StreamException broken) {
      fault = broken;
    }
    // An empty slot is the cause of what could not be read, so references are looked at first.
    describe(picture, header);
    if (fault != null) {
      picture.skipUnreadable(fault);
    } else if (header.kind == FrameKind.SHOW_EXISTING) {
      picture.show(header.slotToShow, Vp9Words.SHOW_EXISTING);
    } else {
      checkSizes(
          picture,
          header,
          ByteBuffer.wrap(packet, location.firstByte(), location.sizeBytes()).slice());
      if (!picture.isSkipped()) {
        carryover.pass(picture, header);
        picture.store(
            header.refreshMask,
            header.kind == FrameKind.KEY ? Vp9Words.KEY_FRAME : Vp9Words.REFRESH);
        settings = header.settingsAfter();
        profile = header.profile;
      }
    }
    model.end(picture, location, needs -> new Vp9State(needs, header, before));
  }

  private static void describe(SlotPicture picture, Vp9Header header) {
    if (header.kind != null) {
      picture.describe(header.kind, header.shown);
    }
    if (header.format != null) {
      picture.setFormat(header.format);
    }
    if (header.referencesRead) {
      List<String> sizeFaults = new ArrayList<>();
      for (int i = 0; i < header.referenceSlots.length; i++) {
        String name = Vp9Header.REFERENCE_NAMES.get(i);
        picture.bind(name, header.referenceSlots[i], header.signBias[i]);
        if (header.format != null) {
          picture
              .sizeFaultOf(name, header.referenceSlots[i], header.format.codedWidth())
              .ifPresent(sizeFaults::add);
        }
      }
      // VP9 asks only that one reference has a usable size; blocks must keep off the others.
      if (sizeFaults.size() == header.referenceSlots.length) {
        picture.skip(Rule.ILLEGAL_REFERENCE, sizeFaults.get(0));
      }
    }
  }

  /** Every tile but the last is led by its size, and none may be empty. */
  private static void checkSizes(SlotPicture picture, Vp9Header header, ByteBuffer frame) {
    long at = (long) header.uncompressedBytes + header.compressedBytes;
    int tile = 0;
    for (; tile < header.tiles.count() - 1 && at + TileLayout.SIZE_BYTES <= frame.limit(); tile++) {
      at += TileLayout.SIZE_BYTES + Integer.toUnsignedLong(frame.getInt((int) at));
    }
    if (at >= frame.limit() || tile < header.tiles.count() - 1) {
      picture.skip(
          Rule.BROKEN_FRAME,
          "its "
              + frame.limit()
              + " bytes end before the data of tile "
              + tile
              + " of "
              + header.tiles.count());
    }
  }

  /** VP9's own headers state no level. */
  private static String levelIn(byte[] codecPrivate) {
    for (int at = 0; at + 2 < codecPrivate.length; at += 2 + (codecPrivate[at + 1] & 0xff)) {
      int tenths = codecPrivate[at + 2];
      if (codecPrivate[at] == LEVEL_FEATURE && tenths >= 10) {
        return tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
      }
    }
    return "";
  }
}
