package org.refscope.codec.model;

import java.util.List;

/**
 * What a container says of the whole file. A text that it does not state is empty.
 *
 * @param encoder its encoder tag, which names the program that wrote it
 * @param tracks all its streams, up to {@link #MAX_TRACKS}
 * @param chapters its first {@link #MAX_CHAPTERS} chapters, in order, on the container's clock
 */
public record Contents(String encoder, List<Entry> tracks, List<Chapter> chapters) {

  public static final int MAX_TRACKS = 64;
  public static final int MAX_CHAPTERS = 500;

  /**
   * One stream.
   *
   * @param stream its number
   * @param kind video, audio, subtitle, cover art, data or attachment
   * @param codec FFmpeg's name for its codec
   * @param format such as "640×360" or "48000 Hz, 2 channels"
   * @param language its language tag
   * @param encoder its own encoder tag
   * @param hdr its mastering and light-level data
   */
  public record Entry(
      int stream,
      String kind,
      String codec,
      String format,
      String language,
      String encoder,
      HdrMetadata hdr) {
    public Entry(
        int stream, String kind, String codec, String format, String language, String encoder) {
      this(stream, kind, codec, format, language, encoder, HdrMetadata.NONE);
    }
  }

  /** A file that holds one video stream and no tags. */
  public static Contents ofOnly(Track track) {
    return new Contents(
        "", List.of(new Entry(track.stream(), "video", track.codec(), "", "", "")), List.of());
  }

  /** The encoder tag of one stream. */
  public String encoderOf(int stream) {
    return tracks.stream()
        .filter(entry -> entry.stream == stream)
        .map(Entry::encoder)
        .findFirst()
        .orElse("");
  }
}
