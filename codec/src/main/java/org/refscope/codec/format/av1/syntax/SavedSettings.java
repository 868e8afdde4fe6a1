package org.refscope.codec.format.av1.syntax;

/** The settings that a slot keeps for later headers to start from (7.20). */
public record SavedSettings(
    LoopFilter loopFilter, Segmentation segmentation, GlobalMotion globalMotion, FilmGrain grain) {
  /** What a frame without a primary reference starts from. */
  static final SavedSettings DEFAULTS =
      new SavedSettings(LoopFilter.OFF, Segmentation.NONE, GlobalMotion.NONE, FilmGrain.NONE);
}
