package org.refscope.codec.format.vvc.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/**
 * The latest parameter sets by their ids. A set that is sent again unchanged stays the same object.
 */
public final class ParameterSets {
  private final Map<Integer, NalUnit> videos = new HashMap<>();
  private final Map<Integer, Sps> sequences = new HashMap<>();
  private final Map<Integer, NalUnit> pictures = new HashMap<>();
  private final Map<ApsName, NalUnit> adaptations = new HashMap<>();
  private final Map<Integer, Pps> activated = new HashMap<>();

  /** Whether the units hold a sequence and a picture parameter set that read without a flaw. */
  public static boolean areReadableIn(List<NalUnit> units) {
    ParameterSets sets = new ParameterSets();
    try {
      for (NalUnit unit : units) {
        if (NalType.of(unit) == NalType.SPS) {
          sets.addSps(unit);
        } else if (NalType.of(unit) == NalType.PPS && !sets.sequences.isEmpty()) {
          sets.addPps(unit);
          Pps pps = sets.activate(Pps.readId(NalHeader.body(unit)));
          return pps.flaws.isEmpty() && pps.sps.flaws.isEmpty();
        }
      }
      return false;
    } catch (StreamException broken) {
      return false;
    }
  }

  /** Keeps it unread, since the lowest layer needs nothing from it. */
  public void addVps(NalUnit unit) {
    int id = unit.byteAt(2) >> 4;
    if (replace(videos, id, unit)) {
      activated.values().removeIf(pps -> pps.sps.vpsId == id);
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
    if (replace(pictures, id, unit)) {
      activated.remove(id);
    }
  }

  /** Returns its flaws. One that cannot be read is not kept. */
  public List<String> addAps(NalUnit unit) {
    List<String> flaws = ApsSyntax.read(unit);
    replace(adaptations, ApsName.of(unit), unit);
    return flaws;
  }

  /** The picture parameter set that a picture header names. */
  public Pps activate(int id) {
    NalUnit unit = pictures.get(id);
    if (unit == null) {
      throw StreamException.missingSet("picture", id);
    }
    return activated.computeIfAbsent(id, unused -> new Pps(unit, this::sps, videos::get));
  }

  public @Nullable NalUnit aps(ApsName name) {
    return adaptations.get(name);
  }

  private Sps sps(int id) {
    Sps sps = sequences.get(id);
    if (sps == null) {
      throw StreamException.missingSet("sequence", id);
    }
    return sps;
  }

  private static <K> boolean replace(Map<K, NalUnit> units, K key, NalUnit unit) {
    NalUnit known = units.get(key);
    boolean differs = known == null || !known.hasSameBytes(unit);
    if (differs) {
      units.put(key, unit.detached());
    }
    return differs;
  }
}
