package org.refscope.codec.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the container says of a sound track. A text that it does not state is empty.
 *
 * @param stream its stream number
 * @param codec FFmpeg's name for its codec
 * @param language its language tag
 * @param title its title
 * @param layout its channels, such as "stereo", "5.1" or "6 channels"
 * @param standing how well it suits a viewer who has chosen none
 */
public record SoundTrack(
    int stream, String codec, String language, String title, String layout, Standing standing) {
  /** From the best default to the worst. */
  public enum Standing {
    /** The container marks it as the default. */
    DEFAULT,
    ORDINARY,
    /** A commentary, or a description of the picture. */
    EXTRA,
    /** FFmpeg has no decoder for it, or has found no sound in it. */
    DOUBTFUL,
    /** It belongs to another video of the transport stream, and plays only if it is chosen. */
    OTHER_PROGRAMME
  }

  /** The first track of the best standing; none if the video's programme has no sound. */
  public static Optional<SoundTrack> defaultOf(List<SoundTrack> tracks) {
    return tracks.stream()
        .filter(track -> track.standing != Standing.OTHER_PROGRAMME)
        .min(Comparator.comparing(SoundTrack::standing).thenComparing(SoundTrack::stream));
  }

  /** Such as "Stream 2: German, Commentary, 5.1, ac3". */
  public String label() {
    String programme = standing == Standing.OTHER_PROGRAMME ? " (another programme)" : "";
    return Stream.of(Languages.nameOf(language), title, layout, codec)
        .filter(part -> !part.isEmpty())
        .distinct()
        .collect(Collectors.joining(", ", "Stream " + stream + ": ", programme));
  }
}
