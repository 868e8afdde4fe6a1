package org.refscope.codec.vc1;

import java.util.Arrays;
import java.util.List;
import org.refscope.codec.anchor.AnchorModel;
import org.refscope.codec.anchor.CodedFrame;
import org.refscope.codec.anchor.Setup;
import org.refscope.codec.bits.BitReader;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Extent;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.Structure;

/**
 * The simple and main profiles: the container has the sequence header, and each packet is a frame.
 */
public final class MainProfileScanner implements PacketScanner {
  /** The B fraction that stands for a BI picture. */
  private static final int BI_FRACTION = 0x7f;

  private final PictureSink sink;
  private final AnchorModel model;
  private final boolean rangeReduction;
  private final boolean hasBFrames;
  private final boolean frameInterpolation;

  /** Takes the sequence header (STRUCT_C), and the picture size that the container states. */
  public MainProfileScanner(byte[] sequenceHeader, Area size, PictureSink sink) {
    this.sink = sink;
    model = new AnchorModel(sink);
    BitReader bits = BitReader.of(sequenceHeader);
    String profile = bits.bits("PROFILE", 4) < 4 ? "Simple" : "Main";
    bits.bits("FRMRTQ_POSTPROC to SYNCMARKER", 20);
    rangeReduction = bits.flag("RANGERED");
    hasBFrames = bits.bits("MAXBFRAMES", 3) > 0;
    bits.bits("QUANTIZER", 2);
    frameInterpolation = bits.flag("FINTERPFLAG");
    sink.sequence(
        new SequenceInfo(
            profile,
            "",
            0,
            new FrameFormat(
                size.width(), size.height(), size, Chroma.YUV420, 8, 8, Appearance.UNSPECIFIED)));
  }

  @Override
  public void scan(int packetNumber, Packet packet) {
    if (packet.header().corrupt()) {
      sink.problem(Problem.inContainer(model.nextNumber(), packet));
    }
    CodedFrame.Kind kind =
        packet.data().length <= 1
            ? CodedFrame.Kind.SKIPPED
            : kindOf(BitReader.of(Arrays.copyOf(packet.data(), 2)));
    Location location =
        Extent.of(packetNumber, packet, false, 0, packet.data().length).toLocation();
    // The rounding mode is not coded: intra pictures set it, and predicted anchors flip it.
    boolean setsRounding = kind != CodedFrame.Kind.B;
    model.add(
        new CodedFrame(
            List.of(new CodedFrame.Part(kind, Structure.FRAME, location)),
            kind == CodedFrame.Kind.I ? CodedFrame.Opening.OPEN : CodedFrame.Opening.NONE,
            Cadence.PROGRESSIVE,
            Setup.NONE,
            setsRounding));
  }

  @Override
  public void finish() {
    model.finish();
  }

  private CodedFrame.Kind kindOf(BitReader bits) {
    // INTERPFRM, FRMCNT and RANGEREDFRM
    bits.skip((frameInterpolation ? 1 : 0) + 2 + (rangeReduction ? 1 : 0));
    if (bits.flag("PTYPE")) {
      return CodedFrame.Kind.P;
    }
    if (!hasBFrames || bits.flag("PTYPE")) {
      return CodedFrame.Kind.I;
    }
    return bits.bits("BFRACTION", 7) == BI_FRACTION ? CodedFrame.Kind.BI : CodedFrame.Kind.B;
  }
}
