package org.refscope.ui.model;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.RgbConverter;
import org.refscope.codec.model.Appearance;

/** One thread's colour converter, replaced when the track's appearance is another. */
public final class Converters implements AutoCloseable {
  private @Nullable RgbConverter converter;
  private Appearance appearance = Appearance.UNSPECIFIED;

  public RgbConverter of(Session session) {
    Appearance wanted = session.look();
    if (converter == null || !wanted.equals(appearance)) {
      close();
      converter = new RgbConverter(wanted);
      appearance = wanted;
    }
    return converter;
  }

  @Override
  public void close() {
    if (converter != null) {
      converter.close();
      converter = null;
    }
  }
}
