package org.refscope.codec.format.anchor;

import java.io.ByteArrayOutputStream;
import java.util.function.UnaryOperator;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;

/** Gives FFmpeg a frame a packet, led by any headers that came with pictures left out. */
public final class AnchorFeed implements FfmpegDecoder.Feed {
  private final CodedPictures stream;
  private final UnaryOperator<byte[]> framing;
  private Setup sent = Setup.NONE;

  /** {@code framing} adds what a container may have taken from the start of a frame. */
  public AnchorFeed(CodedPictures stream, UnaryOperator<byte[]> framing) {
    this.stream = stream;
    this.framing = framing;
  }

  @Override
  public Packet packetFor(Picture picture, boolean first) {
    AnchorState state = AnchorState.of(picture);
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    state.locations().forEach(part -> frame.writeBytes(part.read(stream)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (frame.size() > 0) {
      (first || !state.setup().equals(sent) ? state.setup() : Setup.NONE).writeTo(out);
      sent = state.setup();
      out.writeBytes(framing.apply(frame.toByteArray()));
    }
    return Packet.of(out.toByteArray(), Packet.SideData.NONE);
  }

  @Override
  public boolean startsTwice(Picture picture) {
    return AnchorState.of(picture).leadsAlone();
  }
}
