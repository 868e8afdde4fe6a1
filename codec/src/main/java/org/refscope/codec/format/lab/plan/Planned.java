package org.refscope.codec.format.lab.plan;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.MarkingCommand;
import org.refscope.codec.format.lab.file.Purpose;
import org.refscope.codec.format.lab.file.Tools;

/**
 * A picture that has been decided on but not yet coded.
 *
 * @param kind its kind
 * @param reference whether it is stored for prediction
 * @param display its display number
 * @param level its temporal level
 * @param orders its marking commands
 * @param hints what scene analysis adds
 */
public record Planned(
    Kind kind, boolean reference, int display, int level, List<Order> orders, Hints hints) {

  /** A marking command that names its picture by display number. A drop suits either marking. */
  record Order(MarkingCommand.Operation operation, int display, int index) {}

  /**
   * What scene analysis says of a picture.
   *
   * @param purpose what it is to the scenes
   * @param qpChange how much coarser it is than others of its kind
   * @param sceneStart the display number at which its shot began
   * @param matches the display numbers of the long-term pictures that resemble it, the best first
   * @param from what it is predicted from, if a structure says so of a key picture
   */
  record Hints(
      Purpose purpose,
      int qpChange,
      int sceneStart,
      List<Integer> matches,
      Tools.@Nullable KeyReference from) {
    Hints(Purpose purpose, int qpChange, int sceneStart, List<Integer> matches) {
      this(purpose, qpChange, sceneStart, matches, null);
    }

    static final Hints NONE = new Hints(Purpose.PLAIN, 0, 0, List.of());
  }

  static Planned plain(Kind kind, boolean reference, int display, int level) {
    return new Planned(kind, reference, display, level, List.of(), Hints.NONE);
  }

  /** As it is written in a structure, such as "b4". */
  public String name() {
    return switch (kind) {
      case REFRESH -> "R" + display;
      case SKIPPED -> "S" + display;
      case B_SKIPPED_BEFORE -> "s" + display;
      case B_SKIPPED_AFTER -> "s" + display + ">";
      case BI, I -> kind.name() + display;
      case P, B -> (reference ? kind.name() : kind.name().toLowerCase(Locale.ROOT)) + display;
    };
  }
}
