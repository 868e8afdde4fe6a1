package org.refscope.codec.study.loss;

import java.util.List;
import org.refscope.codec.input.capture.Outage;

/**
 * One loss of a capture, from the packets to the picture that heals it.
 *
 * @param outage the lost packets
 * @param picture the picture that it hits first, or else the one that follows it
 * @param firstFrame the first frame that it can damage
 * @param endFrame the frame after the last; equal to {@code firstFrame} if it damages none
 * @param sentences the story, with pictures called by their names
 */
public record LossStory(
    Outage outage, int picture, int firstFrame, int endFrame, List<String> sentences) {
  public String text() {
    return String.join(" ", sentences);
  }
}
