package org.refscope.codec.format.hevc.syntax;

import java.util.HashMap;
import java.util.Map;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/**
 * The latest parameter sets by their numbers. A set that is sent again unchanged stays the same
 * object.
 */
public final class ParameterSets {
  private final Map<Integer, Vps> videos = new HashMap<>();
  private final Map<Integer, Sps> sequences = new HashMap<>();
  private final Map<Integer, NalUnit> pictureUnits = new HashMap<>();
  private final Map<Integer, Pps> activated = new HashMap<>();

  public void addVps(NalUnit unit) {
    if (videos.values().stream().noneMatch(known -> known.unit().hasSameBytes(unit))) {
      Vps vps = Vps.read(unit);
      videos.put(vps.id(), vps);
      activated.values().removeIf(pps -> pps.sps.vpsId == vps.id());
    }
  }

  public void addSps(NalUnit unit) {
    if (sequences.values().stream().noneMatch(known -> known.unit.hasSameBytes(unit))) {
      Sps sps = new Sps(unit);
      sequences.put(sps.id, sps);
      activated.values().removeIf(pps -> pps.sps.id == sps.id);
    }
  }

  /** Keeps it unread, since it may come before the sequence parameter set that it depends on. */
  public void addPps(NalUnit unit) {
    int id = Pps.readId(NalHeader.body(unit));
    NalUnit known = pictureUnits.get(id);
    if (known == null || !known.hasSameBytes(unit)) {
      pictureUnits.put(id, unit.detached());
      activated.remove(id);
    }
  }

  /** The picture parameter set that a slice names. */
  public Pps activate(int id) {
    return activated.computeIfAbsent(
        id,
        unused ->
            new Pps(
                required(pictureUnits, "picture", id),
                spsId -> required(sequences, "sequence", spsId),
                videos::get));
  }

  private static <T> T required(Map<Integer, T> sets, String kind, int id) {
    T set = sets.get(id);
    if (set == null) {
      throw StreamException.missingSet(kind, id);
    }
    return set;
  }
}
