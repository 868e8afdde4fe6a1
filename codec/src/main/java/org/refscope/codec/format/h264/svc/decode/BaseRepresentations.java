package org.refscope.codec.format.h264.svc.decode;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.refscope.codec.format.h264.reconstruct.Samples;
import org.refscope.codec.format.h264.svc.parse.LayerStack;
import org.refscope.codec.format.h264.svc.reconstruct.LayerReconstructor;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Picture;

/**
 * Rebuilds the base representations that a picture is predicted from. No decoder outputs them, and
 * each depends on those before it, back to a picture that uses none.
 */
final class BaseRepresentations {
  private static final int MAX_CACHED = 8;

  private final CodedPictures stream;
  private final IntFunction<LayerStack> parser;
  private final Map<Integer, Samples> cache = new LinkedHashMap<>(16, 0.75f, true);

  BaseRepresentations(CodedPictures stream, IntFunction<LayerStack> parser) {
    this.stream = stream;
    this.parser = parser;
  }

  /** Those in a picture's lists, by picture. {@code frames} gives decoded pictures. */
  synchronized Map<Integer, Samples> usedBy(Picture picture, IntFunction<Frame> frames) {
    Map<Integer, Samples> held = new HashMap<>(cache);
    for (int number : missingFor(picture)) {
      Picture key = stream.picture(number);
      // What has left the buffer is not needed again, unless it is newer than this picture.
      Set<Integer> inBuffer = Representations.heldBefore(key);
      held.keySet().removeIf(other -> other < number && !inBuffer.contains(other));
      Samples built =
          LayerReconstructor.decode(
              parser.apply(number).withoutQualityLayers(),
              Representations.referencesOf(
                  key, other -> Samples.of(frames.apply(other)), held::get));
      held.put(number, built);
      cache.put(number, built);
      if (cache.size() > MAX_CACHED) {
        cache.remove(cache.keySet().iterator().next());
      }
    }
    return held;
  }

  /** The key pictures to rebuild, in decode order. */
  private SortedSet<Integer> missingFor(Picture picture) {
    SortedSet<Integer> missing = new TreeSet<>();
    Deque<Integer> wanted = new ArrayDeque<>(Representations.basesUsedBy(picture));
    while (!wanted.isEmpty()) {
      int number = wanted.pop();
      if (cache.get(number) == null && missing.add(number)) {
        wanted.addAll(Representations.basesUsedBy(stream.picture(number)));
      }
    }
    return missing;
  }
}
