package org.refscope.codec.format.h264.scan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.reference.OrderCounts;
import org.refscope.codec.format.h264.syntax.Pps;
import org.refscope.codec.format.h264.syntax.Sps;
import org.refscope.codec.format.nal.PictureUnits;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.DeclaredBuffer;
import org.refscope.codec.model.DeclaredLevel;
import org.refscope.codec.model.Delivery;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/**
 * What a decoder needs to start on any one picture, beside the lists in the index.
 *
 * @param parameterSets the sets that its slices name
 * @param counts its order counts
 * @param lengthSize how units are framed in its packets
 * @param needsOwnDecoder whether the stream, up to here, has used a tool that FFmpeg lacks
 * @param modifiesLists whether any slice modifies a list
 * @param delivery its way through the coded picture buffer, if declared
 * @param encoder the version of x264 that made it, if that one has known faults
 * @param layers the SVC layers to decode, if one above the base is chosen
 */
public record H264State(
    List<Pps> parameterSets,
    OrderCounts counts,
    int lengthSize,
    boolean needsOwnDecoder,
    boolean modifiesLists,
    @Nullable Delivery delivery,
    @Nullable OldX264 encoder,
    @Nullable ChosenLayers layers)
    implements CodecState {

  public static H264State of(Picture picture) {
    return (H264State) requireNonNull(picture.codecState());
  }

  public Sps sps() {
    return parameterSets.get(0).sps;
  }

  @Override
  public DeclaredBuffer declaredBuffer() {
    return sps().declaredBuffer();
  }

  @Override
  public @Nullable DeclaredLevel level() {
    return sps().level;
  }

  /** How its encoder miscodes its blocks, if it does. */
  public Optional<String> blockFault() {
    return encoder == null ? Optional.empty() : encoder.blockFault(parameterSets.get(0));
  }

  public Pps pps(int id) {
    return find(id, false);
  }

  /** The set as an SVC slice above the base layer names it. */
  public Pps subsetPps(int id) {
    return find(id, true);
  }

  private Pps find(int id, boolean subset) {
    return parameterSets.stream()
        .filter(pps -> pps.id == id && pps.sps.isSubset() == subset)
        .findFirst()
        .orElseThrow(() -> StreamException.missingSet("picture", id));
  }

  /** Reads the units of a picture back from its packets. */
  public static List<NalUnit> units(Picture picture, CodedPictures stream) {
    return PictureUnits.read(picture, stream, of(picture).lengthSize());
  }
}
