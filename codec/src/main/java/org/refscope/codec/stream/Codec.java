package org.refscope.codec.stream;

import java.util.Optional;
import org.refscope.codec.ffmpeg.Demuxer;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Track;

/** All that Refscope does differently for one codec. A codec plugs in here, in {@link #of}. */
interface Codec {
  static Codec of(Track track) {
    return switch (track.codec()) {
      case "h264" -> new H264Codec();
      case "hevc" -> new HevcCodec();
      case "mpeg1video", "mpeg2video" -> AnchorCodec.MPEG2;
      case "wmv3" -> AnchorCodec.VC1_MAIN;
      case "vc1" -> AnchorCodec.VC1_ADVANCED;
      default -> new PlaybackCodec();
    };
  }

  /** The most that Refscope can see of this codec. */
  Depth depth();

  /** Why a stream that starts with this picture has only buffer depth, if that is so. */
  default Optional<String> whyNoBlocks(Picture first) {
    return Optional.empty();
  }

  PacketScanner newScanner(Demuxer source, PictureSink sink);

  FfmpegDecoder.Feed newFeed(VideoStream stream);

  default Optional<FrameDecoder> newOwnDecoder(CodedPictures stream) {
    return Optional.empty();
  }

  default Optional<BlockAnalyzer> newBlockAnalyzer(CodedPictures stream) {
    return Optional.empty();
  }

  /** Whether FFmpeg gives this picture as the standard does. */
  default boolean suitsFfmpeg(Picture picture) {
    return true;
  }
}
