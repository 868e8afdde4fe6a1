package org.refscope.codec.format.nal;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;

/**
 * Puts frames in display order: by order count within each coded sequence. It holds back as many as
 * any stream may reorder, so that one that understates its buffer is still shown in order.
 */
public final class DisplayOrder {
  /** Reported for a stream with no place to start, whose frames are then shown all the same. */
  public static final Problem NO_PLACE_TO_START =
      new Problem(
          0,
          Packet.UNKNOWN_POSITION,
          Rule.MISSING_REFERENCE,
          "the stream has no intra picture or recovery point to start from");

  private static final int MAX_REORDERED_FRAMES = 16;

  private final TreeMap<Integer, Integer> pictureByPoc = new TreeMap<>();
  private final IntConsumer show;
  private long lastShownPoc = Long.MIN_VALUE;

  public DisplayOrder(IntConsumer show) {
    this.show = show;
  }

  public void add(int picture, int poc) {
    // A count that repeats or runs backwards is a splice, or a lost IDR picture.
    if (poc <= lastShownPoc || pictureByPoc.containsKey(poc)) {
      flush();
    }
    pictureByPoc.put(poc, picture);
    if (pictureByPoc.size() > MAX_REORDERED_FRAMES) {
      Map.Entry<Integer, Integer> first = pictureByPoc.pollFirstEntry();
      lastShownPoc = first.getKey();
      show.accept(first.getValue());
    }
  }

  /** Forgets a picture that is not to be shown after all. */
  public void discard(int picture) {
    pictureByPoc.values().remove(picture);
  }

  public void flush() {
    pictureByPoc.values().forEach(show::accept);
    pictureByPoc.clear();
    lastShownPoc = Long.MIN_VALUE;
  }
}
