package org.refscope.codec.study.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Remark;

/**
 * What a slice or a picture predicts from, in words that suit every codec.
 *
 * @param type the type of the slice; empty if the report is of the whole picture
 * @param rows its lists, reference names or directions
 * @param sections how those came to be, and how they are used
 */
public record ListReport(String type, List<Row> rows, List<Section> sections) {
  /** One list, in order; {@code title} is such as "L0" or "forward", and may be empty. */
  public record Row(String title, List<Cell> cells) {}

  /**
   * One reference.
   *
   * @param key what blocks call it: an index, or a name such as "GOLDEN"; may be empty
   * @param name the name of its picture, or why there is none
   * @param detail such as its order count or its slot
   * @param held its frame and how that is held; null if there is no picture
   */
  public record Cell(String key, String name, String detail, @Nullable Held held) {}

  /** Sentences under a heading. */
  public record Section(String title, List<Remark> sentences) {}
}
