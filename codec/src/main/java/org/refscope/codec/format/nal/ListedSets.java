package org.refscope.codec.format.nal;

import java.util.HashMap;
import java.util.Map;
import org.refscope.codec.support.bits.StreamException;

/**
 * The parameter sets with which a syntax listing reads one picture's units. The first set under
 * each number stays, so those in force prevail over any that the picture only carries.
 *
 * @param <S> the codec's sequence parameter set
 * @param <P> its picture parameter set
 */
public final class ListedSets<S, P> {
  private final Map<Integer, S> sequences = new HashMap<>();
  private final Map<Integer, P> pictures = new HashMap<>();

  public void addSps(int id, S sps) {
    sequences.putIfAbsent(id, sps);
  }

  public void addPps(int id, P pps) {
    pictures.putIfAbsent(id, pps);
  }

  public S sps(int id) {
    S sps = sequences.get(id);
    if (sps == null) {
      throw new StreamException(
          "the rest depends on sequence parameter set " + id + ", which this picture does not use");
    }
    return sps;
  }

  public P pps(int id) {
    P pps = pictures.get(id);
    if (pps == null) {
      throw StreamException.missingSet("picture", id);
    }
    return pps;
  }
}
