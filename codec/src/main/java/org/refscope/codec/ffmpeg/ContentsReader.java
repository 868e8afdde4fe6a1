package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_ATTACHED_PIC;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_AUDIO;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_get;
import static org.bytedeco.ffmpeg.global.avutil.av_get_media_type_string;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avformat.AVChapter;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVDictionaryEntry;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Chapter;
import org.refscope.codec.model.Contents;
import org.refscope.codec.model.Words;

/** Lists an open container's streams and encoder tags. */
final class ContentsReader {

  private static final int MAX_TAG_CHARACTERS = 1000;

  private ContentsReader() {}

  static Contents read(AVFormatContext context) {
    return new Contents(
        tag(context.metadata(), "encoder"),
        IntStream.range(0, Math.min(Contents.MAX_TRACKS, context.nb_streams()))
            .mapToObj(number -> entryOf(context.streams(number)))
            .toList(),
        IntStream.range(0, Math.min(Contents.MAX_CHAPTERS, context.nb_chapters()))
            .mapToObj(number -> chapterOf(context.chapters(number), number))
            .sorted(Comparator.comparingLong(Chapter::startUs))
            .toList());
  }

  private static Chapter chapterOf(AVChapter chapter, int number) {
    String title = tag(chapter.metadata(), "title");
    return new Chapter(
        Math.round((double) chapter.start() * av_q2d(chapter.time_base()) * 1e6),
        title.isEmpty() ? "Chapter " + (number + 1) : title);
  }

  private static Contents.Entry entryOf(AVStream stream) {

    return new Contents.Entry(
        stream.index(),
        kindOf(stream),
        Ffmpeg.codecNameOf(stream),
        formatOf(stream.codecpar()),
        languageOf(stream),
        tag(stream.metadata(), "encoder"),
        HdrSideData.of(stream.codecpar()));
  }

  /** FFmpeg calls an MP4 track's title its name. */
  static String titleOf(AVStream stream) {
    String title = tag(stream.metadata(), "title");
    return title.isEmpty() ? tag(stream.metadata(), "name") : title;
  }

  static String languageOf(AVStream stream) {
    String language = tag(stream.metadata(), "language");
    return language.equals("und") ? "" : language;
  }

  private static String kindOf(AVStream stream) {
    if ((stream.disposition() & AV_DISPOSITION_ATTACHED_PIC) != 0) {
      return "cover art";
    }
    BytePointer name = av_get_media_type_string(stream.codecpar().codec_type());
    return name == null ? "data" : name.getString();
  }

  private static String formatOf(AVCodecParameters stated) {
    if (stated.codec_type() != AVMEDIA_TYPE_AUDIO) {
      return stated.width() > 0 ? stated.width() + "×" + stated.height() : "";
    }
    List<String> parts = new ArrayList<>();
    if (stated.sample_rate() > 0) {
      parts.add(stated.sample_rate() + " Hz");
    }
    int channels = stated.ch_layout().nb_channels();
    if (channels > 0) {
      parts.add(Words.counted(channels, "channel"));
    }
    return String.join(", ", parts);
  }

  /** A tag is anybody's text, so it loses the characters that could steer a terminal. */
  static String tag(@Nullable AVDictionary tags, String key) {
    AVDictionaryEntry entry = tags == null ? null : av_dict_get(tags, key, null, 0);
    if (entry == null) {
      return "";
    }
    String text =
        entry.value().getString(StandardCharsets.UTF_8).replaceAll("\\p{Cc}", " ").strip();
    return text.length() > MAX_TAG_CHARACTERS ? text.substring(0, MAX_TAG_CHARACTERS) + "…" : text;
  }
}
