package org.refscope.ui.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.Picture;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.summary.StatedHdr;

/** One open video track, with its decoders and caches. */
public final class Session implements AutoCloseable {

  private final VideoStream stream;
  private final FrameSource frames;
  private final FrameSource previews;
  private final Optional<BlockAnalyzer> analyzer;
  private final Thumbnails thumbnails;
  private final Chapters chapters;
  private final Appearance look;
  private volatile Consumer<Loaded> upcomingListener = upcoming -> {};

  /** Takes ownership of {@code stream}. */
  public Session(VideoStream stream, long cacheBudgetBytes) {
    this.stream = stream;
    frames = new FrameSource(stream, Engine.AUTO, cacheBudgetBytes).givingGreyWithoutPixels();
    previews = new FrameSource(stream, Engine.AUTO, 0).givingGreyWithoutPixels();
    analyzer = stream.newBlockAnalyzer();
    chapters = new Chapters(stream);
    thumbnails = new Thumbnails(stream.track());
    look = StatedHdr.lookToDraw(stream);
  }

  public VideoStream stream() {
    return stream;
  }

  public StreamIndex index() {
    return stream.index();
  }

  public FrameSource frames() {
    return frames;
  }

  /** A second decoder for previews, which must not disturb the one that plays. */
  FrameSource previews() {
    return previews;
  }

  public Optional<BlockAnalyzer> analyzer() {
    return analyzer;
  }

  public Chapters chapters() {
    return chapters;
  }

  /** How long a frame lasts on average. */
  public double frameMs() {
    return index().durationUs() / 1000.0 / index().frameCount();
  }

  /**
   * A frame, if it takes at most that many samples to decode; else the frame at which its decoding
   * starts.
   */
  int quickFrameNear(int frame, long affordableSamples) {
    Picture wanted = index().pictureOfFrame(frame);
    Area size = stream.sequence().format().crop();
    int entry = wanted.access().entryPicture();
    boolean quick =
        frames.cached(wanted.number()).isPresent()
            || (long) (wanted.number() - entry) * size.width() * size.height() <= affordableSamples;
    return quick || index().frameOf(entry) == StreamIndex.NOT_SHOWN
        ? frame
        : index().frameOf(entry);
  }

  /** What overrules the frames' own word on their colours. */
  Appearance look() {
    return look;
  }

  public Thumbnails thumbnails() {
    return thumbnails;
  }

  /** {@code listener} hears, on a playback's thread, of each picture some time before it is due. */
  public void setUpcomingListener(Consumer<Loaded> listener) {
    upcomingListener = listener;
  }

  void announce(Loaded upcoming) {
    upcomingListener.accept(upcoming);
  }

  /** Waits for the decoders to reach the end of a picture, so call it off the JavaFX thread. */
  @Override
  public void close() {
    stream.close();
    closeDecoders();
  }

  /** For a session on a stream that another owns. */
  void closeDecoders() {
    frames.close();
    previews.close();
  }
}
