package org.refscope.codec.format.hevc;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.format.dpb.Needs;
import org.refscope.codec.format.dpb.SequenceStart;
import org.refscope.codec.format.hevc.decode.HevcAnalyzer;
import org.refscope.codec.format.hevc.decode.HevcDecoder;
import org.refscope.codec.format.hevc.decode.HevcLists;
import org.refscope.codec.format.hevc.scan.HevcScanner;
import org.refscope.codec.format.hevc.scan.HevcState;
import org.refscope.codec.format.hevc.scan.Traits;
import org.refscope.codec.format.hevc.syntax.HevcListing;
import org.refscope.codec.format.hevc.syntax.HvcRecord;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.format.hevc.syntax.Pps;
import org.refscope.codec.format.nal.NalEditor;
import org.refscope.codec.format.nal.PictureUnits;
import org.refscope.codec.format.nal.UserDataTexts;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.SliceDerivation;
import org.refscope.codec.model.Vocabulary;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.SyntaxUnit;

/** HEVC, at block depth. */
final class HevcCodec implements Codec {
  @Override
  public String title() {
    return "HEVC";
  }

  @Override
  public Vocabulary vocabulary() {
    return new Vocabulary(
        "POC", "", "GOP", Vocabulary.OpenGopWords.citing("clean random access picture"));
  }

  @Override
  public Depth depth() {
    return Depth.BLOCKS;
  }

  @Override
  public Optional<String> whyNoBlocks(Picture first) {
    return HevcState.of(first)
        .firstPps()
        .unsupportedTool()
        .map(tool -> "This stream uses " + tool + ", which Refscope's own decoder lacks.");
  }

  @Override
  public PacketScanner newScanner(PacketSource source, PictureSink sink) {
    return new HevcScanner(source.configuration(), source.packetsAreVerbatim(), sink);
  }

  @Override
  public Optional<FrameDecoder> newFfmpegDecoder(PacketSource source, IndexedStream stream) {
    return Optional.of(new FfmpegDecoder(source, stream, new BaseLayerFeed(stream)));
  }

  @Override
  public Optional<Editor> newEditor(IndexedStream stream) {
    return Optional.of(new NalEditor(stream, new HevcDialect()));
  }

  @Override
  public Optional<FrameDecoder> newOwnDecoder(CodedPictures stream) {
    return Optional.of(new HevcDecoder(stream));
  }

  @Override
  public Optional<BlockAnalyzer> newBlockAnalyzer(CodedPictures stream) {
    return Optional.of(new HevcAnalyzer(stream));
  }

  @Override
  public boolean mayHavePictureHashes() {
    return true;
  }

  @Override
  public List<SyntaxUnit> syntaxOf(Picture picture, IndexedStream stream) {
    Traits traits = HevcState.of(picture).traits();
    return HevcListing.of(
        PictureUnits.placed(picture, stream, traits.lengthSize(), stream.packetsAreVerbatim()),
        traits.parameterSets());
  }

  @Override
  public List<SliceDerivation> listsOf(Picture picture, IndexedStream stream) {
    return HevcLists.of(picture, stream);
  }

  @Override
  public List<String> encoderTexts(Picture first, IndexedStream stream) {
    return UserDataTexts.in(
        Stream.concat(
                HvcRecord.read(stream.firstConfiguration()).parameterSets().stream(),
                HevcState.units(first, stream).stream())
            .filter(unit -> NalType.of(unit) == NalType.PREFIX_SEI)
            .map(HevcCodec::afterHeader));
  }

  /** Unlike a parser, this accepts any header. */
  private static BitReader afterHeader(NalUnit unit) {
    BitReader bits = unit.payload();
    bits.skip(Byte.SIZE);
    return bits;
  }

  @Override
  public boolean suitsFfmpeg(Picture picture) {
    Traits traits = HevcState.of(picture).traits();
    boolean withheld = traits.skipped() || !traits.output();
    return whyNoBlocks(picture).isPresent() || !(withheld || traits.needsOwnDecoder());
  }

  /** Gives FFmpeg the base layer of exactly one picture a packet. */
  private static final class BaseLayerFeed implements FfmpegDecoder.Feed {
    private final CodedPictures stream;
    private List<Pps> sent = List.of();
    private int lastAnchor = Needs.NONE;
    private boolean startedAtCra;

    BaseLayerFeed(CodedPictures stream) {
      this.stream = stream;
    }

    /**
     * FFmpeg is told of no end of sequence, and must discard no frame that it still owes. It would
     * also miscount the order of a CRA picture whose anchor was left out, and after a start at a
     * CRA picture it can keep the references that it has made up past the next IDR picture.
     */
    @Override
    public boolean startsAfresh(Picture picture) {
      HevcState state = HevcState.of(picture);
      int type = state.traits().nal().type();
      if (NalType.isIdr(type) || NalType.isBla(type)) {
        return state.traits().noOutputOfPriorPics() || startedAtCra;
      }
      return state.traits().start() != SequenceStart.NONE
          || (type == NalType.CRA && state.otherNeeds().previousAnchor() != lastAnchor);
    }

    @Override
    public boolean sendsParameterSets() {
      return true;
    }

    @Override
    public Packet packetFor(Picture picture, boolean first) {
      ByteArrayOutputStream out = new ByteArrayOutputStream(picture.location().sizeBytes() + 64);
      HevcState state = HevcState.of(picture);
      if (first) {
        startedAtCra = state.traits().nal().type() == NalType.CRA;
      }
      if (first || !state.traits().parameterSets().equals(sent)) {
        sent = state.traits().parameterSets();
        Optional.ofNullable(state.firstPps().vps)
            .ifPresent(vps -> vps.unit().writeWithStartCode(out));
        state.firstPps().sps.unit.writeWithStartCode(out);
        sent.forEach(pps -> pps.unit.writeWithStartCode(out));
      }
      HevcState.units(picture, stream).stream()
          .filter(unit -> NalType.isSlice(NalType.of(unit)))
          .forEach(unit -> unit.writeWithStartCode(out));
      lastAnchor = state.traits().nal().anchorsOrderCount() ? picture.number() : lastAnchor;
      return Packet.of(out.toByteArray(), Packet.SideData.NONE);
    }

    @Override
    public FrameFormat formatOf(Picture picture, FrameFormat reported) {
      FrameFormat own = HevcState.of(picture).firstPps().sps.format;
      return own.hasSameLayout(reported) ? own : reported;
    }
  }
}
