package org.refscope.codec.format.hevc.scan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.dpb.Needs;
import org.refscope.codec.format.hevc.reference.ReferenceSets;
import org.refscope.codec.format.hevc.syntax.NalHeader;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.format.hevc.syntax.Pps;
import org.refscope.codec.format.nal.PictureUnits;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.DeclaredBuffer;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.Delivery;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.ReferenceSet;
import org.refscope.codec.model.Remark;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/**
 * What a decoder needs to start on any one picture.
 *
 * @param traits its parameter sets, type and flags
 * @param sets its reference picture sets
 * @param otherNeeds the pictures that it needs beside those
 * @param modifiesLists whether any slice modifies a list
 * @param delivery its way through the coded picture buffer, if declared
 */
public record HevcState(
    Traits traits,
    ReferenceSets sets,
    Needs otherNeeds,
    boolean modifiesLists,
    @Nullable Delivery delivery)
    implements CodecState {
  public static HevcState of(Picture picture) {
    return (HevcState) requireNonNull(picture.codecState());
  }

  /** Reads a picture's base layer back from its packets, leaving out units with broken headers. */
  public static List<NalUnit> units(Picture picture, CodedPictures stream) {
    return PictureUnits.read(picture, stream, of(picture).traits.lengthSize()).stream()
        .filter(NalHeader::isOfBaseLayer)
        .toList();
  }

  /** The set that its first slice names. */
  public Pps firstPps() {
    return traits.parameterSets().get(0);
  }

  public Pps pps(int id) {
    for (Pps pps : traits.parameterSets()) {
      if (pps.id == id) {
        return pps;
      }
    }
    throw new StreamException("no readable slice names picture parameter set " + id);
  }

  /** The pictures whose samples it may be made from. */
  public IntStream sources() {
    IntStream used =
        NalType.isIrap(traits.nal().type()) ? IntStream.empty() : sets.used().map(sets::picture);
    return IntStream.concat(used, IntStream.of(otherNeeds.standIn()))
        .filter(picture -> picture != Needs.NONE);
  }

  @Override
  public List<Integer> needs() {
    return otherNeeds.with(sources());
  }

  @Override
  public List<ReferenceSet> referenceSets() {
    return sets.describe();
  }

  @Override
  public DeclaredBuffer declaredBuffer() {
    return firstPps().sps.declaredBuffer();
  }

  @Override
  public @Nullable DeclaredLevel level() {
    return firstPps().sps.level;
  }

  @Override
  public List<Remark> remarks() {
    return Remarks.of(traits);
  }
}
