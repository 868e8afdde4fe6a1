package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_ALL;
import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_DEFAULT;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avformat.AVIO_FLAG_READ;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_ATTACHED_PIC;
import static org.bytedeco.ffmpeg.global.avformat.av_find_program_from_stream;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_find_stream_info;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avformat.avio_close;
import static org.bytedeco.ffmpeg.global.avformat.avio_feof;
import static org.bytedeco.ffmpeg.global.avformat.avio_open;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EAGAIN;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_free;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set_int;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVProgram;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Limits;
import org.refscope.codec.model.RawFormat;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.MissingOptionException;

/**
 * One local file, opened by FFmpeg's demuxer. The demuxer gets the open file and may use no
 * protocol, so nothing in the file can make it open another file or an address.
 */
final class Container implements AutoCloseable {
  /** How often in a row a demuxer may ask to be called again before that counts as an error. */
  private static final int MAX_RETRIES = 1000;

  private static final Set<String> LISTS_ITS_TRACKS = Set.of("mov", "matroska");

  private final Path file;
  private final DemuxerHints hints;
  private final Map<Integer, Appearance> statedColours = new HashMap<>();
  private final Map<Integer, Integer> statedTags = new HashMap<>();
  private AVIOContext io = new AVIOContext(null);
  private @Nullable JoinedFiles joined;
  private @Nullable CallbackIo callbacks;
  private @Nullable RawFormat rawFormat;
  private AVFormatContext context = new AVFormatContext(null);

  Container(Path file, InputOptions options, boolean honourEditList, DemuxerHints hints) {
    this.file = file;
    this.hints = hints;
    boolean isSegment = Segments.isMedia(FileHead.of(file, Segments.HEAD_BYTES));
    Ffmpeg.load();
    try {
      Optional<ByteSource> transportStream = hints.openTransportStream();
      if (transportStream.isPresent()) {
        readFrom(transportStream.get());
      } else if (isSegment) {
        joinTo(options.init());
      } else {
        openFile();
      }
      open(
          transportStream.isPresent()
              ? FileFormat.transportStream()
              : FileFormat.of(file, io, options, hints),
          honourEditList);
    } catch (RuntimeException refused) {
      close();
      throw refused;
    }
  }

  AVFormatContext context() {
    return context;
  }

  /** The demuxer's first name, such as "mov" or "mpegts". */
  String formatName() {
    return FileFormat.nameOf(context.iformat());
  }

  Optional<RawFormat> rawFormat() {
    return Optional.ofNullable(rawFormat);
  }

  /** One of FFmpeg's positions, counted without the initialisation segment. */
  long positionInFile(long positionBytes) {
    return joined == null || positionBytes < 0 ? positionBytes : positionBytes - joined.initBytes();
  }

  /** The container's own word on a stream's colours and sample shape. */
  Appearance statedAppearance(AVStream stream) {
    Appearance colours = statedColours.getOrDefault(stream.index(), Appearance.UNSPECIFIED);
    return new Appearance(
        colours.primaries(),
        colours.transfer(),
        colours.matrix(),
        colours.range(),
        Ffmpeg.ratio(stream.sample_aspect_ratio()));
  }

  /** The container's own tag for a stream's codec, or 0. */
  int statedTag(AVStream stream) {
    return statedTags.getOrDefault(stream.index(), 0);
  }

  boolean hasFormatFlag(int flag) {
    return (context.iformat().flags() & flag) != 0;
  }

  /** The numbers of the streams of one media type; cover art is no video. */
  List<Integer> streams(int mediaType) {
    return IntStream.range(0, context.nb_streams())
        .filter(i -> context.streams(i).codecpar().codec_type() == mediaType)
        .filter(i -> (context.streams(i).disposition() & AV_DISPOSITION_ATTACHED_PIC) == 0)
        .boxed()
        .toList();
  }

  /** Whether a stream goes with a video. Only a transport stream's programmes can say otherwise. */
  boolean isInProgrammeOf(int videoStream, int otherStream) {
    List<AVProgram> programmes =
        IntStream.range(0, context.nb_programs())
            .mapToObj(context::programs)
            .filter(programme -> holds(programme, videoStream))
            .toList();
    return programmes.stream().anyMatch(programme -> holds(programme, otherStream))
        || programmes.isEmpty()
        || av_find_program_from_stream(context, null, otherStream) == null;
  }

  private static boolean holds(AVProgram programme, int stream) {
    return IntStream.range(0, programme.nb_stream_indexes())
        .anyMatch(i -> programme.stream_index().get(i) == stream);
  }

  /** Whether the whole file has been read; some demuxers report that as an error. */
  boolean isAtEnd() {
    return avio_feof(io) != 0;
  }

  /** Makes the demuxer pass over all streams but one. */
  void select(int stream) {
    for (int i = 0; i < context.nb_streams(); i++) {
      context.streams(i).discard(i == stream ? AVDISCARD_DEFAULT : AVDISCARD_ALL);
    }
  }

  /** Reads the next packet of a stream into {@code packet}; returns FFmpeg's status. */
  int read(int stream, AVPacket packet) {
    return read(number -> number == stream, packet);
  }

