package org.refscope.codec.stream;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.SyntaxUnit;

/** All that Refscope does differently for one codec, however its packets are read. */
interface Codec {

  /** The most that Refscope can see of this codec. */
  Depth depth();

  /** Why a stream that starts with this picture has only buffer depth, if that is so. */
  default Optional<String> whyNoBlocks(Picture first) {
    return Optional.empty();
  }

  /** What the codec calls the number that commands address a reference by; empty if it has none. */
  default String numberName() {
    return "";
  }

  default Optional<FrameDecoder> newOwnDecoder(CodedPictures stream) {
    return Optional.empty();
  }

  default Optional<BlockAnalyzer> newBlockAnalyzer(CodedPictures stream) {
    return Optional.empty();
  }

  /** The units of a picture and the headers in force; none if the codec's headers are not read. */
  default List<SyntaxUnit> syntaxOf(Picture picture, VideoStream stream) {
    return List.of();
  }

  default boolean mayHavePictureHashes() {
    return false;
  }

  /** Whether FFmpeg gives this picture as the standard does. */
  default boolean suitsFfmpeg(Picture picture) {
    return true;
  }
}
