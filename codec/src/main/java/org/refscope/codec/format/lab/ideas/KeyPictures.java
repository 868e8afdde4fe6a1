package org.refscope.codec.format.lab.ideas;

import java.util.List;
import java.util.function.IntFunction;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.file.Tools;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Structure;

/**
 * Idea 3. A key picture is stored twice, without and with its enhancement. Key pictures use only
 * base representations, so a lost enhancement cannot reach past the next of them.
 */
public final class KeyPictures {
  private final Tools tools;

  public KeyPictures(Tools tools) {
    this.tools = tools;
  }

  /** Key pictures are the references of the lowest temporal level, in a stream with two layers. */
  public boolean isKey(PictureHeader.Place place) {
    return tools.enhances(place.kind()) && place.level() == 0 && place.reference();
  }

  /** Whether a picture is stored as a base representation too. */
  public boolean keepsBase(PictureHeader.Place place) {
    return isKey(place) && tools.keyReference() == Tools.KeyReference.BASE;
  }

  /** The representations that a picture's lists are made of; so a pair counts once in a list. */
  public BufferEntry.Role roleInLists(PictureHeader.Place place) {
    // In version 1 no picture says which, and the sequence header decides for all.
    boolean fromBase =
        place.from() == null ? keepsBase(place) : place.from() == Tools.KeyReference.BASE;
    return fromBase ? BufferEntry.Role.BASE : BufferEntry.Role.PICTURE;
  }

  /**
   * Whether an encoder may let a picture use a reference. One displayed before the preceding key
   * picture could carry the damage of a loss past that key picture.
   */
  public boolean mayUse(PictureHeader.Place place, BufferEntry reference, int precedingKeyDisplay) {
    return !tools.hasEnhancement() || isKey(place) || reference.poc() >= precedingKeyDisplay;
  }

  /** What a picture leaves in the buffer: the base representation, if any, then the full one. */
  public List<BufferEntry> representations(int picture, int display, int number, boolean withBase) {
    IntFunction<BufferEntry> full =
        own ->
            BufferEntry.of(
                BufferEntry.Role.PICTURE, Structure.FRAME, picture, display, display, own);
    if (!withBase) {
      return List.of(full.apply(number));
    }
    return List.of(
        BufferEntry.of(BufferEntry.Role.BASE, Structure.FRAME, picture, display, display, number),
        full.apply(tools.numbering() == Tools.Numbering.SEPARATE ? number + 1 : number));
  }

  /** Whether a picture's marking commands act on both representations of the picture they name. */
  public boolean commandsActOnPairs(PictureHeader.Place issuer) {
    return tools.numbering() == Tools.Numbering.SHARED || isKey(issuer);
  }
}
