package org.refscope.codec.format.vvc;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.format.nal.NalEditor;
import org.refscope.codec.format.nal.PictureUnits;
import org.refscope.codec.format.nal.UserDataTexts;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.format.vvc.scan.Traits;
import org.refscope.codec.format.vvc.scan.VvcScanner;
import org.refscope.codec.format.vvc.scan.VvcState;
import org.refscope.codec.format.vvc.syntax.NalHeader;
import org.refscope.codec.format.vvc.syntax.NalType;
import org.refscope.codec.format.vvc.syntax.VvcListing;
import org.refscope.codec.format.vvc.syntax.VvcRecord;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.SliceDerivation;
import org.refscope.codec.model.Vocabulary;
import org.refscope.codec.support.bits.SyntaxUnit;

/** VVC, at buffer depth. */
final class VvcCodec implements Codec {
  /** The pictures that have been held against their hashes. Once is enough, for all decoders. */
  private final Set<Integer> verified = ConcurrentHashMap.newKeySet();

  @Override
  public String title() {
    return "VVC";
  }

  @Override
  public Vocabulary vocabulary() {
    return new Vocabulary(
        "POC", "", "GOP", Vocabulary.OpenGopWords.citing("clean random access picture"));
  }

  @Override
  public Depth depth() {
    return Depth.BUFFER;
  }

  @Override
  public PacketScanner newScanner(PacketSource source, PictureSink sink) {
    return new VvcScanner(source.configuration(), source.packetsAreVerbatim(), sink);
  }

  @Override
  public Optional<FrameDecoder> newFfmpegDecoder(PacketSource source, IndexedStream stream) {
    return Optional.of(
        new VvcDecoder(new FfmpegDecoder(source, stream, new VvcFeed(stream)), stream, verified));
  }

  @Override
  public Optional<String> whyNoPixels(Picture picture) {
    return VvcState.of(picture).traits().whyNoPixels();
  }

  @Override
  public Optional<Editor> newEditor(IndexedStream stream) {
    return Optional.of(new NalEditor(stream, new VvcDialect()));
  }

  @Override
  public boolean readsCodedBuffer() {
    return false;
  }

  @Override
  public boolean mayHavePictureHashes() {
    return true;
  }

  @Override
  public List<SyntaxUnit> syntaxOf(Picture picture, IndexedStream stream) {
    VvcState state = VvcState.of(picture);
    Traits traits = state.traits();
    return VvcListing.of(
        PictureUnits.placed(picture, stream, traits.lengthSize(), stream.packetsAreVerbatim()),
        traits.pps(),
        state.adaptationSets(),
        traits.nal().layerId());
  }

  @Override
  public List<SliceDerivation> listsOf(Picture picture, IndexedStream stream) {
    return VvcLists.of(picture, stream);
  }

  @Override
  public List<String> encoderTexts(Picture first, IndexedStream stream) {
    return UserDataTexts.in(
        Stream.concat(
                VvcRecord.read(stream.firstConfiguration()).parameterSets().stream(),
                VvcState.units(first, stream).stream())
            .filter(unit -> NalType.of(unit) == NalType.PREFIX_SEI)
            .map(NalHeader::body));
  }
}
