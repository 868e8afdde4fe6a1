package org.refscope.ui.picture;

import java.util.List;
import org.refscope.codec.ffmpeg.RgbConverter;
import org.refscope.codec.model.Stage;
import org.refscope.codec.model.Structure;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.model.Loaded;
import org.refscope.ui.model.PictureOptions;
import org.refscope.ui.model.Planes;
import org.refscope.ui.model.PlayState;

/**
 * What is done to the coded samples on their way to the screen.
 *
 * @param toneMapped whether HDR and wide-gamut video are mapped
 * @param deinterlaced whether interlaced frames are deinterlaced
 * @param speed that of play, which decides which fields are shown; 0 when paused
 */
record Treatment(boolean toneMapped, boolean deinterlaced, double speed) {
  static Treatment of(PictureOptions options, PlayState playState) {
    boolean playing = playState.playing().get();
    return new Treatment(
        options.toneMapping().get(),
        options.deinterlacing().get() && (playing || options.watching().get()),
        playing ? playState.speed().get() : 0);
  }

  RgbConverter.Filter filter() {
    return speed == 0 ? RgbConverter.Filter.SMOOTH : RgbConverter.Filter.QUICK;
  }

  /** A residual and a single plane are numbers, not light. */
  boolean mapsTonesOf(Loaded loaded) {
    return toneMapped
        && loaded.stage() != Stage.RESIDUAL
        && loaded.samples().planes() == Planes.ALL;
  }

  /**
   * The fields that stand in for a loaded frame, in the order of play; none if it stays as coded.
   */
  List<Structure> fieldsOf(Loaded loaded, StreamIndex index) {
    Structure earlier =
        index.picture(loaded.selection().picture().frameStart()).cadence().firstField();
    if (!deinterlaced
        || !earlier.isField()
        || loaded.stage() != Stage.OUTPUT
        || loaded.samples().field().isField()) {
      return List.of();
    }
    Structure first = speed < 0 ? earlier.opposite() : earlier;
    // Above normal speed a screen has no time for every field.
    return speed == 0 || Math.abs(speed) > 1 ? List.of(first) : List.of(first, first.opposite());
  }
}
