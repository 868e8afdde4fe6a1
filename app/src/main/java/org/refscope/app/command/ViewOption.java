package org.refscope.app.command;

import org.refscope.codec.model.Stage;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.InputException;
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
    if (!stream.index().vocabulary().blocks().hasStages()
        && Stage.COMMON.stream()
            .anyMatch(stage -> stage != Stage.OUTPUT && stage.key().equals(key))) {
      throw new InputException(
          stream.file(), "there is no " + key + " view. " + stream.whyNoStages().orElseThrow());
    }
    return command.choose("--view", key, stream.index().vocabulary().blocks().stages(), Stage::key);
  }
}