  int read(IntPredicate streams, AVPacket packet) {
    if (context.isNull()) {
      throw new CancellationException();
    }
    int retries = 0;
    while (true) {
      av_packet_unref(packet);
      int status = av_read_frame(context, packet);
      boolean again = status == AVERROR_EAGAIN() && retries++ < MAX_RETRIES;
      if (!again && (status < 0 || streams.test(packet.stream_index()))) {
        return status;
      }
    }
  }

  @Override
  public void close() {
    if (!context.isNull()) {
      avformat_close_input(context);
      context.setNull();
    }
    if (callbacks != null) {
      callbacks.close();
    } else if (!io.isNull()) {
      avio_close(io);
      io.setNull();
    }
  }

  private void joinTo(@Nullable Path init) {
    if (init == null) {
      throw new MissingOptionException(file, MissingOptionException.Missing.INIT_SEGMENT);
    }
    joined = new JoinedFiles(init, file);
    readFrom(joined);
  }

  private void readFrom(ByteSource source) {
    callbacks = new CallbackIo(source);
    io = callbacks.io();
  }

  private void openFile() {
    try (BytePointer url =
        new BytePointer("file:" + file.toAbsolutePath(), StandardCharsets.UTF_8)) {
      int status = avio_open(io, url, AVIO_FLAG_READ);
      if (status < 0) {
        throw new InputException(file, "it cannot be opened: " + Ffmpeg.describe(status));
      }
    }
  }

  private void open(FileFormat format, boolean honourEditList) {
    AVDictionary options = new AVDictionary(null);
    rawFormat = format.raw();
    if (rawFormat != null) {
      av_dict_set(options, "video_size", rawFormat.width() + "x" + rawFormat.height(), 0);
      av_dict_set(options, "pixel_format", rawFormat.pixelFormat(), 0);
    }
    av_dict_set(options, "protocol_whitelist", "none", 0);
    av_dict_set(options, "ignore_editlist", honourEditList ? "0" : "1", 0);
    context = avformat_alloc_context();
    context.pb(io);
    int status = avformat_open_input(context, FileFormat.hintFor(file), format.demuxer(), options);
    av_dict_free(options);
    if (status < 0) {
      // A failed call has freed the context.
      context.setNull();
      throw new InputException(
          file,
          joined == null
              ? format.whyUnopened()
              : "it is damaged, or does not belong to that initialisation segment");
    }
    // Probing makes up tags, and fills in the first pictures' colours, which later ones need not
    // share.
    for (int i = 0; i < context.nb_streams(); i++) {
      statedColours.put(i, coloursOf(context.streams(i).codecpar()));
      statedTags.put(i, context.streams(i).codecpar().codec_tag());
    }
    if (needsProbing()) {
      findStreamInfo();
    }
  }

  private static Appearance coloursOf(AVCodecParameters stated) {
    // 0 is reserved for primaries and transfer. A writer that leaves it there has stated nothing.
    boolean blank = stated.color_primaries() == 0 && stated.color_trc() == 0;
    return new Appearance(
        stated.color_primaries() == 0 ? Appearance.NOT_STATED : stated.color_primaries(),
        stated.color_trc() == 0 ? Appearance.NOT_STATED : stated.color_trc(),
        blank && stated.color_space() == 0 ? Appearance.NOT_STATED : stated.color_space(),
        ColourNames.rangeOf(stated.color_range()),
        0);
  }

  /** This decodes a few frames, and so needs the decoders' limit on their size. */
  private void findStreamInfo() {
    int count = context.nb_streams();
    List<Area> stated =
        IntStream.range(0, count)
            .mapToObj(i -> context.streams(i).codecpar())
            .map(known -> new Area(0, 0, known.width(), known.height()))
            .toList();
    try (PointerPointer<AVDictionary> options = new PointerPointer<>(Math.max(1, count))) {
      for (int i = 0; i < count; i++) {
        AVDictionary limit = new AVDictionary(null);
        av_dict_set_int(limit, "max_pixels", Limits.MAX_FRAME_SAMPLES, 0);
        options.put(i, limit);
      }
      // A failure here leaves some streams unknown; those that matter are checked when used.
      avformat_find_stream_info(context, options);
      for (int i = 0; i < count; i++) {
        av_dict_free(new AVDictionary(options.get(i)));
        // A size past the limit has been wiped, but the refusal is to name it.
        if (context.streams(i).codecpar().width() == 0) {
          context.streams(i).codecpar().width(stated.get(i).width()).height(stated.get(i).height());
        }
      }
    }
  }

  /** Decoding a few pictures delays the first, and is of no use if all tracks are known without. */
  private boolean needsProbing() {
    List<String> codecs =
        streams(AVMEDIA_TYPE_VIDEO).stream()
            .map(i -> Ffmpeg.codecNameOf(context.streams(i)))
            .toList();
    boolean raw = codecs.equals(List.of(formatName()));
    return !(raw || LISTS_ITS_TRACKS.contains(formatName()))
        || codecs.isEmpty()
        || !codecs.stream().allMatch(hints::describesItself);
  }
}
