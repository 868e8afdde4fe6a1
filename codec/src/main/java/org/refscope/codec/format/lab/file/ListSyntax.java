package org.refscope.codec.format.lab.file;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BitWriter;

/**
 * How one reference list differs from its default order.
 *
 * @param size its length
 * @param front the pictures that are moved to its front, in order
 */
public record ListSyntax(int size, List<Name> front) {
  public static final int MAX_SIZE = 8;

  /** A long-term index, or how far a short-term picture's number lies below the current one. */
  public record Name(boolean longTerm, int value) {}

  void write(BitWriter out) {
    out.ue(size - 1L);
    out.ue(front.size());
    for (Name name : front) {
      out.flag(name.longTerm);
      out.ue(name.value);
    }
  }

  static ListSyntax read(BitReader in) {
    int size = in.ue("list_size_minus1", MAX_SIZE - 1) + 1;
    List<Name> front = new ArrayList<>();
    for (int left = in.ue("reordered_count", size); left > 0; left--) {
      front.add(
          new Name(in.flag("is_long_term"), in.ue("index_or_distance", PictureHeader.MAX_NUMBER)));
    }
    return new ListSyntax(size, List.copyOf(front));
  }
}
