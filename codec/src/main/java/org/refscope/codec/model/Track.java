package org.refscope.codec.model;

import java.util.List;

/**
 * What the container says of the video track.
 *
 * @param stream its stream number in the container
 * @param container FFmpeg's name for the container
 * @param codec FFmpeg's name for the codec
 * @param rotationDegrees how far to turn the picture clockwise: 0, 90, 180 or 270
 * @param framesPerSecond the container's rate, or 0 if it states none
 * @param tickSeconds the unit of packet times, or 0 if packets have no times of their own
 * @param clockJumps whether packet times may wrap or jump, as in a transport stream
 * @param appearance the container's colour and aspect ratio
 * @param hasSound whether the file has a sound track
 * @param videoStreams the stream numbers of all video tracks, without cover art
 */
public record Track(
    int stream,
    String container,
    String codec,
    int rotationDegrees,
    double framesPerSecond,
    double tickSeconds,
    boolean clockJumps,
    Appearance appearance,
    boolean hasSound,
    List<Integer> videoStreams) {
  /** Whether the rotation swaps width and height. */
  public boolean isOnItsSide() {
    return rotationDegrees % 180 != 0;
  }

  /** The shape that a frame's samples are shown in: their width over their height. */
  public double sampleAspectOf(FrameFormat format) {
    return format.appearance().within(appearance).sampleAspectOrSquare();
  }
}
