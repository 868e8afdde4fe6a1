package org.refscope.app.window;

import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.bundled.Bundled;

/** The built-in videos. */
public enum Sample {
  /** Opens on a B picture with both kinds of reference, just after the inset has appeared. */
  LONG_TERM("interview-long-term.264", "Interview with Long-Term References", 126),
  X264("interview-x264.264", "Interview Coded by x264", 126),
  /** Opens on a leading picture, while the old references still stay. */
  OPEN_GOP("interview-open-gop.265", "Interview in HEVC with an Open GOP", 46),
  /** Opens on a shown picture that has hidden ones on either side of it in the slots. */
  AV1("interview-av1.ivf", "Interview in AV1 with Hidden Frames", 16),
  /** Opens on the first picture after a loss. */
  CALL("interview-call.pcap", "Capture of a Call That Loses Packets", 24),
  /** Opens on the first cut back to a known scene. */
  LAB("interview.lab", "Interview in the Lab Codec", 96);

  private final String fileName;
  private final String title;
  private final int startPicture;

  Sample(String fileName, String title, int startPicture) {
    this.fileName = fileName;
    this.title = title;
    this.startPicture = startPicture;
  }

  String title() {
    return title;
  }

  int startPicture() {
    return startPicture;
  }

  VideoStream open() {
    return InputFile.of(Bundled.sample(fileName).orElseThrow()).openToPlay();
  }
}
