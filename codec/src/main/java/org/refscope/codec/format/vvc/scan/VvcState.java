package org.refscope.codec.format.vvc.scan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.dpb.Needs;
import org.refscope.codec.format.nal.PictureUnits;
import org.refscope.codec.format.vvc.syntax.NalHeader;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.DeclaredBuffer;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.ReferenceSet;
import org.refscope.codec.model.Remark;
import org.refscope.codec.support.bits.NalUnit;

/** What a decoder needs to start on any one picture. */
public final class VvcState implements CodecState {
  private final Traits traits;
  private final List<NalUnit> adaptationSets;
  private final NamedPictures named;
  private final Needs otherNeeds;
  private final Refreshes.Standing refresh;
  private final List<Resampling> resamplings;

  VvcState(
      Traits traits,
      List<NalUnit> adaptationSets,
      NamedPictures named,
      Needs otherNeeds,
      Refreshes.Standing refresh,
      List<Resampling> resamplings) {
    this.traits = traits;
    this.adaptationSets = adaptationSets;
    this.named = named;
    this.otherNeeds = otherNeeds;
    this.refresh = refresh;
    this.resamplings = resamplings;
  }

  public static VvcState of(Picture picture) {
    return (VvcState) requireNonNull(picture.codecState());
  }

  /** Reads the units of a picture's own layer back from its packets. */
  public static List<NalUnit> units(Picture picture, CodedPictures stream) {
    Traits traits = of(picture).traits;
    return PictureUnits.read(picture, stream, traits.lengthSize()).stream()
        .filter(unit -> NalHeader.layerOf(unit) == traits.nal().layerId())
        .toList();
  }

  public Traits traits() {
    return traits;
  }

  /** Those that its headers name. Any earlier picture may have carried them. */
  public List<NalUnit> adaptationSets() {
    return adaptationSets;
  }

  /** The picture that its order count is coded against, or {@link Needs#NONE}. */
  public int previousAnchor() {
    return otherNeeds.previousAnchor();
  }

  /** Whether it comes before the recovery point of the GDR picture that starts its sequence. */
  public boolean isIncomplete() {
    return refresh.isIncomplete();
  }

  /**
   * After a GDR picture no list is right: a decoder that starts there does without the older
   * references.
   */
  @Override
  public @Nullable List<Integer> needs() {
    return refresh.follows()
        ? null
        : otherNeeds.with(named.active().mapToInt(NamedPictures.Member::picture));
  }

  @Override
  public List<ReferenceSet> referenceSets() {
    return named.describe();
  }

  @Override
  public DeclaredBuffer declaredBuffer() {
    return traits.pps().sps.declaredBuffer();
  }

  @Override
  public @Nullable DeclaredLevel level() {
    return traits.pps().sps.level();
  }

  @Override
  public List<Remark> remarks() {
    return Remarks.of(traits, refresh, resamplings);
  }
}
