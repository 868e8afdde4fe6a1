package org.refscope.codec.format.mpeg2;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.format.anchor.AnchorFeed;
import org.refscope.codec.format.anchor.MacroblockAnalyzer;
import org.refscope.codec.format.anchor.StartCodeEditor;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Vocabulary;
import org.refscope.codec.support.bits.SyntaxUnit;

/** MPEG-1 and MPEG-2, at buffer depth and with their macroblocks. */
final class Mpeg2Codec implements Codec {
  private static final int SEQUENCE_START_CODE = 0x100 | Mpeg2Scanner.SEQUENCE;

  private final String title;

  Mpeg2Codec(String title) {
    this.title = title;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Depth depth() {
    return Depth.BUFFER;
  }

  @Override
  public PacketScanner newScanner(PacketSource source, PictureSink sink) {
    return new Mpeg2Scanner(source.configuration(), source.packetsAreVerbatim(), sink);
  }

  @Override
  public Optional<FrameDecoder> newFfmpegDecoder(PacketSource source, IndexedStream stream) {
    return Optional.of(
        new FfmpegDecoder(source, stream, new AnchorFeed(stream, UnaryOperator.identity())));
  }

  @Override
  public Vocabulary vocabulary() {
    return MacroblockAnalyzer.vocabulary("qscale", "slice");
  }

  @Override
  public Optional<BlockAnalyzer> newBlockAnalyzer(CodedPictures stream) {
    return Optional.of(new Mpeg2Analyzer(stream));
  }

  @Override
  public Optional<Editor> newEditor(IndexedStream stream) {
    return Optional.of(
        new StartCodeEditor(stream, "m2v", SEQUENCE_START_CODE, UnaryOperator.identity()));
  }

  @Override
  public List<SyntaxUnit> syntaxOf(Picture picture, IndexedStream stream) {
    return Mpeg2Listing.of(picture, stream, stream.packetsAreVerbatim());
  }
}
