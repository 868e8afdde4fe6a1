package org.refscope.codec.stream;

import org.refscope.codec.ffmpeg.DecodingScanner;
import org.refscope.codec.ffmpeg.Demuxer;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PictureSink;

/** Any other codec that FFmpeg decodes, at playback depth. */
final class PlaybackCodec implements DemuxedCodec {
  @Override
  public Depth depth() {
    return Depth.PLAYBACK;
  }

  @Override
  public PacketScanner newScanner(Demuxer source, PictureSink sink) {
    return new DecodingScanner(source, sink);
  }

  @Override
  public FfmpegDecoder.Feed newFeed(VideoStream stream) {
    return (picture, first) -> {
      int number = picture.location().firstPacket();
      Packet packet = stream.packet(number);
      return first ? Packet.of(packet.data(), stream.sideDataAt(number)) : packet;
    };
  }
}
