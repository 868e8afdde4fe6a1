package org.refscope.codec.format.h264;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.format.h264.decode.H264Analyzer;
import org.refscope.codec.format.h264.decode.H264Decoder;
import org.refscope.codec.format.h264.decode.H264Lists;
import org.refscope.codec.format.h264.scan.H264Scanner;
import org.refscope.codec.format.h264.scan.H264State;
import org.refscope.codec.format.h264.scan.LayerScanner;
import org.refscope.codec.format.h264.scan.OldX264;
import org.refscope.codec.format.h264.svc.decode.SvcAnalyzer;
import org.refscope.codec.format.h264.svc.decode.SvcDecoder;
import org.refscope.codec.format.h264.syntax.AvcRecord;
import org.refscope.codec.format.h264.syntax.H264Listing;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.format.h264.syntax.Pps;
import org.refscope.codec.format.nal.NalEditor;
import org.refscope.codec.format.nal.PictureUnits;
import org.refscope.codec.format.nal.UserDataTexts;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.SliceDerivation;
import org.refscope.codec.model.Vocabulary;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.SyntaxUnit;

/** H.264, at block depth: its base layer, or one of the SVC layers above it. */
final class H264Codec implements Codec {
  private final Layering.Layer layer;

  H264Codec(Layering.Layer layer) {
    this.layer = layer;
  }

  @Override
  public Optional<Codec> atLayer(Layering.Layer chosen) {
    return Optional.of(new H264Codec(chosen));
  }

  @Override
  public String title() {
    return "H.264";
  }

  @Override
  public Depth depth() {
    return Depth.BLOCKS;
  }

  @Override
  public Vocabulary vocabulary() {
    return new Vocabulary(
        "POC", "frame_num", "GOP", Vocabulary.OpenGopWords.citing("open GOP, recovery point"));
  }

  @Override
  public Optional<String> whyNoBlocks(Picture first) {
    return H264State.of(first)
        .blockFault()
        .map(
            fault -> "This stream's encoder has a fault that only FFmpeg imitates: " + fault + ".");
  }

  @Override
  public PacketScanner newScanner(PacketSource source, PictureSink sink) {
    return layer.id() > 0
        ? new LayerScanner(source, layer, sink)
        : new H264Scanner(source.configuration(), source.packetsAreVerbatim(), sink);
  }

  @Override
  public Optional<FrameDecoder> newFfmpegDecoder(PacketSource source, IndexedStream stream) {
    return Optional.of(new FfmpegDecoder(source, stream, new BaseLayerFeed(stream)));
  }

  @Override
  public Optional<Editor> newEditor(IndexedStream stream) {
    return Optional.of(new NalEditor(stream, new H264Dialect()));
  }

  @Override
  public Optional<FrameDecoder> newOwnDecoder(CodedPictures stream) {
    return Optional.of(layer.id() > 0 ? new SvcDecoder(stream) : new H264Decoder(stream));
  }

  @Override
  public Optional<BlockAnalyzer> newBlockAnalyzer(CodedPictures stream) {
    return Optional.of(layer.id() > 0 ? new SvcAnalyzer(stream) : new H264Analyzer(stream));
  }

  @Override
  public List<SyntaxUnit> syntaxOf(Picture picture, IndexedStream stream) {
    H264State state = H264State.of(picture);
    return H264Listing.of(
        PictureUnits.placed(picture, stream, state.lengthSize(), stream.packetsAreVerbatim()),
        state.parameterSets(),
        layer.id());
  }

  @Override
  public List<SliceDerivation> listsOf(Picture picture, IndexedStream stream) {
    return H264Lists.of(picture, stream);
  }

  @Override
  public List<String> encoderTexts(Picture first, IndexedStream stream) {
    return UserDataTexts.in(
        Stream.concat(
                AvcRecord.read(stream.firstConfiguration()).parameterSets().stream(),
                H264State.units(first, stream).stream())
            .filter(unit -> NalType.of(unit) == NalType.SEI)
            .map(NalUnit::payload));
  }

  @Override
  public boolean suitsFfmpeg(Picture picture) {
    return !H264State.of(picture).needsOwnDecoder();
  }

  /** Gives FFmpeg exactly one picture a packet, whatever the container made of it. */
  private static final class BaseLayerFeed implements FfmpegDecoder.Feed {
    private final CodedPictures stream;
    private List<Pps> sent = List.of();

    BaseLayerFeed(CodedPictures stream) {
      this.stream = stream;
    }

    @Override
    public boolean sendsParameterSets() {
      return true;
    }

    @Override
    public Packet packetFor(Picture picture, boolean first) {
      ByteArrayOutputStream out = new ByteArrayOutputStream(picture.location().sizeBytes() + 64);
      List<Pps> needed = H264State.of(picture).parameterSets();
      if (first || !needed.equals(sent)) {
        needed.get(0).sps.unit.writeWithStartCode(out);
        needed.forEach(pps -> pps.unit.writeWithStartCode(out));
        sent = needed;
      }
      // FFmpeg must hear of the encoder wherever it starts, not only at the first picture.
      OldX264 encoder = H264State.of(picture).encoder();
      if (first && encoder != null) {
        encoder.message().writeWithStartCode(out);
      }
      for (NalUnit unit : H264State.units(picture, stream)) {
        if (NalType.of(unit) <= NalType.SEI) {
          unit.writeWithStartCode(out);
        }
      }
      return Packet.of(out.toByteArray(), Packet.SideData.NONE);
    }

    @Override
    public FrameFormat formatOf(Picture picture, FrameFormat reported) {
      FrameFormat own = H264State.of(picture).sps().format;
      boolean fits =
          own.codedWidth() == reported.codedWidth()
              && own.codedHeight() == reported.codedHeight()
              && own.maxBits() == reported.maxBits()
              && (own.chroma() == reported.chroma() || own.chroma() == Chroma.MONOCHROME);
      return fits ? own : reported;
    }
  }
}
