package org.refscope.app.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes the videos that are measured on, with {@code ffmpeg}, and keeps them for later runs. */
final class Inputs {
  /** The videos. Long ones repeat a short one by stream copy. */
  enum Kind {
    H264("H.264 1080p", "h264-1080p.mp4"),
    HEVC("HEVC 1080p", "hevc-1080p.mp4"),
    UHD("H.264 4K", "h264-2160p.mp4"),
    SMALL("H.264 640×360", "h264-360p.mp4"),
    TINY("H.264 320×180", "h264-180p.mp4"),
    FILM("H.264 1080p", "film.mkv"),
    HDR_FILM("HEVC 1080p in 10-bit PQ", "hdr-film.mkv"),
    FLASHES("flashes and beeps", "flashes.mp4"),
    AV1("AV1 1080p", "av1-1080p.ivf"),
    VP9("VP9 1080p", "vp9-1080p.ivf"),
    RAW_H264("H.264 1080p", "h264-1080p.264"),
    TINY_HEVC("HEVC 320×180", "hevc-180p.mp4"),
    TINY_AV1("AV1 320×180", "av1-180p.ivf"),
    TINY_VP9("VP9 320×180", "vp9-180p.ivf"),
    TINY_VP8("VP8 320×180", "vp8-180p.ivf"),
    TINY_MPEG2("MPEG-2 320×180", "mpeg2-180p.mkv"),
    TINY_MPEG4("MPEG-4 320×180", "mpeg4-180p.mp4"),
    H264_MINUTE("one minute of H.264 1080p", "h264-one-minute.mp4"),
    HEVC_HALF_MINUTE("half a minute of HEVC 1080p", "hevc-half-minute.mp4"),
    AV1_HALF_MINUTE("half a minute of AV1 1080p", "av1-half-minute.ivf"),
    VP9_HALF_MINUTE("half a minute of VP9 1080p", "vp9-half-minute.ivf"),
    TEN_MINUTES("ten minutes of H.264 1080p", "ten-minutes.mp4"),
    AV1_TEN_MINUTES("ten minutes of AV1 1080p", "av1-ten-minutes.mp4"),

    OVER_4_GB("two hours of H.264 1080p", "over-4-gb.mp4");

    private final String title;
    private final String fileName;

    Kind(String title, String fileName) {
      this.title = title;
      this.fileName = fileName;
    }
  }

  static final List<Kind> TINY_CLIPS =
      List.of(
          Kind.TINY,
          Kind.TINY_HEVC,
          Kind.TINY_AV1,
          Kind.TINY_VP9,
          Kind.TINY_VP8,
          Kind.TINY_MPEG2,
          Kind.TINY_MPEG4);

  /** A texture of three grains turns and pans; two things cross it; all has the noise of film. */
  private static final String SCENE =
      "color=gray:s=150x100:r=30,format=yuv420p,noise=c0s=70:c1s=20:c2s=20,scale=600:400,"
          + "noise=c0s=24,scale=2400:1600,noise=c0s=10,trim=end_frame=1,loop=-1:1,setpts=N/30/TB,split[far][near];"
          + "[far]rotate=0.08*sin(t/2):2112:1188,crop=1920:1080:96+90*sin(t):54+50*cos(0.7*t)[ground];"
          + "[near]crop=640:480:0:0,negate[thing];testsrc2=s=480x270:r=30[card];"
          + "[ground][thing]overlay=640+600*sin(0.6*t):300+250*sin(0.9*t)[both];"
          + "[both][card]overlay=1400-100*t:60+70*t,noise=alls=6:allf=t";

  /**
   * A flash and a beep of 0.1 s in the first half of each second. Their uneven rhythm keeps an
   * error of a whole second from looking like none.
   */
  private static final String FLASHES =
      "color=black:s=160x90:r=30,drawbox=c=white:t=fill:enable='between(mod(n,30)-3*mod(pow(floor(n/30),2),7),0,2)';"
          + "aevalsrc='between(mod(t,1)-mod(pow(floor(t),2),7)/10,0,0.1)*sin(2000*PI*t)/2':s=48000";

  private static final int CLIPS_IN_A_MINUTE = 6;

  private final Path folder;
  private final Consumer<String> news;

  Inputs(Path folder, Consumer<String> news) {
    this.folder = folder;
    this.news = news;
  }

  Video get(Kind kind) {

    return new Video(kind.title, kept(kind.fileName, file -> makerOf(kind).argument(file).run()));
  }

  /** One of the ten-second clips, repeated for that many minutes. */
  Video lasting(int minutes, Kind clip) {
    Path file =
        kept(
            minutes + "-minutes-" + clip.fileName,
            target -> repeated(clip, CLIPS_IN_A_MINUTE * minutes).argument(target).run());
    return new Video(minutes + " minutes of " + clip.title, file);
  }

