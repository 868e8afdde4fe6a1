package org.refscope.codec.model;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the container says of a subtitle track. A text that it does not state is empty.
 *
 * @param stream its stream number
 * @param codec FFmpeg's name for its codec
 * @param language its language tag
 * @param title its title
 * @param isDefault whether it is marked as the default
 * @param forced whether it is marked as holding only what every viewer needs
 * @param otherProgramme whether it belongs to another video of the transport stream
 */
public record SubtitleTrack(
    int stream,
    String codec,
    String language,
    String title,
    boolean isDefault,
    boolean forced,
    boolean otherProgramme) {

  /** Such as "Stream 3: German, Signs, forced, SubRip". */
  public String label() {
    String programme = otherProgramme ? " (another programme)" : "";
    return Stream.of(Languages.nameOf(language), title, forced ? "forced" : "", codecTitle())
        .filter(part -> !part.isEmpty())
        .distinct()
        .collect(Collectors.joining(", ", "Stream " + stream + ": ", programme));
  }

  private String codecTitle() {
    return switch (codec) {
      case "subrip" -> "SubRip";
      case "ass" -> "ASS";
      case "webvtt" -> "WebVTT";
      case "mov_text" -> "timed text";
      case "hdmv_pgs_subtitle" -> "PGS";
      case "dvd_subtitle" -> "DVD";
      case "dvb_subtitle" -> "DVB";
      default -> codec;
    };
  }
}
