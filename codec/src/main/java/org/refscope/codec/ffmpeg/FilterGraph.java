package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avfilter.AV_BUFFERSRC_FLAG_KEEP_REF;
import static org.bytedeco.ffmpeg.global.avfilter.av_buffersink_get_frame;
import static org.bytedeco.ffmpeg.global.avfilter.av_buffersrc_add_frame_flags;
import static org.bytedeco.ffmpeg.global.avfilter.avfilter_graph_alloc;
import static org.bytedeco.ffmpeg.global.avfilter.avfilter_graph_config;
import static org.bytedeco.ffmpeg.global.avfilter.avfilter_graph_free;
import static org.bytedeco.ffmpeg.global.avfilter.avfilter_graph_get_filter;
import static org.bytedeco.ffmpeg.global.avfilter.avfilter_graph_parse_ptr;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EAGAIN;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;

import org.bytedeco.ffmpeg.avfilter.AVFilterContext;
import org.bytedeco.ffmpeg.avfilter.AVFilterGraph;
import org.bytedeco.ffmpeg.avfilter.AVFilterInOut;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.jspecify.annotations.Nullable;

/**
 * A chain of FFmpeg's filters with one input and one output. Use it from one thread at a time. Its
 * description is in FFmpeg's filter syntax, so it must never hold text from a file or a user.
 */
final class FilterGraph implements AutoCloseable {
  private final AVFilterGraph graph;
  private final AVFilterContext source;
  private final AVFilterContext sink;

  private FilterGraph(String description, String sourceName, String sinkName) {
    Ffmpeg.loadFilters();
    graph = avfilter_graph_alloc().nb_threads(1);
    int status =
        avfilter_graph_parse_ptr(
            graph, description, (AVFilterInOut) null, (AVFilterInOut) null, null);
    status = status < 0 ? status : avfilter_graph_config(graph, null);
    if (status < 0) {
      close();
      throw new IllegalStateException(
          "FFmpeg cannot set up the filters " + description + ": " + Ffmpeg.describe(status));
    }
    source = avfilter_graph_get_filter(graph, sourceName);
    sink = avfilter_graph_get_filter(graph, sinkName);
  }

  /** {@code input} holds the options of FFmpeg's {@code abuffer}, which describe the frames. */
  static FilterGraph ofSound(String input, String filters) {
    return new FilterGraph(
        "abuffer@in=" + input + "," + filters + ",abuffersink@out",
        "abuffer@in",
        "abuffersink@out");
  }

  /** {@code input} holds the options of FFmpeg's {@code buffer}, which describe the frames. */
  static FilterGraph ofVideo(String input, String filters) {
    return new FilterGraph(
        "buffer@in=" + input + "," + filters + ",buffersink@out", "buffer@in", "buffersink@out");
  }

  /** Gives the filters a frame, which stays the caller's; null ends the input. */
  void send(@Nullable AVFrame frame) {
    check(av_buffersrc_add_frame_flags(source, frame, AV_BUFFERSRC_FLAG_KEEP_REF));
  }

  /** Puts the next result in {@code frame}; false if more input is needed, or all is out. */
  boolean receive(AVFrame frame) {
    av_frame_unref(frame);
    int status = av_buffersink_get_frame(sink, frame);
    if (status == AVERROR_EAGAIN() || status == AVERROR_EOF) {
      return false;
    }
    check(status);
    return true;
  }

  @Override
  public void close() {
    if (!graph.isNull()) {
      avfilter_graph_free(graph);
      graph.setNull();
    }
  }

  private static void check(int status) {
    if (status < 0) {
      throw new IllegalStateException("FFmpeg's filters failed: " + Ffmpeg.describe(status));
    }
  }
}
