package org.refscope.codec.stream;

import org.refscope.codec.ffmpeg.Demuxer;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PictureSink;

/** HEVC, at playback depth. */
final class HevcCodec implements Codec {
  private final Codec playback = new PlaybackCodec();

  @Override
  public Depth depth() {
    return playback.depth();
  }

  @Override
  public PacketScanner newScanner(Demuxer source, PictureSink sink) {
    return playback.newScanner(source, sink);
  }

  @Override
  public FfmpegDecoder.Feed newFeed(VideoStream stream) {
    return playback.newFeed(stream);
  }
}
