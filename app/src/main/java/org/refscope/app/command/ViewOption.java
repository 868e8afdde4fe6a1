package org.refscope.app.command;

import org.refscope.codec.model.Stage;
import org.refscope.codec.stream.VideoStream;
import picocli.CommandLine.Option;

/** The option that names a stage of decoding. Which stages there are depends on the codec. */
final class ViewOption {
  @Option(
      names = "--view",
      paramLabel = "STAGE",
      description =
          "output (default), prediction, residual or before-filter; for AV1 also after-deblocking, after-cdef, after-super-resolution or without-grain.")
  private String key = Stage.OUTPUT.key();

  Stage in(VideoStream stream, StreamCommand command) {
    return command.choose("--view", key, stream.index().vocabulary().blocks().stages(), Stage::key);
  }
}
