package org.refscope.codec.format.h264.svc.decode;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.reconstruct.ReferenceFrames;
import org.refscope.codec.format.h264.reconstruct.Samples;
import org.refscope.codec.format.h264.scan.ChosenLayers;
import org.refscope.codec.format.h264.scan.H264State;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Picture;

/** Which of a key picture's two representations is stored and used, as the buffer model has it. */
final class Representations {
  private Representations() {}

  /** Whether a picture leaves a base representation in the buffer. */
  static boolean storesBase(Picture picture) {
    return requireNonNull(picture.marking()).after().entries().stream()
        .anyMatch(
            entry -> entry.role() == BufferEntry.Role.BASE && entry.picture() == picture.number());
  }

  /** The pictures whose base representations are in a picture's lists. */
  static Set<Integer> basesUsedBy(Picture picture) {
    return requireNonNull(picture.marking()).referencedEntries().stream()
        .filter(entry -> entry.role() == BufferEntry.Role.BASE)
        .map(BufferEntry::picture)
        .collect(Collectors.toSet());
  }

  /** A picture's references; its lists never have both representations of one picture (G.8.2.2). */
  static ReferenceFrames referencesOf(
      Picture picture,
      IntFunction<@Nullable Samples> decoded,
      IntFunction<@Nullable Samples> bases) {
    Set<Integer> usedBases = basesUsedBy(picture);
    return new ReferenceFrames(
        picture,
        H264State.of(picture).sps().format,
        number -> (usedBases.contains(number) ? bases : decoded).apply(number));
  }

  /** The pictures that are references before a picture, in its own buffer or its base layer's. */
  static Set<Integer> heldBefore(Picture picture) {
    ChosenLayers.Base base = requireNonNull(H264State.of(picture).layers()).base();
    return Stream.concat(
            Stream.ofNullable(picture.marking()),
            Stream.ofNullable(base).map(ChosenLayers.Base::marking))
        .flatMap(step -> step.before().entries().stream())
        .filter(BufferEntry::isReference)
        .map(BufferEntry::picture)
        .collect(Collectors.toSet());
  }
}
