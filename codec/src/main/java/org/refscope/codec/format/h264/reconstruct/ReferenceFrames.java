package org.refscope.codec.format.h264.reconstruct;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Reference;

/** The samples of the frames that one picture may refer to. */
public final class ReferenceFrames {
  private final Picture picture;
  private final FrameFormat format;
  private final IntFunction<@Nullable Samples> frames;
  private @Nullable Samples substitute;

  /** {@code frames} gives a frame by the number of its first picture, or null if it has none. */
  public ReferenceFrames(
      Picture picture, FrameFormat format, IntFunction<@Nullable Samples> frames) {
    this.picture = picture;
    this.format = format;
    this.frames = frames;
  }

  /** The frame that holds a reference, or the {@link #substitute} if it is absent. */
  Samples of(@Nullable Reference reference) {
    Samples found = reference == null || !reference.exists() ? null : usable(reference.entry());
    return found == null ? substitute() : found;
  }

  /** What stands in for anything lost: the latest reference frame, or else grey. */
  Samples substitute() {
    List<BufferEntry> entries = requireNonNull(picture.marking()).before().entries();
    for (int i = entries.size() - 1; i >= 0 && substitute == null; i--) {
      BufferEntry entry = entries.get(i);
      if (entry.isReference()
          && entry.role() != BufferEntry.Role.GAP
          && entry.picture() != picture.frameStart()) {
        substitute = usable(entry);
      }
    }
    if (substitute == null) {
      substitute = Samples.grey(format);
    }
    return substitute;
  }

  private @Nullable Samples usable(BufferEntry entry) {
    Samples found = frames.apply(entry.picture());
    return found != null && found.format.hasSameLayout(format) ? found : null;
  }
}
