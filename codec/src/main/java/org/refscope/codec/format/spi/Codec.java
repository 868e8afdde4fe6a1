package org.refscope.codec.format.spi;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.SliceDerivation;
import org.refscope.codec.model.Vocabulary;
import org.refscope.codec.support.bits.SyntaxUnit;

/** All that Refscope does differently for one codec, however its packets are read. */
public interface Codec {
  /** Its name on a label, such as "H.264". */
  String title();

  PacketScanner newScanner(PacketSource source, PictureSink sink);

  /** This codec as a decoder of one layer above the base; empty if its layers cannot be chosen. */
  default Optional<Codec> atLayer(Layering.Layer layer) {
    return Optional.empty();
  }

  /** Empty if FFmpeg has no decoder for it. */
  Optional<FrameDecoder> newFfmpegDecoder(PacketSource source, IndexedStream stream);

  /** Why no decoder can give this picture, if its headers show that. */
  default Optional<String> whyNoPixels(Picture picture) {
    return Optional.empty();
  }

  /** Empty if pictures cannot be cut out of this codec's streams. */
  default Optional<Editor> newEditor(IndexedStream stream) {
    return Optional.empty();
  }

  /** The most that Refscope can see of this codec. */
  Depth depth();

  /** Why a stream that starts with this picture has only buffer depth, if that is so. */
  default Optional<String> whyNoBlocks(Picture first) {
    return Optional.empty();
  }

  default Vocabulary vocabulary() {
    return Vocabulary.PLAIN;
  }

  default Optional<FrameDecoder> newOwnDecoder(CodedPictures stream) {
    return Optional.empty();
  }

  default Optional<BlockAnalyzer> newBlockAnalyzer(CodedPictures stream) {
    return Optional.empty();
  }

  /** The units of a picture and the headers in force; none if the codec's headers are not read. */
  default List<SyntaxUnit> syntaxOf(Picture picture, IndexedStream stream) {
    return List.of();
  }

  /** How each slice of a picture builds its lists; none if the codec has no lists. */
  default List<SliceDerivation> listsOf(Picture picture, IndexedStream stream) {
    return List.of();
  }

  /** The user data that are plain text, in the configuration and in the first picture's units. */
  default List<String> encoderTexts(Picture first, IndexedStream stream) {
    return List.of();
  }

  /** False if a coded picture buffer that the stream declares is passed over. */
  default boolean readsCodedBuffer() {
    return true;
  }

  default boolean mayHavePictureHashes() {
    return false;
  }

  /** Whether FFmpeg gives this picture as the standard does. */
  default boolean suitsFfmpeg(Picture picture) {
    return true;
  }
}
