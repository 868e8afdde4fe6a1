package org.refscope.codec.study.statistics;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.refscope.codec.stream.StreamIndex;

/**
 * What it costs that a stream's decode order is not its display order.
 *
 * @param delayFrames how many frame times showing must lag behind decoding, at one picture a frame
 *     time
 * @param mostWaiting the most decoded frames that wait at once for one displayed before them
 * @param lookAheadFrames the most frames that an encoder must hold back until a later one is coded
 */
public record Reordering(int delayFrames, int mostWaiting, int lookAheadFrames) {
  /** Of the frames that are indexed and shown. */
  public static Reordering of(StreamIndex index) {
    int[] frames =
        IntStream.range(0, index.codedFrameCount())
            .map(coded -> index.frameOf(index.pictureOfCodedFrame(coded).number()))
            .filter(frame -> frame != StreamIndex.NOT_SHOWN)
            .toArray();
    int[] inDisplayOrder = IntStream.of(frames).sorted().toArray();
    Set<Integer> waiting = new HashSet<>();
    int shown = 0;
    int delay = 0;
    int mostWaiting = 0;
    int lookAhead = 0;
    for (int decoded = 0; decoded < frames.length; decoded++) {
      int place = Arrays.binarySearch(inDisplayOrder, frames[decoded]);
      delay = Math.max(delay, decoded - place);
      lookAhead = Math.max(lookAhead, place - decoded);
      waiting.add(place);
      while (waiting.remove(shown)) {
        shown++;
      }
      mostWaiting = Math.max(mostWaiting, waiting.size());
    }
    return new Reordering(delay, mostWaiting, lookAhead);
  }
}
