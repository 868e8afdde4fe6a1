package org.refscope.codec.format.vc1;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.anchor.AnchorModel;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.format.anchor.Setup;
import org.refscope.codec.model.Extent;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** The advanced profile: each packet is a frame, made of start code units. */
public final class AdvancedProfileScanner implements PacketScanner {
  private static final int FIELD = 0x0c;
  static final int FRAME = 0x0d;
  static final int ENTRY_POINT = 0x0e;
  static final int SEQUENCE = 0x0f;
  private static final int HEADER_BYTES = 48;

  private final PictureSink sink;
  private final boolean packetsAreVerbatim;
  private final AnchorModel model;
  private final LostAnchors losses = LostAnchors.ofAdvancedProfile();

  /** By start code, downward: the sequence header must come before the entry point. */
  private final Map<Integer, NalUnit> inForce = new TreeMap<>(Comparator.reverseOrder());

  private Setup setup = Setup.NONE;
  private @Nullable AdvancedSequence sequence;
  private CodedFrame.@Nullable Opening entryPoint;
  private EntryPoint segment = EntryPoint.ABSENT;

  public AdvancedProfileScanner(
      byte[] configuration, boolean packetsAreVerbatim, PictureSink sink) {
    this.sink = sink;
    this.packetsAreVerbatim = packetsAreVerbatim;
    model = new AnchorModel(sink);
    try {
      NalSplitter.split(configuration, NalSplitter.START_CODES).forEach(this::readHeader);
    } catch (StreamException broken) {
      // The packets may repeat the headers.
      model.reportHeader(Packet.UNKNOWN_POSITION, broken);
    }
    entryPoint = null;
  }

  /** A packet's bytes with start codes throughout: ASF leaves out that of a frame. */
  public static byte[] withStartCode(byte[] packet) {
    int zeros = 0;
    while (zeros < packet.length && packet[zeros] == 0) {
      zeros++;
    }
    if (zeros >= 2 && zeros < packet.length && packet[zeros] == 1) {
      return packet;
    }
    return ByteBuffer.allocate(4 + packet.length).putInt(0x100 | FRAME).put(packet).array();
  }

  @Override
  public void scan(int packetNumber, Packet packet) {
    if (packet.header().corrupt()) {
      sink.problem(Problem.inContainer(model.nextNumber(), packet));
    }
    byte[] data = withStartCode(packet.data());
    FrameHeader header = null;
    int secondFieldStart = 0;
    try {
      for (NalUnit unit : NalSplitter.split(data, NalSplitter.START_CODES)) {
        if (unit.firstByte() == FRAME && sequence != null && header == null) {
          header = sequence.readFrameHeader(unit.payload(HEADER_BYTES), segment);
        } else if (unit.firstByte() == FIELD) {
          secondFieldStart = unit.framingStart() - (data.length - packet.data().length);
        } else {
          readHeader(unit);
        }
      }
    } catch (StreamException broken) {
      model.reportHeader(packet.header().positionBytes(), broken);
    }
    if (header != null) {
      losses.next(header, model.nextNumber(), packet.header());
      add(header, packetNumber, packet, secondFieldStart);
    }
  }

  @Override
  public void finish() {
    model.finish();
    losses.report(model);
  }

  private void readHeader(NalUnit unit) {
    if (unit.firstByte() == SEQUENCE) {
      BitReader bits = unit.payload(HEADER_BYTES);
      AdvancedSequence read = new AdvancedSequence(bits);
      model.reportFlaws(Packet.UNKNOWN_POSITION, bits.flaws());
      if (sequence == null) {
        sink.sequence(read.info());
      }
      sequence = read;
    } else if (unit.firstByte() == ENTRY_POINT) {
      segment = EntryPoint.read(unit.payload(HEADER_BYTES));
      entryPoint = segment.opening();
    } else {
      return;
    }
    inForce.put(unit.firstByte(), unit.detached());
    setup = setup.replacedBy(inForce.values(), sequence == null ? null : sequence.level());
  }

  private void add(FrameHeader header, int packetNumber, Packet packet, int secondFieldStart) {
    List<CodedFrame.Kind> kinds = header.kinds();
    int size = packet.data().length;
    int split = kinds.size() == 2 && secondFieldStart > 0 ? secondFieldStart : size;
    Structure first = kinds.size() == 2 ? header.cadence().firstField() : Structure.FRAME;
    List<CodedFrame.Part> parts = new ArrayList<>();
    parts.add(
        new CodedFrame.Part(
            kinds.get(0),
            first,
            Extent.of(packetNumber, packet, packetsAreVerbatim, 0, split).toLocation()));
    if (kinds.size() == 2) {
      parts.add(
          new CodedFrame.Part(
              kinds.get(1),
              first.opposite(),
              Extent.of(packetNumber, packet, packetsAreVerbatim, split, size).toLocation()));
    }
    CodedFrame.Opening opening = CodedFrame.Opening.NONE;
    // Away from an entry point, a P field may look past the I field that it is paired with.
    if (kinds.get(0) == CodedFrame.Kind.I
        && (entryPoint != null || !kinds.contains(CodedFrame.Kind.P) || model.nextNumber() == 0)) {
      opening = entryPoint == null ? CodedFrame.Opening.OPEN : entryPoint;
    }
    entryPoint = null;
    model.add(
        new CodedFrame(
            parts,
            opening,
            header.cadence(),
            requireNonNull(sequence).info().format(),
            setup,
            false));
  }
}
