package org.refscope.codec.format.av1;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.av1.decode.Av1Analyzer;
import org.refscope.codec.format.av1.decode.Av1Decoder;
import org.refscope.codec.format.av1.report.Av1Facets;
import org.refscope.codec.format.pipeline.PicturePipeline;
import org.refscope.codec.format.slots.SlotCodec;
import org.refscope.codec.format.slots.SlotFeed;
import org.refscope.codec.format.slots.SlotTerms;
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

/** AV1, at block depth. */
final class Av1Codec extends SlotCodec {
  static final String FOUR_CC = "AV01";

  private final boolean annexB;

  Av1Codec(boolean annexB) {
    this.annexB = annexB;
  }

  @Override
  public Depth depth() {
    return Depth.BLOCKS;
  }

  @Override
  public Optional<FrameDecoder> newOwnDecoder(CodedPictures stream) {
    return Optional.of(
        new Av1Decoder(
            stream, new PictureObus(stream, annexB)::read, PicturePipeline.defaultThreads()));
  }

  @Override
  public String title() {
    return "AV1";
  }

  @Override
  public Vocabulary vocabulary() {
    return Av1Words.VOCABULARY.with(SlotTerms.with(Av1Analyzer.FILTER_STAGES, Av1Facets.ALL));
  }

  @Override
  public PacketScanner newScanner(PacketSource source, PictureSink sink) {
    return new Av1Scanner(source, sink);
  }

  @Override
  protected Optional<BlockAnalyzer> newAnalyzer(CodedPictures stream) {
    return Optional.of(new Av1Analyzer(stream, new PictureObus(stream, annexB)::read));
  }

  @Override
  public boolean suitsFfmpeg(Picture picture) {
    return stepOf(picture).shown() || Av1Feed.canShowEarly(picture);
  }

  @Override
  protected SlotFeed newFeed(IndexedStream stream) {
    return new Av1Feed(stream);
  }

  @Override
  public Optional<Editor> newEditor(IndexedStream stream) {
    return Optional.of(new Av1Editor(stream));
  }

  @Override
  public List<SyntaxUnit> syntaxOf(Picture picture, IndexedStream stream) {
    return Av1Listing.of(picture, stream);
  }
}
