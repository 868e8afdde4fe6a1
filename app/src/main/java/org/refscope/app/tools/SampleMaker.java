package org.refscope.app.tools;

import java.nio.file.Path;
import org.refscope.app.export.PendingFile;
import org.refscope.codec.samples.LongTermSample;
import org.refscope.codec.study.experiments.scene.InterviewScene;

/** Writes the interview for resources/make-samples: as raw 4:2:0, and coded by our own writer. */
public final class SampleMaker {
  private SampleMaker() {}

  /** Takes the names of the raw and of the coded output. */
  public static void main(String[] args) {
    InterviewScene scene = new InterviewScene();
    PendingFile.write(
        Path.of(args[0]),
        null,
        out -> {
          for (int frame = 0; frame < InterviewScene.FRAMES; frame++) {
            scene.frame(frame).writeCropped(out);
          }
        });
    PendingFile.write(
        Path.of(args[1]), null, out -> out.write(LongTermSample.encode(InterviewScene.FRAMES)));
  }
}
