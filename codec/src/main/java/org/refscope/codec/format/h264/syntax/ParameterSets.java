package org.refscope.codec.format.h264.syntax;

import java.util.HashMap;
import java.util.Map;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/**
 * The parameter sets in force. A picture parameter set is read when a slice first names it, since
 * its sequence parameter set may come after it or change under it (7.4.1.2.1).
 */
public final class ParameterSets {
  private final Map<Integer, Sps> sequences = new HashMap<>();
  private final Map<Integer, NalUnit> pictureUnits = new HashMap<>();
  private final Map<Integer, Pps> activated = new HashMap<>();
  private final boolean subset;

  /** The sets of the base layer. */
  public ParameterSets() {
    this(false);
  }

  private ParameterSets(boolean subset) {
    this.subset = subset;
  }

  /** The sets of the other SVC layers, whose picture sets name subset sequence sets. */
  public static ParameterSets ofSubsets() {
    return new ParameterSets(true);
  }

  public void addSps(NalUnit unit) {

    Sps sps = subset ? Sps.ofSubset(unit) : new Sps(unit);
    Sps known = sequences.get(sps.id);
    if (known == null || !known.unit.hasSameBytes(unit)) {
      sequences.put(sps.id, sps);
      activated.values().removeIf(pps -> pps.sps.id == sps.id);
    }
  }

  public void addPps(NalUnit unit) {
    int id = unit.payload(8).ue("pic_parameter_set_id", 255);
    NalUnit known = pictureUnits.get(id);
    if (known == null || !known.hasSameBytes(unit)) {
      pictureUnits.put(id, unit.detached());
      activated.remove(id);
    }
  }

  /** The set that a slice names; the same object for as long as its content stays the same. */
  public Pps activate(int id) {
    NalUnit unit = pictureUnits.get(id);
    if (unit == null) {
      throw StreamException.missingSet("picture", id);
    }
    return activated.computeIfAbsent(id, unused -> new Pps(unit, this::sps));
  }

  private Sps sps(int id) {
    Sps sps = sequences.get(id);
    if (sps == null) {
      throw StreamException.missingSet(subset ? "subset sequence" : "sequence", id);
    }
    return sps;
  }
}
