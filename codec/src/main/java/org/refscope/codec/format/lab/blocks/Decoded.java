package org.refscope.codec.format.lab.blocks;

import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.model.BufferEntry;

/**
 * A finished picture.
 *
 * @param base its base layer
 * @param full with its enhancement; the same object if it has none
 * @param cells its blocks
 */
public record Decoded(Samples base, Samples full, Cells cells) {
  public Samples as(BufferEntry.Role role) {
    return role == BufferEntry.Role.BASE ? base : full;
  }
}
