package org.refscope.codec.format.h264.parse;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.bits.BitReader;

/**
 * The bits of one slice. Without data partitioning all three are the same reader.
 *
 * @param modes headers, modes and vectors (partition A)
 * @param intraResidual coefficients of intra macroblocks (partition B); null if it is lost
 * @param interResidual coefficients of inter macroblocks (partition C); null if it is lost
 */
record SliceData(
    BitReader modes, @Nullable BitReader intraResidual, @Nullable BitReader interResidual) {
  int bitsLeft() {
    return Stream.of(modes, intraResidual, interResidual)
        .filter(Objects::nonNull)
        .distinct()
        .mapToInt(BitReader::bitsLeft)
        .sum();
  }
}
