package org.refscope.codec.format.anchor;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Picture;

/**
 * What a decoder needs to start on a picture.
 *
 * @param setup the headers in force before it
 * @param locations the data of its whole frame; empty for a second field, which goes with its first
 * @param leadsAlone whether pictures shown before it can be decoded from it alone
 * @param isBi whether it is an intra picture in the place of a B picture
 */
public record AnchorState(Setup setup, List<Location> locations, boolean leadsAlone, boolean isBi)
    implements CodecState {
  @Override
  public Optional<String> ownLetter() {
    return isBi ? Optional.of("BI") : Optional.empty();
  }

  public static AnchorState of(Picture picture) {
    return (AnchorState) requireNonNull(picture.codecState());
  }

  @Override
  public @Nullable DeclaredLevel level() {
    return setup.level();
  }
}
