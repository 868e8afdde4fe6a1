package org.refscope.codec.format.av1;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.av1.syntax.Obu;
import org.refscope.codec.format.av1.syntax.ObuSplitter;
import org.refscope.codec.format.av1.syntax.SavedFrame;
import org.refscope.codec.format.av1.syntax.SequenceHeader;
import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.format.slots.SlotModel;
import org.refscope.codec.format.slots.SlotPicture;
import org.refscope.codec.model.Extent;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Rule;
import org.refscope.codec.support.bits.StreamException;

/** Indexes AV1: each frame header is a picture, with the tile groups that follow it. */
final class Av1Scanner implements PacketScanner {
  private final SlotModel model;
  private final boolean verbatim;
  private final boolean annexB;
  private @Nullable SequenceHeader sequence;

  private int latestFrameId = FrameHeader.NOT_CODED;
  private List<SavedFrame> slots = Collections.nCopies(FrameHeader.SLOTS, SavedFrame.NONE);

  Av1Scanner(PacketSource source, PictureSink sink) {
    verbatim = source.packetsAreVerbatim();
    annexB = ObuFile.isAnnexB(source.track());
    model = new SlotModel(Av1Words.RULES, sink, first -> requireNonNull(sequence).describe(first));
    configure(source.configuration());
  }

  @Override
  public void scan(int packetNumber, Packet packet) {
    configure(packet.header().sideData().configuration());
    PacketScan scan = new PacketScan(packetNumber, packet);
    ObuSplitter.split(packet.data(), annexB).forEach(scan::take);
    scan.endFrame();
    model.endUnit(packet);
  }

  @Override
  public void finish() {}

  private void configure(byte[] configuration) {
    for (Obu unit : ObuSplitter.ofConfiguration(configuration)) {
      if (unit.type() == Obu.SEQUENCE_HEADER && unit.fault().isEmpty()) {
        readSequence(unit, Packet.UNKNOWN_POSITION);
      }
    }
  }

  private void readSequence(Obu unit, long offsetBytes) {
    try {
      sequence =
          sequence != null && sequence.unit.hasSamePayload(unit)
              ? sequence
              : SequenceHeader.read(unit);
    } catch (StreamException broken) {
      model.report(
          offsetBytes, Rule.BROKEN_HEADER, "a sequence header cannot be read: " + broken.reason());
    }
  }

  /** The way through one packet. A frame never goes on in the next. */
  private final class PacketScan {
    private static final int NO_LAYER = -1;

    private final int packetNumber;
    private final Packet packet;
    private @Nullable SlotPicture picture;
    private @Nullable FrameHeader header;
    private int nextTile;

    /** The open picture's bytes, with the units that lead it. */
    private int firstByte;

    private int endByte;
    private int shownLayer = NO_LAYER;

    PacketScan(int packetNumber, Packet packet) {
      this.packetNumber = packetNumber;
      this.packet = packet;
    }

    void take(Obu unit) {
      int type = unit.type();
      if (type == Obu.TEMPORAL_DELIMITER && unit.fault().isEmpty()) {
        endFrame();
        endUnit();
      } else if (type == Obu.SEQUENCE_HEADER && unit.fault().isEmpty()) {
        endFrame();
        readSequence(unit, offsetOf(unit.start()));
      } else if (sequence != null && unit.fault().isEmpty() && !sequence.decodes(unit)) {
        return;
      } else if (unit.startsFrame()) {
        endFrame();
        startFrame(unit);
      } else if (type == Obu.TILE_GROUP && picture != null && (picture.isSkipped() || !isWhole())) {
        endByte = unit.end();
        skipIfFaulty(picture, unit);
        readTiles(picture, unit, 0);
      } else if (type == Obu.TILE_GROUP || !unit.fault().isEmpty()) {
        endFrame();
        reportStray(unit);
      } else if (type == Obu.TILE_LIST) {
        model.report(
            offsetOf(unit.start()),
            Rule.UNDECODABLE_PICTURES,
            "this is a large-scale tile stream; Refscope decodes only its anchor frames, and passes over its tile lists");
      }
    }

