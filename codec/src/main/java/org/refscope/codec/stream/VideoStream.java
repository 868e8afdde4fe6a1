package org.refscope.codec.stream;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.SoundDecoder;
import org.refscope.codec.format.Formats;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.input.Input;
import org.refscope.codec.input.PacketReader;
import org.refscope.codec.input.PacketTable;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.RawFormat;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.Track;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.log.Log;
import org.refscope.codec.support.threads.Daemons;

/**
 * One video track of a local file. Opening it starts its index in the background, and returns as
 * soon as the first frame is known. Safe to use from several threads.
 */
public final class VideoStream implements IndexedStream, AutoCloseable {
  private final Path file;
  private final InputOptions options;
  private final Track track;
  private final Codec codec;
  private final Input input;
  private final StreamIndex index;
  private final PacketTable packets;
  private final PacketReader reader;
  private final Indexer indexer;

  private final boolean packetsAreVerbatim;

  private volatile @Nullable InputException refusal;

  private VideoStream(Path file, InputOptions options, Input input) {
    this.options = options;
    this.file = file;
    this.input = input;
    PacketSource description = input.description();
    track = description.track();
    codec = Formats.codecOf(description);
    index = new StreamIndex(codec.vocabulary());
    packets = new PacketTable(description.configuration());
    packetsAreVerbatim = description.packetsAreVerbatim();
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

  /** Opens the video track with that stream number. */
  public static VideoStream open(Path file, int streamNumber) {
    return open(file, InputOptions.NONE.withStream(streamNumber));
  }

  public static VideoStream open(Path file, InputOptions options) {
    Log.write(() -> "opening " + file);
    Input input = Formats.open(file, options);
    VideoStream stream = null;
    try {
      stream = new VideoStream(file, options, input);
      Daemons.start("index", stream::buildIndex);
      stream.awaitFirstFrame();
      return stream;
    } catch (RuntimeException failure) {
      if (stream != null) {
        stream.close();
      }
      input.close();
      throw failure;
    }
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
    return whyNoBlocks().isPresent() ? Depth.BUFFER : codec.depth();
  }

  /** Why this stream has less depth than its codec usually has, if that is so. */
  public Optional<String> whyNoBlocks() {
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
    return codec
        .newFfmpegDecoder(input.description(), this)
        .orElseThrow(
            () ->
                new InputException(
                    file, "FFmpeg has no decoder for the " + track.codec() + " codec"));
  }

  /** Throws {@link InputException} if pictures cannot be cut out of this codec's streams. */
  public Editor newEditor() {
    return codec
        .newEditor(this)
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

  /** A parser of blocks, if this codec has block depth. */
  public Optional<BlockAnalyzer> newBlockAnalyzer() {
    return depth() == Depth.BLOCKS ? codec.newBlockAnalyzer(this) : Optional.empty();
  }

  /** The file's sound, from the moment of a frame on. */
  public SoundDecoder openSound(int frame) {
    int stamped = frame;
    while (stamped > 0 && indexer.stampOf(index.packetOfFrame(stamped)) == Packet.UNKNOWN_TIME) {
      stamped--;
    }
    long ticks = indexer.stampOf(index.packetOfFrame(stamped));
    double stampSeconds = ticks == Packet.UNKNOWN_TIME ? 0 : (double) ticks * track.tickSeconds();
    return new SoundDecoder(
        file,
        options,
        Formats.HINTS,
        index.packetOfFrame(frame),
        stampSeconds + (double) (index.timeUs(frame) - index.timeUs(stamped)) / 1e6);
  }

  /**
   * Reads a picture's units and the headers in force; none if this codec's headers are not read.
   */
  public List<SyntaxUnit> syntaxOf(Picture picture) {
    return codec.syntaxOf(picture, this);
  }

  /** Whether an edit list decides the order of the frames. */
  public boolean isRearranged() {
    return input.isRearranged();
  }

  /** Whether our own decoder compares pictures with hashes, where the stream has them. */
  public boolean mayHavePictureHashes() {
    return codec.mayHavePictureHashes();
  }

  @Override
  public Packet.Header packetHeader(int number) {
    return packets.header(number);
  }

  /** False for a hidden picture whose samples its decoder keeps to itself. */
  public boolean givesFrameOf(Picture picture) {
    return codec.givesFrameOf(picture);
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
    return reader.read(number);
  }

  @Override
  public void report(Problem problem) {
    index.addProblem(problem);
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

  /** Headers cannot tell that a stream was cut inside its last picture; its blocks can. */
  private void checkLastPicture() {
    if (index.pictureCount() > 0 && !indexer.isCancelled()) {
      newBlockAnalyzer().ifPresent(analyzer -> analyzer.check(index.pictureCount() - 1));
    }
  }

  private void awaitFirstFrame() {
    if (index.awaitFrame(0)) {
      return;
    }
    InputException known = refusal;
    if (known == null
        && options.init() == null
        && packets.size() == 0
        && track.container().equals("mov")
        && index.problems().isEmpty()) {
      throw new InputException(
          file,
          "it describes a video track, but holds no pictures; if it is an initialisation segment, open a media segment and name this file with --init");
    }
    String cause =
        index.problems().stream().findFirst().map(problem -> ": " + problem.message()).orElse("");
    String mismatch =
        options.init() == null ? "" : "; the initialisation segment may belong to another stream";
    throw known != null
        ? known
        : new InputException(
            file, "it holds no " + track.codec() + " picture that can be shown" + cause + mismatch);
  }
}
