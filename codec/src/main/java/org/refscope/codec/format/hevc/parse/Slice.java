package org.refscope.codec.format.hevc.parse;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.reference.ListBuilder;
import org.refscope.codec.format.hevc.reference.ReferenceSets;
import org.refscope.codec.format.hevc.scan.HevcState;
import org.refscope.codec.format.hevc.syntax.SliceHeader;
import org.refscope.codec.format.hevc.syntax.SliceTools;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Reference;

/** A slice with its lists resolved. */
public final class Slice {
  public final SliceHeader header;
  public final SliceTools tools;

  final int number;
  final int poc;

  /** Whether no reference is shown after the current picture. */
  final boolean looksOnlyBack;

  private final Target[][] lists = new Target[2][];

  /**
   * What a place in a list names.
   *
   * @param poc its order count, which identifies it even if it is missing
   * @param longTerm how it is marked
   * @param reference the stored picture, or null if it is missing
   */
  public record Target(int poc, boolean longTerm, @Nullable Reference reference) {
    String describe() {
      return reference == null ? "the missing POC " + poc : reference.describe();
    }
  }

  Slice(SliceHeader header, SliceTools tools, int number, Picture picture) {
    this.header = header;
    this.tools = tools;
    this.number = number;
    MarkingStep step = requireNonNull(picture.marking());
    ReferenceSets sets = HevcState.of(picture).sets();
    poc = step.poc();
    for (int list = 0; list < 2; list++) {
      lists[list] =
          Arrays.stream(ListBuilder.members(sets, header, list))
              .mapToObj(
                  member ->
                      new Target(
                          sets.poc(member),
                          sets.marking(member) == Marking.LONG_TERM,
                          ListBuilder.find(step.after(), sets.picture(member))))
              .toArray(Target[]::new);
    }
    looksOnlyBack =
        Arrays.stream(lists).flatMap(Arrays::stream).allMatch(target -> target.poc <= step.poc());
  }

  public Target target(int list, int index) {
    return lists[list][index];
  }

  int length(int list) {
    return lists[list].length;
  }

  boolean isBi() {
    return header.type == PictureType.B;
  }
}
