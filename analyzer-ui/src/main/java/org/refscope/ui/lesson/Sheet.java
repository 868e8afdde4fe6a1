package org.refscope.ui.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.refscope.codec.study.loss.Loss;
import org.refscope.ui.model.Inspection;

/**
 * A step with everything worked out from its streams.
 *
 * @param title its heading
 * @param place what the window shows
 * @param view how the window shows it
 * @param paragraphs its text
 * @param quiz its question
 * @param flip its switch
 * @param claimCount how many claims were checked
 * @param refutations those that do not hold
 */
public record Sheet(
    String title,
    Place place,
    View view,
    List<Passage> paragraphs,
    Optional<Quiz> quiz,
    Optional<Flip> flip,
    int claimCount,
    List<String> refutations) {
  /** A file, a picture in it, perhaps a block, and perhaps a simulated loss. */
  public record Place(
      Path file, int picture, Optional<Inspection.Position> block, Optional<Loss> loss) {}

  /** One option of a question. */
  public record Choice(String text, boolean right) {}

  /**
   * A question.
   *
   * @param prompt what is asked
   * @param picture the picture to click; absent if there are choices
   * @param choices the options
   * @param solution the right answer in words
   * @param lookPicture where the answer can be seen
   * @param why the explanation
   */
  public record Quiz(
      Passage prompt,
      Optional<Integer> picture,
      List<Choice> choices,
      String solution,
      int lookPicture,
      Passage why) {}

  /** The switch's positions, the one shown, and rows of a label and a figure for each position. */
  public record Flip(List<String> labels, int side, List<List<String>> rows) {}
}
