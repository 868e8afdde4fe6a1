package org.refscope.codec.format.anchor;

import java.io.ByteArrayOutputStream;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.support.bits.NalUnit;

/** Header units that stay in force over many pictures. Equal only to itself, and never changed. */
public final class Setup {
  public static final Setup NONE = new Setup(List.of());

  private final List<NalUnit> units;

  private Setup(List<NalUnit> units) {
    this.units = units;
  }

  /** A set-up of these units; this one, if it holds the same. */
  public Setup replacedBy(Collection<NalUnit> others) {
    List<NalUnit> list = List.copyOf(others);
    boolean same =
        list.size() == units.size()
            && IntStream.range(0, list.size())
                .allMatch(i -> list.get(i).hasSameBytes(units.get(i)));
    return same ? this : new Setup(list);
  }

  public List<NalUnit> units() {
    return units;
  }

  public void writeTo(ByteArrayOutputStream out) {
    units.forEach(unit -> unit.writeWithStartCode(out));
  }
}
