package org.refscope.codec.stream;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.Formats;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.format.spi.MappedInput;
import org.refscope.codec.format.spi.Reading;
import org.refscope.codec.input.Input;
import org.refscope.codec.input.PacketReader;
import org.refscope.codec.input.PacketTable;
import org.refscope.codec.input.capture.CapturedTrack;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.Contents;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.RawFormat;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.SliceDerivation;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Track;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.threads.Daemons;

/**
 * One video track of a local file. Opening it starts its index in the background, and returns as
 * soon as the first frame is known. Safe to use from several threads.
 */
public final class VideoStream implements IndexedStream, AutoCloseable {
  private final Path file;
  private final InputOptions options;
  private final Track track;
  private final Contents contents;
  private final Codec codec;
  private final Input input;
  private final StreamIndex index;
  private final PacketTable packets;
  private final PacketReader reader;
  private final Indexer indexer;

  private final boolean packetsAreVerbatim;
  private final boolean listsOnlyKeyFrames;
  private final @Nullable Problem fallback;

  private volatile @Nullable InputException refusal;

  /** {@code fallback} is why FFmpeg alone is to read a codec of ours, if that is so. */
  VideoStream(Path file, InputOptions options, Input input, @Nullable Problem fallback) {
    this.options = options;
    this.fallback = fallback;
    this.file = file;
    this.input = input;
    PacketSource description = input.description();
    track = input.track();
    contents = input.contents();
    Codec usual = Formats.codecOf(description);
    codec = fallback == null ? LayerChoice.apply(usual, file, options) : Formats.playbackOf(usual);
    index = new StreamIndex(codec.vocabulary());
    packets = new PacketTable(description.configuration());
    packetsAreVerbatim = description.packetsAreVerbatim();
    listsOnlyKeyFrames = description.listsOnlyKeyFrames();
    reader = new PacketReader(file, packets, packetsAreVerbatim, input::openPackets);
    indexer = new Indexer(index, packets, input);
  }

  /** Opens the first video track; throws {@link InputException} if there is nothing to show. */
  public static VideoStream open(Path file) {
    return open(file, InputOptions.NONE);
  }

  /** Opens the first video track, and waits for its whole index. */
  public static VideoStream openIndexed(Path file) {
    return openIndexed(file, InputOptions.NONE);
  }

  public static VideoStream openIndexed(Path file, InputOptions options) {
    VideoStream stream = open(file, options);
    try {
      stream.index.awaitComplete();
      return stream;
    } catch (CancellationException interrupted) {
      stream.close();
      throw interrupted;
    }
  }

  public static VideoStream open(Path file, InputOptions options) {
    return open(file, options, Reading.HEADERS);
  }

  public static VideoStream open(Path file, InputOptions options, Reading reading) {
    return Opener.open(file, options, reading);
  }

  @Override
  public Path file() {
    return file;
  }

  /** What the file was opened with. */
  public InputOptions options() {
    return options;
  }

  /** The shape of the frames, if the file is read as raw samples. */
  public Optional<RawFormat> rawFormat() {
    return input.rawFormat();
  }

  /** The codecs whose buffer is modelled, such as "H.264, HEVC and the lab codec". */
  public static String modelledCodecs() {
    return Formats.listed();
  }

  /** The codec's name on a label, such as "H.264". */
  public String codecTitle() {
    return codec.title();
  }

  @Override
  public Track track() {
    return track;
  }

  @Override
  public Depth depth() {
    return fallback == null && whyNoBlocks().isPresent() ? Depth.BUFFER : codec.depth();
  }

  /** Why this stream has less depth than its codec usually has, if that is so. */
  public Optional<String> whyNoBlocks() {
    if (fallback != null) {
      return Optional.of(
          "Refscope cannot follow this stream's headers: " + fallback.message() + ".");
    }
    return index.pictureCount() == 0 ? Optional.empty() : codec.whyNoBlocks(index.picture(0));
  }

  public StreamIndex index() {
    return index;
  }

  @Override
  public int pictureCount() {
    return index.pictureCount();
  }

