package org.refscope.codec.format.anchor;

import java.io.ByteArrayOutputStream;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.support.bits.NalUnit;

/** Header units that stay in force over many pictures. Equal only to itself, and never changed. */
public final class Setup {
  public static final Setup NONE = new Setup(List.of(), null);

  private final List<NalUnit> units;

  private final @Nullable DeclaredLevel level;

  private Setup(List<NalUnit> units, @Nullable DeclaredLevel level) {
    this.level = level;
    this.units = units;
  }

  /** A set-up of these units and the level that they declare; this one, if it holds the same. */
  public Setup replacedBy(Collection<NalUnit> others, @Nullable DeclaredLevel declared) {
    List<NalUnit> list = List.copyOf(others);
    boolean same =
        list.size() == units.size()
            && IntStream.range(0, list.size())
                .allMatch(i -> list.get(i).hasSameBytes(units.get(i)));
    return same ? this : new Setup(list, declared);
  }

  public List<NalUnit> units() {
    return units;
  }

  @Nullable DeclaredLevel level() {
    return level;
  }

  public void writeTo(ByteArrayOutputStream out) {
    units.forEach(unit -> unit.writeWithStartCode(out));
  }
}
