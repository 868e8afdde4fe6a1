package org.refscope.codec.format.vc1;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.anchor.AnchorModel;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.format.anchor.Setup;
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
import org.refscope.codec.support.bits.StreamException;

/**
 * The simple and main profiles: the container has the sequence header, and each packet is a frame.
 */
public final class MainProfileScanner implements PacketScanner {
  private final PictureSink sink;
  private final AnchorModel model;
  private final LostAnchors losses = LostAnchors.ofMainProfile();
  private final FrameFormat format;
  private @Nullable MainSequence sequence;

  /** Takes the sequence header (STRUCT_C), and the picture size that the container states. */
  public MainProfileScanner(byte[] sequenceHeader, Area size, PictureSink sink) {
    this.sink = sink;
    model = new AnchorModel(sink);
    format =
        FrameFormat.uncropped(
            size.width(), size.height(), Chroma.YUV420, 8, Appearance.UNSPECIFIED);
    try {
      AnchorModel.checkSize(size.width(), size.height());
      sequence = new MainSequence(sequenceHeader);
    } catch (StreamException broken) {
      model.reportHeader(Packet.UNKNOWN_POSITION, broken);
      return;
    }
    model.reportForbidden(Packet.UNKNOWN_POSITION, sequence.profile, sequence.forbidden);
    sink.sequence(new SequenceInfo(sequence.profile, "", 0, format));
  }

  @Override
  public void scan(int packetNumber, Packet packet) {
    if (sequence == null) {
      return;
    }
    if (packet.header().corrupt()) {
      sink.problem(Problem.inContainer(model.nextNumber(), packet));
    }
    FrameHeader header = sequence.readFrameHeader(packet.data());
    losses.next(header, model.nextNumber(), packet.header());
    CodedFrame.Kind kind = header.kinds().get(0);
    Location location =
        Extent.of(packetNumber, packet, false, 0, packet.data().length).toLocation();
    // The rounding mode is not coded: intra pictures set it, and predicted anchors flip it.
    boolean setsRounding = kind != CodedFrame.Kind.B;
    model.add(
        new CodedFrame(
            List.of(new CodedFrame.Part(kind, Structure.FRAME, location)),
            kind == CodedFrame.Kind.I ? CodedFrame.Opening.OPEN : CodedFrame.Opening.NONE,
            Cadence.PROGRESSIVE,
            format,
            Setup.NONE,
            setsRounding));
  }

  @Override
  public void finish() {
    model.finish();
    losses.report(model);
  }
}
