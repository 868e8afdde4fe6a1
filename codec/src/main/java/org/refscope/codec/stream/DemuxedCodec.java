package org.refscope.codec.stream;

import org.refscope.codec.ffmpeg.Demuxer;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Track;

/** A codec whose packets FFmpeg reads, and which FFmpeg can decode. It plugs in at {@link #of}. */
interface DemuxedCodec extends Codec {
  static DemuxedCodec of(Track track) {
    return switch (track.codec()) {
      case "h264" -> new H264Codec();
      case "hevc" -> new HevcCodec();
      case "mpeg1video", "mpeg2video" -> AnchorCodec.MPEG2;
      case "wmv3" -> AnchorCodec.VC1_MAIN;
      case "vc1" -> AnchorCodec.VC1_ADVANCED;
      default -> new PlaybackCodec();
    };
  }

  PacketScanner newScanner(Demuxer source, PictureSink sink);

  FfmpegDecoder.Feed newFeed(VideoStream stream);
}
