package org.refscope.codec.format.anchor;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Remark;

/**
 * What a decoder needs to start on a picture.
 *
 * @param setup the headers in force before it
 * @param locations the data of its whole frame; empty for a second field, which goes with its first
 * @param leadsAlone whether pictures shown before it can be decoded from it alone
 * @param kind its kind
 * @param own what else its codec keeps of it
 */
public record AnchorState(
    Setup setup, List<Location> locations, boolean leadsAlone, CodedFrame.Kind kind, CodecState own)
    implements CodecState {
  @Override
  public Optional<String> ownLetter() {
    return kind == CodedFrame.Kind.BI || kind == CodedFrame.Kind.S
        ? Optional.of(kind.label)
        : Optional.empty();
  }

  @Override
  public List<Remark> remarks() {
    return own.remarks();
  }

  public static AnchorState of(Picture picture) {
    return (AnchorState) requireNonNull(picture.codecState());
  }

  @Override
  public @Nullable DeclaredLevel level() {
    return setup.level();
  }
}
