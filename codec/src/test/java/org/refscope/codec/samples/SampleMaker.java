package org.refscope.codec.samples;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.refscope.codec.study.experiments.scene.InterviewScene;

/** Writes the interview for resources/make-samples: as raw 4:2:0, and coded by our own writer. */
public final class SampleMaker {
  private SampleMaker() {}

  /** Takes the names of the raw and of the coded output. */
  public static void main(String[] args) throws IOException {
    InterviewScene scene = new InterviewScene();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(Path.of(args[0])))) {
      for (int frame = 0; frame < InterviewScene.FRAMES; frame++) {
        scene.frame(frame).writeCropped(out);
      }
    }
    Files.write(Path.of(args[1]), LongTermSample.encode(InterviewScene.FRAMES));
  }
}
