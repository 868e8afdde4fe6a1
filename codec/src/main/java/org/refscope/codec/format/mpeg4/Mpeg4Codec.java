package org.refscope.codec.format.mpeg4;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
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

/** MPEG-4 Part 2, at buffer depth and with its macroblocks. */
final class Mpeg4Codec implements Codec {

  static final String TITLE = "MPEG-4 Part 2";

  @Override
  public String title() {
    return TITLE;
  }

  @Override
  public Depth depth() {
    return Depth.BUFFER;
  }

  @Override
  public Vocabulary vocabulary() {
    return MacroblockAnalyzer.vocabulary("QP", "video packet");
  }

  @Override
  public PacketScanner newScanner(PacketSource source, PictureSink sink) {
    return new Mpeg4Scanner(source.configuration(), source.packetsAreVerbatim(), sink);
  }

  @Override
  public Optional<FrameDecoder> newFfmpegDecoder(PacketSource source, IndexedStream stream) {
    return Optional.of(new FfmpegDecoder(source, stream, new Mpeg4Feed(stream)));
  }

  @Override
  public Optional<String> whyNoBlocks(Picture first) {
    return VopState.of(first)
        .layer()
        .unparsedTool()
        .map(tool -> "Refscope does not parse macroblocks with " + tool + ".");
  }

  @Override
  public Optional<BlockAnalyzer> newBlockAnalyzer(CodedPictures stream) {
    return Optional.of(new Mpeg4Analyzer(stream));
  }

  @Override
  public Optional<Editor> newEditor(IndexedStream stream) {
    return Optional.of(
        new StartCodeEditor(
            stream, "m4v", 0x100 | Mpeg4Scanner.SEQUENCE, UnaryOperator.identity()));
  }

  @Override
  public List<SyntaxUnit> syntaxOf(Picture picture, IndexedStream stream) {
    return Mpeg4Listing.of(picture, stream, stream.packetsAreVerbatim());
  }
}
