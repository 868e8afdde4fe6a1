package org.refscope.codec.format.lab;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.lab.decode.LabAnalyzer;
import org.refscope.codec.format.lab.decode.LabDecoder;
import org.refscope.codec.format.lab.decode.LabListing;
import org.refscope.codec.format.lab.decode.LabLists;
import org.refscope.codec.format.lab.decode.LabScanner;
import org.refscope.codec.format.lab.decode.RecentCells;
import org.refscope.codec.format.lab.file.SequenceHeader;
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
import org.refscope.codec.model.SliceDerivation;
import org.refscope.codec.model.Vocabulary;
import org.refscope.codec.support.bits.SyntaxUnit;

/** The lab codec, at block depth and without FFmpeg. */
final class LabCodec implements Codec {
  private final SequenceHeader sequence;
  private final RecentCells recent = new RecentCells();

  LabCodec(SequenceHeader sequence) {
    this.sequence = sequence;
  }

  @Override
  public String title() {
    return "Lab";
  }

  @Override
  public PacketScanner newScanner(PacketSource source, PictureSink sink) {
    return new LabScanner(sequence, sink);
  }

  @Override
  public Optional<FrameDecoder> newFfmpegDecoder(PacketSource source, IndexedStream stream) {
    return Optional.empty();
  }

  @Override
  public Optional<Editor> newEditor(IndexedStream stream) {
    return Optional.of(new LabEditor(stream));
  }

  @Override
  public Depth depth() {
    return Depth.BLOCKS;
  }

  @Override
  public Vocabulary vocabulary() {
    return new Vocabulary(
        "POC",
        "number",
        "unit",
        new Vocabulary.OpenGopWords(
            "deferred refresh",
            "refresh waits",
            "The refresh that # began is waiting.",
            "refresh done",
            "The refresh that # began is complete: nothing displayed before it is left.",
            "until refresh"));
  }

  @Override
  public Optional<FrameDecoder> newOwnDecoder(CodedPictures stream) {
    return Optional.of(new LabDecoder(sequence, stream, recent));
  }

  @Override
  public Optional<BlockAnalyzer> newBlockAnalyzer(CodedPictures stream) {
    return Optional.of(new LabAnalyzer(sequence, stream, recent));
  }

  @Override
  public boolean mayHavePictureHashes() {
    return true;
  }

  @Override
  public List<SyntaxUnit> syntaxOf(Picture picture, IndexedStream stream) {
    return LabListing.of(sequence, picture, stream);
  }

  @Override
  public List<SliceDerivation> listsOf(Picture picture, IndexedStream stream) {
    return LabLists.of(sequence, picture, stream);
  }

  @Override
  public boolean suitsFfmpeg(Picture picture) {
    return false;
  }
}
