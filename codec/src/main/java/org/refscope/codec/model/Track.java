package org.refscope.codec.model;

import java.util.List;
import java.util.Optional;

/**
 * What the container says of the video track.
 *
 * @param stream its stream number in the container
 * @param container FFmpeg's name for the container
 * @param codec FFmpeg's name for the codec
 * @param codecTag the container's tag for the codec, such as "hev1"; empty if it has none
 * @param presentation how frames are cropped, mirrored and turned
 * @param framesPerSecond the container's rate, or 0 if it states none
 * @param tickSeconds the unit of packet times, or 0 if packets have no times of their own
 * @param clockJumps whether packet times may wrap or jump, as in a transport stream
 * @param appearance the container's colour and aspect ratio
 * @param streams all tracks of the file
 */
public record Track(
    int stream,
    String container,
    String codec,
    String codecTag,
    Presentation presentation,
    double framesPerSecond,
    double tickSeconds,
    boolean clockJumps,
    Appearance appearance,
    Streams streams) {

  /** A file's tracks, by their stream numbers; cover art is no video. */
  public record Streams(
      List<Integer> video, List<SoundTrack> sound, List<SubtitleTrack> subtitles) {
    public static final Streams ONE_VIDEO = new Streams(List.of(0), List.of(), List.of());
  }

  public boolean hasSound() {
    return !streams.sound.isEmpty();
  }

  public Optional<SoundTrack> defaultSound() {
    return SoundTrack.defaultOf(streams.sound);
  }

  public List<Integer> videoStreams() {
    return streams.video;
  }

  public int rotationDegrees() {
    return presentation.rotationDegrees();
  }

  public boolean isOnItsSide() {
    return presentation.isOnItsSide();
  }

  /** The shape that a frame's samples are shown in: their width over their height. */
  public double sampleAspectOf(FrameFormat format) {
    return format.appearance().within(appearance).sampleAspectOrSquare();
  }
}
