package org.refscope.app.command;

import picocli.CommandLine.Option;

/** The options that choose a run of frames. */
final class FrameRange {
  @Option(
      names = "--from",
      paramLabel = "N",
      converter = Count.class,
      description = "The first frame (default: 0).")
  int from;

  @Option(
      names = "--frames",
      paramLabel = "K",
      converter = Count.class,
      description = "How many frames (default: all).")
  int count = Integer.MAX_VALUE;
}
