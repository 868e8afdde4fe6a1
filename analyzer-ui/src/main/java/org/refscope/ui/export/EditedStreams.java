package org.refscope.ui.export;

import java.nio.file.Path;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.loss.LossStudy;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.PendingFile;

/** Saves a stream with its loss. */
public final class EditedStreams {
  private EditedStreams() {}

  /** Refuses the stream's own file, and a name that promises a container. */
  public static void checkTarget(Path target, VideoStream stream) {
    PendingFile.refuseOverwriting(target, stream.file());
    if (namesContainer(target, LossStudy.extensionFor(stream))) {
      throw new InputException(
          target,
          "the edited stream has no container; end its name in ." + LossStudy.extensionFor(stream));
    }
  }

  /** A raw MPEG-4 stream has the extension that some MP4 files have too, so its own is allowed. */
  static boolean namesContainer(Path target, String ownExtension) {
    return !target.toString().endsWith("." + ownExtension)
        && target
            .toString()
            .matches("(?is).*\\.(mp4|m4v|mov|mkv|webm|avi|ts|m2ts|mts|mpg|mpeg|wmv|asf|flv)");
  }

  public static void save(LossStudy study, Path target) {
    checkTarget(target, study.stream());
    PendingFile.write(target, study.stream().file(), study::writeEdited);
  }
}
