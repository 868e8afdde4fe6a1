package org.refscope.codec.format.vvc.syntax;

import static java.util.Objects.requireNonNull;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** Reads picture and slice headers in stream order, and tells which slices go together. */
public final class HeaderReader {
  private final IntFunction<Pps> sets;
  private @Nullable PictureHeader separate;
  private int separateEndBits;
  private int latestPlace;

  /** {@code sets} gives the picture parameter set with an id. */
  public HeaderReader(IntFunction<Pps> sets) {
    this.sets = sets;
  }

  /** Reads a picture header that is a unit of its own. */
  public void readPictureHeader(NalUnit unit) {
    separate = null;
    latestPlace = -1;
    BitReader bits = NalHeader.body(unit);
    PictureHeader header =
        bits.within("picture_header_structure", () -> new PictureHeader(bits, sets));
    bits.expectEnd();
    if (!bits.flaws().isEmpty()) {
      throw new StreamException(bits.flaws().get(0));
    }
    separate = header;
    separateEndBits = bits.positionBits();
  }

  /** Slices of one picture have the same {@link SliceHeader#picture} object. */
  public SliceHeader readSlice(NalUnit unit) {
    BitReader bits = NalHeader.body(unit, SliceHeader.MAX_BYTES);
    SliceHeader slice =
        bits.within(
            "slice_header", () -> new SliceHeader(NalHeader.of(unit), bits, sets, separate));
    if (slice.holdsPictureHeader) {
      separate = null;
    } else if (slice.place <= latestPlace) {
      // After a step back, the slices that follow are of the next picture too.
      separate = slice.place == latestPlace ? separate : null;
      throw new StreamException(
          "its picture has had this slice already, so a picture header is missing or the slice is repeated");
    }
    latestPlace = slice.place;
    return slice;
  }

  /**
   * Reads a picture header or slice, and returns it with nothing that makes a decoder withhold a
   * picture.
   */
  public NalUnit readWithoutWithholding(NalUnit unit) {
    if (NalType.of(unit) == NalType.PICTURE_HEADER) {
      readPictureHeader(unit);
      return Withholding.removeAll(
          unit, requireNonNull(separate).withholdings, separateEndBits + 1);
    }
    SliceHeader slice = readSlice(unit);
    return slice.holdsPictureHeader
        ? Withholding.removeAll(unit, slice.picture.withholdings, slice.endBits + 1)
        : unit;
  }
}