  /** The H.264 clip, sent over RTP again and again for that many minutes. */
  Video capture(int minutes) {
    Path file =
        kept(
            minutes + "-minutes.pcap",
            target -> RtpCapture.write(get(Kind.RAW_H264), CLIPS_IN_A_MINUTE * minutes, target));
    return new Video("a " + minutes + "-minute capture of H.264 1080p", file);
  }

  private Path kept(String fileName, Consumer<Path> maker) {
    Path file = folder.resolve(fileName);
    if (!Files.exists(file)) {
      if (!Program.ffmpeg("").isInstalled()) {
        throw new NotMeasured("ffmpeg, which makes the inputs, is not installed; name a file");
      }
      news.accept("making " + file);
      // A run that is broken off must leave no half input for the next.
      Path unfinished = folder.resolve("unfinished-" + fileName);
      try {
        Files.createDirectories(folder);
        maker.accept(unfinished);
        Files.move(unfinished, file);
      } catch (IOException failure) {
        throw new NotMeasured(file + " cannot be written: " + failure);
      }
    }
    return file;
  }

  private Program makerOf(Kind kind) {
    return switch (kind) {
      case H264 -> scene("-c:v libx264 -b:v 6M");
      case HEVC -> scene("-c:v libx265 -b:v 6M");
      case UHD -> scaled("3840:2160,noise=alls=6:allf=t -frames:v 60 -b:v 24M");
      case SMALL -> scaled("640:360 -frames:v 60 -qp 0");
      case TINY -> scaled("320:180 -b:v 100k");
      case FILM -> film("-c:v copy");
      case HDR_FILM ->
          film(
              "-c:v libx265 -preset fast -b:v 6M -pix_fmt yuv420p10le -color_primaries bt2020 -color_trc smpte2084 -colorspace bt2020nc");
      case FLASHES ->
          Program.ffmpeg("-filter_complex " + FLASHES + " -t 630 -c:v libx264 -c:a aac");
      case AV1 -> recoded("-c:v libsvtav1 -preset 8 -b:v 6M");
      case VP9 -> recoded("-c:v libvpx-vp9 -cpu-used 4 -b:v 6M");
      case RAW_H264 -> recoded("-c copy");
      case TINY_HEVC -> tiny("libx265");
      case TINY_AV1 -> tiny("libsvtav1");
      case TINY_VP9 -> tiny("libvpx-vp9 -cpu-used 4");
      case TINY_VP8 -> tiny("libvpx");
      case TINY_MPEG2 -> tiny("mpeg2video -bf 2");
      case TINY_MPEG4 -> tiny("mpeg4 -bf 2");
      case H264_MINUTE -> repeated(Kind.H264, CLIPS_IN_A_MINUTE);
      case HEVC_HALF_MINUTE -> repeated(Kind.HEVC, CLIPS_IN_A_MINUTE / 2);
      case AV1_HALF_MINUTE -> repeated(Kind.AV1, CLIPS_IN_A_MINUTE / 2);
      case VP9_HALF_MINUTE -> repeated(Kind.VP9, CLIPS_IN_A_MINUTE / 2);
      case TEN_MINUTES -> repeated(Kind.H264, 10 * CLIPS_IN_A_MINUTE);
      case AV1_TEN_MINUTES -> repeated(Kind.AV1, 10 * CLIPS_IN_A_MINUTE);
      case OVER_4_GB -> repeated(Kind.H264, 120 * CLIPS_IN_A_MINUTE);
    };
  }

  private static Program scene(String encoder) {
    return Program.ffmpeg("-filter_complex " + SCENE + " -frames:v 300 " + encoder);
  }

  /** The H.264 clip with 5.1 sound, and two lines of subtitles that change every second. */
  private Program film(String encoder) {

    String cues = IntStream.range(0, 10).mapToObj(Inputs::cueAt).collect(Collectors.joining());
    String address =
        "data:text/plain;base64,"
            + Base64.getEncoder().encodeToString(cues.getBytes(StandardCharsets.UTF_8));
    return Program.ffmpeg("")
        .input(get(Kind.H264).file())
        .options("-f lavfi -i anoisesrc=d=10:c=pink:r=48000 -f srt -i")
        .argument(address)
        .options("-c:a ac3 -ac 6 -c:s srt -disposition:s default " + encoder);
  }

  private static String cueAt(int second) {
    return String.format(
        Locale.ROOT,
        "%1$d%n00:00:%1$02d,000 --> 00:00:%1$02d,900%nThis is subtitle number %1$d,%nand this is its second line.%n%n",
        second);
  }

  private Program scaled(String sizeAndOptions) {
    return recoded("-c:v libx264 -vf scale=" + sizeAndOptions);
  }

  private Program tiny(String encoder) {
    return Program.ffmpeg("").input(get(Kind.TINY).file()).options("-b:v 100k -c:v " + encoder);
  }

  private Program recoded(String options) {
    return Program.ffmpeg("").input(get(Kind.H264).file()).options(options);
  }

  private Program repeated(Kind clip, int times) {
    return Program.ffmpeg("-stream_loop " + (times - 1)).input(get(clip).file()).options("-c copy");
  }
}
