package org.refscope.codec.ffmpeg;

import java.util.Optional;

/** What our own codecs know better than FFmpeg's demuxers. */
public interface DemuxerHints {
  /** Leaves everything to FFmpeg. */
  DemuxerHints NONE = new DemuxerHints() {};

  /**
   * FFmpeg's name for the demuxer of a raw stream that starts with these bytes, if one is known.
   */
  default Optional<String> rawDemuxerFor(byte[] head) {
    return Optional.empty();
  }

  /** The transport stream that is to be read in place of the file, which holds it in pieces. */
  default Optional<ByteSource> openTransportStream() {
    return Optional.empty();
  }

  /** Whether our scanner finds out all that FFmpeg would by decoding a few pictures on opening. */
  default boolean describesItself(String codec) {
    return false;
  }
}
