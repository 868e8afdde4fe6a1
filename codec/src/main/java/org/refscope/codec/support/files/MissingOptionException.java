package org.refscope.codec.support.files;

import java.nio.file.Path;

/** A file can be read only with more from the user. The window asks for it. */
public final class MissingOptionException extends InputException {
  /** What is missing. */
  public enum Missing {
    INIT_SEGMENT(
        "this is a media segment, which cannot be read without its initialisation segment; name that with --init FILE"),
    SESSION_DESCRIPTION(
        "its video stream has no parameter sets in the capture; name the session description that holds them with --sdp FILE, or start the capture before the call"),
    RAW_FORMAT(
        "raw samples do not state their size or format; give both, as in --raw 1920x1080:yuv420p, or name the file like clip_1920x1080_yuv420p.yuv");

    private final String advice;

    Missing(String advice) {
      this.advice = advice;
    }
  }

  private final transient Path file;
  private final Missing missing;

  public MissingOptionException(Path file, Missing missing) {
    super(file, missing.advice);
    this.file = file;
    this.missing = missing;
  }

  public Path file() {
    return file;
  }

  public Missing missing() {
    return missing;
  }
}
