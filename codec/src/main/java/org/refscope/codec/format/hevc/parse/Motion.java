package org.refscope.codec.format.hevc.parse;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A prediction unit's places in the two lists, and its packed vectors. An unused list has place -1
 * and a zero vector.
 */
public record Motion(int index0, int mv0, int index1, int mv1) {
  static final Motion NONE = new Motion(-1, 0, -1, 0);

  public int index(int list) {
    return list == 0 ? index0 : index1;
  }

  public int mv(int list) {
    return list == 0 ? mv0 : mv1;
  }

  public boolean isBi() {
    return (index0 | index1) >= 0;
  }

  /** The same as equals, which for a record is slow until it has been compiled. */
  public boolean matches(Motion other) {
    return mv0 == other.mv0 && mv1 == other.mv1 && index0 == other.index0 && index1 == other.index1;
  }

  String describe(Slice slice) {
    return IntStream.range(0, 2)
        .filter(list -> index(list) >= 0)
        .mapToObj(
            list ->
                Mv.describe(mv(list))
                    + " into "
                    + slice.target(list, index(list)).describe()
                    + " through list "
                    + list)
        .collect(Collectors.joining(" and "));
  }
}
