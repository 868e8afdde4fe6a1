package org.refscope.app.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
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
    AV1("AV1 720p", "av1-720p.ivf"),
    AV1_MINUTE("one minute of AV1 720p", "av1-one-minute.ivf"),
    VP9("VP9 720p", "vp9-720p.ivf"),
    VP9_MINUTE("one minute of VP9 720p", "vp9-one-minute.ivf"),
    TEN_MINUTES("ten minutes of H.264 1080p", "ten-minutes.mp4"),
    TWELVE_MINUTES("21,600 pictures", "twelve-minutes.mp4"),
    TWO_HOURS("216,000 pictures", "two-hours.mp4"),
    OVER_4_GB("two hours of H.264 1080p", "over-4-gb.mp4");

    private final String title;
    private final String fileName;

    Kind(String title, String fileName) {
      this.title = title;
      this.fileName = fileName;
    }
  }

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

  private final Path folder;
  private final Consumer<String> news;

  Inputs(Path folder, Consumer<String> news) {
    this.folder = folder;
    this.news = news;
  }

  Video get(Kind kind) {
    Path file = folder.resolve(kind.fileName);
    if (!Files.exists(file)) {
      Program maker = makerOf(kind);
      if (!maker.isInstalled()) {
        throw new NotMeasured("ffmpeg, which makes the inputs, is not installed; name a file");
      }
      news.accept("making " + file);
      // A run that is broken off must leave no half input for the next.
      Path unfinished = folder.resolve("unfinished-" + kind.fileName);
      try {
        Files.createDirectories(folder);
        maker.argument(unfinished).run();
        Files.move(unfinished, file);
      } catch (IOException failure) {
        throw new NotMeasured(file + " cannot be written: " + failure);
      }
    }
    return new Video(kind.title, file);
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
      case AV1 ->
          Program.ffmpeg("")
              .input(get(Kind.H264).file())
              .options("-vf scale=1280:720 -c:v libsvtav1 -preset 6 -crf 30");
      case AV1_MINUTE -> repeated(Kind.AV1, 6);
      case VP9 ->
          Program.ffmpeg("")
              .input(get(Kind.H264).file())
              .options("-vf scale=1280:720 -c:v libvpx-vp9 -cpu-used 4 -b:v 2M");
      case VP9_MINUTE -> repeated(Kind.VP9, 6);
      case TEN_MINUTES -> repeated(Kind.H264, 60);
      case TWELVE_MINUTES -> repeated(Kind.TINY, 72);
      case TWO_HOURS -> repeated(Kind.TINY, 720);
      case OVER_4_GB -> repeated(Kind.H264, 720);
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
    return Program.ffmpeg("")
        .input(get(Kind.H264).file())
        .options("-c:v libx264 -vf scale=" + sizeAndOptions);
  }

  private Program repeated(Kind clip, int times) {
    return Program.ffmpeg("-stream_loop " + (times - 1)).input(get(clip).file()).options("-c copy");
  }
}
