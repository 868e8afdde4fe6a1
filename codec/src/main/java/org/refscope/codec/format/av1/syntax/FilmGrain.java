package org.refscope.codec.format.av1.syntax;

import org.refscope.codec.format.slots.FrameKind;
import org.refscope.codec.support.bits.BitReader;

/**
 * A frame's film grain (5.9.30).
 *
 * @param applied whether grain is added when it is shown
 * @param fromSlot the slot whose model it takes, or {@link FrameHeader#NOT_CODED}
 * @param seed where its random numbers start
 * @param model what the grain looks like
 */
public record FilmGrain(boolean applied, int fromSlot, int seed, GrainModel model) {
  static final FilmGrain NONE = new FilmGrain(false, FrameHeader.NOT_CODED, 0, GrainModel.NONE);

  static FilmGrain read(BitReader bits, FrameHeader header) {
    if (!header.sequence.mayHaveFilmGrain
        || !(header.shown || header.showable)
        || !bits.flag("apply_grain")) {
      return NONE;
    }
    int seed = bits.bits("grain_seed", 16);
    if (header.kind == FrameKind.INTER && !bits.flag("update_grain")) {
      int slot = bits.bits("film_grain_params_ref_idx", 3);
      return new FilmGrain(true, slot, seed, header.slots[slot].settings().grain().model);
    }
    return new FilmGrain(
        true, FrameHeader.NOT_CODED, seed, GrainModel.read(bits, header.sequence.colour));
  }
}