  @Override
  public SequenceInfo sequence() {
    return requireNonNull(indexer.sequenceInfo());
  }

  @Override
  public double framesPerSecond() {
    return indexer.framesPerSecond();
  }

  /** Whether frame times come from the file; if not, they assume 25 frames a second. */
  public boolean hasTiming() {
    return track.tickSeconds() > 0 || framesPerSecond() > 0;
  }

  public synchronized FrameDecoder newFfmpegDecoder() {
    if (indexer.isCancelled()) {
      throw new CancellationException();
    }
    if (options.choosesLayer()) {
      throw new InputException(
          file, "FFmpeg decodes only the base layer, not layer " + options.layer().label());
    }
    return codec
        .newFfmpegDecoder(input.description(), this)
        .orElseThrow(
            () ->
                new InputException(
                    file, "FFmpeg has no decoder for the " + track.codec() + " codec"));
  }

  /** A new writer of this stream, if its codec has one. */
  public Optional<Editor> editor() {
    return codec.newEditor(this);
  }

  /** Throws {@link InputException} if pictures cannot be cut out of this codec's streams. */
  public Editor newEditor() {
    return editor()
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    "a loss is simulated for " + Formats.listed() + "; this is " + track.codec()));
  }

  /** Our own decoder, if there is one for this codec. */
  public Optional<FrameDecoder> newOwnDecoder() {
    return depth() == Depth.BLOCKS ? codec.newOwnDecoder(this) : Optional.empty();
  }

  /** A parser of blocks. Some codecs have one at buffer depth, though it makes no samples. */
  public Optional<BlockAnalyzer> newBlockAnalyzer() {
    return whyNoBlocks().isEmpty() ? codec.newBlockAnalyzer(this) : Optional.empty();
  }

  /** Why the output is the only stage of decoding that can be shown, if it is. */
  public Optional<String> whyNoStages() {
    return depth() == Depth.BLOCKS
        ? Optional.empty()
        : Optional.of(
            "FFmpeg decodes this "
                + codecTitle()
                + " stream, and gives neither prediction nor residual.");
  }

  public Companions companions() {
    return new Companions(this, input.ownHints().orElse(Formats.HINTS), indexer);
  }

  /**
   * Reads a picture's units and the headers in force; none if this codec's headers are not read.
   */
  public List<SyntaxUnit> syntaxOf(Picture picture) {
    return codec.syntaxOf(picture, this);
  }

  /** Reads a picture's slice headers again, and derives their lists; none if it has no lists. */
  public List<SliceDerivation> listsOf(Picture picture) {
    return picture.buffer() instanceof MarkingStep ? codec.listsOf(picture, this) : List.of();
  }

  /** The file's streams and encoder tags. */
  public Contents contents() {
    return contents;
  }

  /** The texts that the encoder has put before the first picture, such as x264's settings. */
  public List<String> encoderTexts() {
    return codec.encoderTexts(index.picture(0), this);
  }

  /** Whether {@link InputOptions#layer} can choose among this codec's layers. */
  public boolean offersLayers() {
    return codec.atLayer(Layering.Layer.BASE).isPresent();
  }

  /** Whether an edit list decides the order of the frames. */
  public boolean isRearranged() {
    return input.isRearranged();
  }

  /** Why no decoder can give this picture, if its headers show that. */
  public Optional<String> whyNoPixels(Picture picture) {
    return codec.whyNoPixels(picture);
  }

  public boolean readsCodedBuffer() {
    return codec.readsCodedBuffer();
  }

  /** Whether our own decoder compares pictures with hashes, where the stream has them. */
  public boolean mayHavePictureHashes() {
    return codec.mayHavePictureHashes();
  }

  /** Whether the container's index calls every packet a key frame. */
  public boolean listsOnlyKeyFrames() {
    return listsOnlyKeyFrames;
  }

  @Override
  public Packet.Header packetHeader(int number) {
    return packets.header(number);
  }

  /** Whether FFmpeg gives this picture as the standard does. */
  public boolean suitsFfmpeg(Picture picture) {
    return codec.suitsFfmpeg(picture);
  }

  @Override
  public @Nullable Picture find(int number) {
    return index.awaitPicture(number) ? index.picture(number) : null;
  }

  @Override
  public Packet packet(int number) {
    return input instanceof MappedInput mapped
        ? mapped.read(packets.header(number))
        : reader.read(number);
  }

  /** The packets behind the track, if the file is a capture. */
  public Optional<CapturedTrack> capture() {
    return input instanceof CapturedTrack capture ? Optional.of(capture) : Optional.empty();
  }

  /** Those packets beside their pictures, once the index is complete. */
  public Optional<CapturedPackets> capturedPackets() {
    return indexer.capturedPackets();
  }

  /** The file, if its format has stored maps and counts its reads. */
  public Optional<MappedInput> mappedInput() {
    return input instanceof MappedInput mapped ? Optional.of(mapped) : Optional.empty();
  }

  /** Whether the index trusts the file's stored maps, where it has any. */
  public boolean followsMaps() {
    return input instanceof MappedInput mapped && mapped.reading().byMaps();
  }

  @Override
  public void report(Problem problem) {
    index.addProblem(problem);
  }

  /** Our own parser names the place, and tells damage from a reference that is only missing. */
  @Override
  public void reportConcealed(Picture picture) {
    Optional<BlockAnalyzer> parser = newBlockAnalyzer();
    if (depth() == Depth.BLOCKS || index.problemsOf(picture.number()).isEmpty()) {
      parser.ifPresent(analyzer -> analyzer.check(picture.number()));
    }
    if (depth() != Depth.BLOCKS && index.problemsOf(picture.number()).isEmpty()) {
      IndexedStream.super.reportConcealed(picture);
    }
  }

  @Override
  public synchronized void close() {
    indexer.cancel();
    reader.close();
    input.close();
  }

  @Override
  public boolean packetsAreVerbatim() {
    return packetsAreVerbatim;
  }

  @Override
  public byte[] firstConfiguration() {
    return packets.firstConfiguration();
  }

  @Override
  public Packet.SideData sideDataAt(int packet) {
    return packets.sideDataAt(packet);
  }

  private void buildIndex() {
    try {
      indexer.run(codec);
      checkLastPicture();
    } catch (CancellationException closed) {
      indexer.cancel();
    } catch (RuntimeException | OutOfMemoryError failure) {
      refusal = failure instanceof InputException known ? known : null;
      report(
          new Problem(
              index.pictureCount(),
              Packet.UNKNOWN_POSITION,
              Rule.DAMAGED_FILE,
              "indexing stopped here: " + failure.getMessage()));
    } finally {
      index.markComplete();
    }
  }

  /**
   * Headers cannot tell that a stream was cut inside its last picture; its blocks can. A codec with
   * slots states the size of each frame, and could parse the last only after all of its GOP.
   */
  private void checkLastPicture() {
    if (index.pictureCount() > 0
        && depth() == Depth.BLOCKS
        && !indexer.isCancelled()
        && !(index.picture(0).buffer() instanceof SlotStep)) {
      newBlockAnalyzer().ifPresent(analyzer -> analyzer.check(index.pictureCount() - 1));
    }
  }

  /** Starts the index, and waits for the first frame. With none, only the input stays open. */
  boolean start() {
    boolean hasFrame = false;
    try {
      Optional.ofNullable(fallback).ifPresent(this::report);
      Daemons.start("index", this::buildIndex);
      hasFrame = index.awaitFrame(0);
      return hasFrame;
    } finally {
      if (!hasFrame) {
        indexer.cancel();
        reader.close();
      }
    }
  }

  /** Why indexing refused the file, if it did. */
  Optional<InputException> refusal() {
    return Optional.ofNullable(refusal);
  }

  int packetCount() {
    return packets.size();
  }

  /** Whether a scanner of ours reads it, and FFmpeg could do so instead. */
  boolean canFallBack() {
    return codec.depth() != Depth.PLAYBACK
        && !options.choosesLayer()
        && Formats.mayNeedFfmpeg(file.toString());
  }
}
