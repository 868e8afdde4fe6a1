package org.refscope.ui.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.image.Image;
import org.refscope.codec.ffmpeg.RgbConverter;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.model.Track;

/** Small images of frames, by their first picture. They outlive the frames in the cache. */
public final class Thumbnails {
  private static final int WIDTH = 160;
  private static final int HEIGHT = 90;
  private static final int MAX_KEPT = 300;

  private final Track track;
  private final Map<Integer, Image> images = new LinkedHashMap<>(64, 0.75f, true);

  private volatile boolean toneMapped = true;

  Thumbnails(Track track) {
    this.track = track;
  }

  public synchronized Optional<Image> get(int frameStart) {
    return Optional.ofNullable(images.get(frameStart));
  }

  /** A change drops the images that were made the other way. */
  synchronized void setToneMapped(boolean wanted) {
    if (toneMapped != wanted) {
      toneMapped = wanted;
      images.clear();
    }
  }

  /** Makes a frame's thumbnail, on the calling thread. */
  Image add(int frameStart, Frame frame, RgbConverter converter) {
    Area crop = track.presentation().drawnArea(frame.format());
    double wide = crop.width() * track.sampleAspectOf(frame.format());
    boolean turned = track.isOnItsSide();
    double scale =
        Math.min(
            (turned ? HEIGHT : WIDTH) / wide, (double) (turned ? WIDTH : HEIGHT) / crop.height());
    RgbImage small =
        converter
            .toneMapping(toneMapped)
            .convert(
                frame,
                crop,
                (int) Math.max(2, wide * scale),
                (int) Math.max(2, crop.height() * scale),
                RgbConverter.Filter.ROUGH);
    Image image = Images.of(track.presentation().orient(small));
    synchronized (this) {
      images.put(frameStart, image);
      if (images.size() > MAX_KEPT) {
        images.remove(images.keySet().iterator().next());
      }
    }
    return image;
  }
}
