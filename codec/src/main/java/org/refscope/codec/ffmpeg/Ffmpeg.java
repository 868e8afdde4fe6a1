package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.avcodec_get_name;
import static org.bytedeco.ffmpeg.global.avutil.AV_ERROR_MAX_STRING_SIZE;
import static org.bytedeco.ffmpeg.global.avutil.av_strerror;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avfilter;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swresample;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.threads.Daemons;

/** Loads FFmpeg, and holds the small conversions that its wrappers share. */
public final class Ffmpeg {
  private static boolean loaded;
  private static boolean filtersLoaded;

  private Ffmpeg() {}

  /** Hides the time that loading takes. A failure is met again, and told, where FFmpeg is used. */
  public static void loadInBackground() {
    Daemons.start("load-ffmpeg", new FutureTask<>(Ffmpeg::load, true));
  }

  /** Loads the native libraries. */
  public static synchronized void load() {
    if (!loaded) {
      NativeLibraries.load(
          List.of(avutil.class, swresample.class, avcodec.class, avformat.class, swscale.class));
      loaded = true;
    }
    FfmpegLog.follow();
  }

  /** Only play needs the filters, so they do not delay the start. */
  static synchronized void loadFilters() {
    load();
    if (!filtersLoaded) {
      NativeLibraries.load(List.of(avfilter.class));
      filtersLoaded = true;
    }
  }

  static String describe(int error) {
    byte[] text = new byte[AV_ERROR_MAX_STRING_SIZE];
    av_strerror(error, text, text.length);
    return new String(text, StandardCharsets.UTF_8).split("\0", 2)[0];
  }

  /** A view of native memory, valid for as long as its owner keeps it. */
  static ByteBuffer view(BytePointer data, long sizeBytes) {
    return data.capacity(sizeBytes).limit(sizeBytes).asByteBuffer();
  }

  static byte[] copy(@Nullable BytePointer data, long sizeBytes) {
    if (data == null || sizeBytes <= 0) {
      return new byte[0];
    }
    byte[] bytes = new byte[Math.toIntExact(sizeBytes)];
    data.get(bytes);
    return bytes;
  }

  static String codecNameOf(AVStream stream) {
    return avcodec_get_name(stream.codecpar().codec_id()).getString();
  }

  static double ratio(AVRational value) {
    return value.num() <= 0 || value.den() <= 0 ? 0 : (double) value.num() / value.den();
  }
}
