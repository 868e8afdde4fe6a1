package org.refscope.codec.study.loss;

import java.util.List;
import org.refscope.codec.input.capture.Outage;

/**
 * One loss of a capture, from the packets to the picture that heals it.
 *
 * @param outage the lost packets
 * @param picture the picture that it hits first, or else the one that follows it
 * @param healer the picture that ends its damage, or {@link CapturedPackets#NONE}
 * @param damageUs how long a viewer sees its damage
 * @param sentences the story, with pictures called by their names
 */
public record LossStory(
    Outage outage, int picture, int healer, long damageUs, List<String> sentences) {
  public String text() {
    return String.join(" ", sentences);
  }
}
