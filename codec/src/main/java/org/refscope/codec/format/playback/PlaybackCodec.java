package org.refscope.codec.format.playback;

import java.util.Locale;
import java.util.Optional;
import org.refscope.codec.ffmpeg.DecodingScanner;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.PictureSink;

/** Any other codec that FFmpeg decodes, at playback depth. */
public final class PlaybackCodec implements Codec {
  private final String title;

  private PlaybackCodec(String title) {
    this.title = title;
  }

  /** Takes FFmpeg's name for the codec. */
  public static PlaybackCodec named(String codecName) {
    return titled(codecName.toUpperCase(Locale.ROOT));
  }

  public static PlaybackCodec titled(String title) {
    return new PlaybackCodec(title);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Depth depth() {
    return Depth.PLAYBACK;
  }

  @Override
  public PacketScanner newScanner(PacketSource source, PictureSink sink) {
    return new DecodingScanner(source, sink);
  }

  @Override
  public Optional<FrameDecoder> newFfmpegDecoder(PacketSource source, IndexedStream stream) {
    return Optional.of(new FfmpegDecoder(source, stream, new PacketFeed(stream)));
  }
}
