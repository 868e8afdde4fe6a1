package org.refscope.codec.format.playback;

import java.nio.charset.StandardCharsets;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;

/** Gives FFmpeg each picture's packet as the container holds it. */
final class PacketFeed implements FfmpegDecoder.Feed {
  private static final String VOP_START_CODE = "\0\0\1\u00b6";

  private final IndexedStream stream;
  private int firstPicture;
  private boolean leavesOutLeading;

  PacketFeed(IndexedStream stream) {
    this.stream = stream;
  }

  @Override
  public Packet packetFor(Picture picture, boolean first) {
    int number = picture.location().firstPacket();
    Packet packet = stream.packet(number);
    if (first) {
      firstPicture = picture.number();
      // FFmpeg learns the frame period of interlaced MPEG-4 from the first B picture that it sees.
      // One that lacks its earlier reference teaches it a wrong period, which spoils direct mode.
      leavesOutLeading =
          stream.track().codec().equals("mpeg4")
              && picture.cadence().firstField().isField()
              && !isPacked(packet);
      return packet.with(stream.sideDataAt(number));
    }
    boolean leading =
        picture.type() == PictureType.B && picture.access().entryPicture() < firstPicture;
    return leading && leavesOutLeading ? Packet.of(new byte[0], Packet.SideData.NONE) : packet;
  }

  /**
   * In a packed bitstream a B picture shares its anchor's packet, and no packet can be left out.
   */
  private static boolean isPacked(Packet packet) {
    String bytes = new String(packet.data(), StandardCharsets.ISO_8859_1);
    return bytes.indexOf(VOP_START_CODE) != bytes.lastIndexOf(VOP_START_CODE);
  }
}
