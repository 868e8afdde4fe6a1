package org.refscope.codec.stream;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.refscope.codec.ffmpeg.Demuxer;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.format.anchor.AnchorState;
import org.refscope.codec.format.anchor.Setup;
import org.refscope.codec.format.mpeg2.Mpeg2Listing;
import org.refscope.codec.format.mpeg2.Mpeg2Scanner;
import org.refscope.codec.format.vc1.AdvancedProfileScanner;
import org.refscope.codec.format.vc1.MainProfileScanner;
import org.refscope.codec.format.vc1.Vc1Listing;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.support.bits.SyntaxUnit;

/** MPEG-2 and VC-1, at buffer depth. */
enum AnchorCodec implements DemuxedCodec {
  MPEG2,
  VC1_MAIN,
  VC1_ADVANCED;

  @Override
  public Depth depth() {
    return Depth.BUFFER;
  }

  @Override
  public PacketScanner newScanner(Demuxer source, PictureSink sink) {
    return switch (this) {
      case MPEG2 -> new Mpeg2Scanner(source.configuration(), source.packetsAreVerbatim(), sink);
      case VC1_MAIN -> new MainProfileScanner(source.configuration(), source.statedSize(), sink);
      case VC1_ADVANCED ->
          new AdvancedProfileScanner(source.configuration(), source.packetsAreVerbatim(), sink);
    };
  }

  @Override
  public List<SyntaxUnit> syntaxOf(Picture picture, VideoStream stream) {
    return switch (this) {
      case MPEG2 -> Mpeg2Listing.of(picture, stream, stream.packetsAreVerbatim);
      case VC1_MAIN -> Vc1Listing.ofMainProfile(stream.firstConfiguration(), picture, stream);
      case VC1_ADVANCED -> Vc1Listing.ofAdvancedProfile(picture, stream, stream.packetsAreVerbatim);
    };
  }

  @Override
  public FfmpegDecoder.Feed newFeed(VideoStream stream) {
    return new FrameFeed(stream, this == VC1_ADVANCED);
  }

  /** Gives FFmpeg a frame a packet, led by any headers that came with pictures left out. */
  private static final class FrameFeed implements FfmpegDecoder.Feed {
    private final CodedPictures stream;
    private final boolean needsFrameStartCode;
    private Setup sent = Setup.NONE;

    FrameFeed(CodedPictures stream, boolean needsFrameStartCode) {
      this.stream = stream;
      this.needsFrameStartCode = needsFrameStartCode;
    }

    @Override
    public Packet packetFor(Picture picture, boolean first) {
      AnchorState state = AnchorState.of(picture);
      ByteArrayOutputStream frame = new ByteArrayOutputStream();
      for (Location at : state.locations()) {
        for (int packet = at.firstPacket(); packet <= at.lastPacket(); packet++) {
          byte[] data = stream.packet(packet).data();
          int from = packet == at.firstPacket() ? at.firstByte() : 0;
          frame.write(data, from, (packet == at.lastPacket() ? at.endByte() : data.length) - from);
        }
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      if (frame.size() > 0) {
        (first || !state.setup().equals(sent) ? state.setup() : Setup.NONE).writeTo(out);
        sent = state.setup();
        out.writeBytes(
            needsFrameStartCode
                ? AdvancedProfileScanner.withStartCode(frame.toByteArray())
                : frame.toByteArray());
      }
      return Packet.of(out.toByteArray(), Packet.SideData.NONE);
    }

    @Override
    public boolean startsTwice(Picture picture) {
      return AnchorState.of(picture).leadsAlone();
    }
  }
}