    void endFrame() {
      if (picture == null) {
        return;
      }
      List<SavedFrame> before = slots;
      FrameHeader read = header;
      if (!picture.isSkipped() && !isWhole()) {
        picture.skipIfCorrupt(packet);
        picture.skip(Rule.BROKEN_FRAME, "its tiles are missing from tile " + nextTile + " on");
      }
      if (!picture.isSkipped()) {
        slots = new Av1Slots(picture, requireNonNull(read)).finish();
        latestFrameId = read.kind == FrameKind.SHOW_EXISTING ? latestFrameId : read.frameId;
      }
      model.end(
          picture,
          Extent.of(packetNumber, packet, verbatim, firstByte, endByte).toLocation(),
          needs -> new Av1State(needs, before, read));
      firstByte = endByte;
      picture = null;
      header = null;
    }

    private void startFrame(Obu unit) {
      // Only a higher spatial layer can follow a shown frame in its temporal unit (7.5).
      if (unit.spatialId() <= shownLayer) {
        endUnit();
      }
      SlotPicture started = model.begin(offsetOf(firstByte));
      picture = started;
      endByte = unit.end();
      nextTile = 0;
      started.setLayer(unit.temporalId(), unit.spatialId());
      skipIfFaulty(started, unit);
      if (sequence == null) {
        started.skip(
            Rule.MISSING_PARAMETER_SET,
            "no sequence header has come, so its header cannot be read");
        return;
      }
      FrameHeader read = new FrameHeader(unit, sequence, slots);
      header = read;
      StreamException fault = null;
      try {
        read.read();
      } catch (StreamException broken) {
        fault = broken;
      }
      if (read.frameId == latestFrameId
          && read.frameId != FrameHeader.NOT_CODED
          && read.kind != FrameKind.SHOW_EXISTING
          && !read.isShownKeyFrame()) {
        started.skip(
            Rule.REPEATED_PICTURE,
            "it has frame id " + read.frameId + ", as the frame before it has");
      }
      // A missing reference is the cause of what could not be read, so it is looked for first.
      new Av1Slots(started, read).prepare();
      shownLayer = read.shown ? unit.spatialId() : shownLayer;
      if (fault != null) {
        started.skipUnreadable(fault);
      } else if (unit.type() == Obu.FRAME) {
        readTiles(started, unit, read.sizeBytes);
      }
    }

    private void readTiles(SlotPicture open, Obu unit, int skipBytes) {
      if (!open.isSkipped() && header != null && header.tools != null) {
        try {
          nextTile = header.tools.tiles.readGroup(unit, skipBytes, nextTile);
        } catch (StreamException broken) {
          open.skip(Rule.BROKEN_FRAME, broken.reason());
        }
      }
    }

    private boolean isWhole() {
      return header != null && (header.tools == null || nextTile == header.tools.tiles.count());
    }

    private void skipIfFaulty(SlotPicture open, Obu unit) {
      if (!unit.fault().isEmpty()) {
        open.skip(ruleOfFault(), faultOf(unit));
      }
    }

    private void reportStray(Obu unit) {
      model.report(
          offsetOf(unit.start()),
          ruleOfFault(),
          unit.fault().isEmpty() ? "a tile group has no frame header" : faultOf(unit));
    }

    private Rule ruleOfFault() {
      return packet.header().corrupt() ? Rule.DAMAGED_FILE : Rule.BROKEN_FRAME;
    }

    private String faultOf(Obu unit) {
      return (packet.header().corrupt() ? "the file is damaged or cut short" : "an OBU is broken")
          + ": "
          + unit.fault();
    }

    private void endUnit() {
      model.endUnit(firstByte);
      shownLayer = NO_LAYER;
    }

    private long offsetOf(int place) {
      return Extent.of(packetNumber, packet, verbatim, place, place).offsetBytes();
    }
  }
}
