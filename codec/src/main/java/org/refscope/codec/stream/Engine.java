package org.refscope.codec.stream;

/** Which decoder makes the frames. */
public enum Engine {
  /** FFmpeg, and our own decoder where FFmpeg cannot. */
  AUTO,
  OWN,
  FFMPEG
}
