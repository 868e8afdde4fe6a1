package org.refscope.codec.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Vocabulary;
import org.refscope.codec.support.log.Log;

/**
 * All that is known of a stream without its pixels. It grows in the background and may be read
 * meanwhile; the {@code await} methods wait for it.
 */
public final class StreamIndex {
  /** The frame number of a picture that is never shown. */
  public static final int NOT_SHOWN = -1;

  /** How often a wait looks whether it is still wanted. */
  private static final long POLL_MS = 100;

  private final Vocabulary vocabulary;
  private final List<Picture> pictures = new ArrayList<>();
  private final IntList firstFrames = new IntList();
  private final IntList framePictures = new IntList();
  private final List<Packet.Header> framePackets = new ArrayList<>();
  private final IntList codedFrames = new IntList();
  private final IntList randomAccess = new IntList();
  private final BufferLanes lanes = new BufferLanes();
  private final ProblemLog problems = new ProblemLog();
  private final RecentNeeds needs = new RecentNeeds();

  /** Apart from the monitor, whose waiters wake for every picture. */
  private final CountDownLatch completion = new CountDownLatch(1);

  private long[] timesUs = new long[256];
  private long totalBytes;
  private long lastDurationUs;
  private volatile double progress;
  private boolean complete;
  private boolean paused;
  private boolean interlaced;
  private int highestTemporalId;
  private int highestSpatialId;
  private long changeCount;

  StreamIndex(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** The words of the stream's codec. */
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public synchronized int pictureCount() {
    return pictures.size();
  }

  public synchronized int frameCount() {
    return framePictures.size();
  }

  public synchronized Picture picture(int number) {
    return pictures.get(number);
  }

  /**
   * The picture whose turn shows a frame: its first field, or a header that shows an earlier one.
   */
  public synchronized Picture pictureOfFrame(int frame) {
    return pictures.get(framePictures.get(frame));
  }

  /** The first picture that holds a frame's samples. */
  public synchronized Picture pictureShownBy(int frame) {
    Picture showing = pictureOfFrame(frame);
    return pictures.get(showing.showsPicture().orElse(showing.number()));
  }

  /** {@link Picture#needs}, for a caller that asks about the same pictures again and again. */
  public @Nullable List<Integer> needsOf(Picture picture) {
    return needs.of(picture);
  }

  /** The first frame that shows a picture, or {@link #NOT_SHOWN}. */
  public synchronized int frameOf(int picture) {
    return firstFrames.get(pictures.get(picture).frameStart());
  }

  /** How many frames are coded; a field pair counts once, and hidden ones count. */
  public synchronized int codedFrameCount() {
    return codedFrames.size();
  }

  /** The first picture of a coded frame, counted in decode order. */
  public synchronized Picture pictureOfCodedFrame(int codedFrame) {
    return pictures.get(codedFrames.get(codedFrame));
  }

  public synchronized int codedFrameOf(int picture) {
    return codedFrames.countAtMost(picture) - 1;
  }

  /** The last picture up to this one at which decoding can start, or -1. */
  public synchronized int randomAccessAtOrBefore(int picture) {
    int count = randomAccess.countAtMost(picture);
    return count == 0 ? -1 : randomAccess.get(count - 1);
  }

  /** The first picture after this one at which decoding can start, or -1. */
  public synchronized int randomAccessAfter(int picture) {
    int count = randomAccess.countAtMost(picture);
    return count == randomAccess.size() ? -1 : randomAccess.get(count);
  }

  /** The other field of a field pair, if it is indexed. */
  public synchronized Optional<Picture> otherField(Picture picture) {
    int other = picture.isSecondField() ? picture.frameStart() : picture.number() + 1;
    return other < pictures.size() && pictures.get(other).frameStart() == picture.frameStart()
        ? Optional.of(pictures.get(other))
        : Optional.empty();
  }

  /** A picture, and then the other field of its frame if there is one. */
  public Stream<Picture> withOtherField(Picture picture) {
    return Stream.concat(Stream.of(picture), otherField(picture).stream());
  }

  /** The size of a picture, with the other field of its frame. */
  public synchronized long frameBytes(Picture picture) {
    return (long) picture.location().sizeBytes()
        + otherField(picture).map(other -> other.location().sizeBytes()).orElse(0);
  }

  /** What its pictures are called wherever users read of them. */
  public PictureNames names() {
    return new PictureNames(this);
  }

  /** When a frame is shown, counted from the first. */
  public synchronized long timeUs(int frame) {
    return timesUs[Objects.checkIndex(frame, frameCount())];
  }

  /** The frame on screen at that time; the first or last one outside the stream. */
  public synchronized int frameAt(long timeUs) {
    int found = Arrays.binarySearch(timesUs, 0, frameCount(), timeUs);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  public synchronized long durationUs() {
    return frameCount() == 0 ? 0 : timesUs[frameCount() - 1] + lastDurationUs;
  }

  /** The size of all pictures so far. */
  public synchronized long totalBytes() {
    return totalBytes;
  }

  /** A row for drawing the frame's stay in the buffer; frames held together never share one. */
  public synchronized int laneOf(int picture) {
    return lanes.laneOf(pictures.get(picture).frameStart());
  }

  public synchronized int laneCount() {
    return lanes.count();
  }

  /** The damage that is known so far: the problems that are errors. */
  public synchronized List<Problem> problems() {
    return problems.damage();
  }

  /** The problems that are no damage, each kind at the first picture that has it. */
  public synchronized List<Problem> cautions() {
    return problems.cautions();
  }

  public synchronized List<Problem> problemsOf(int picture) {
    return problems.damageOf(picture);
  }

  /** The pictures that have a problem, ascending. */
  public synchronized List<Integer> damagedPictures() {
    return problems.damagedPictures();
  }

  /** The share of the file that has been read, from 0 to 1. */
  public double progress() {
    return progress;
  }

  /** A number that changes whenever anything is added. */
  public synchronized long changeCount() {
    return changeCount + pictures.size() + frameCount() + (complete ? 1 : 0);
  }

  public synchronized boolean hasInterlacedFrames() {
    return interlaced;
  }

  public synchronized int highestTemporalId() {
    return highestTemporalId;
  }

  /** Only a codec in which each spatial layer is a picture of its own has one above 0. */
  public synchronized int highestSpatialId() {
    return highestSpatialId;
  }

  public synchronized boolean isComplete() {
    return complete;
  }

  /** Stops the index from growing, to free a core, until it is resumed or anyone waits for it. */
  public synchronized void pause() {
    paused = true;
  }

  public synchronized void resume() {
    if (paused) {
      paused = false;
      notifyAll();
    }
  }

  /** Waits until a picture is indexed; false if the stream ends before it. */
  public synchronized boolean awaitPicture(int number) {
    awaitUntil(() -> number < pictures.size(), () -> false);
    return number < pictures.size();
  }

  /** Waits until a frame is indexed; false if the stream ends before it. */
  public synchronized boolean awaitFrame(int frame) {
    return awaitFrame(frame, () -> false);
  }

  /** The same, but throws {@link CancellationException} once {@code cancelled} holds. */
  synchronized boolean awaitFrame(int frame, BooleanSupplier cancelled) {
    awaitUntil(() -> frame < frameCount(), cancelled);
    return frame < frameCount();
  }

  /**
   * Waits until a picture has its frame, or the index ends without showing it; false if there is no
   * such picture. Throws {@link CancellationException} once {@code cancelled} holds.
   */
  public synchronized boolean awaitShown(int picture, BooleanSupplier cancelled) {
    awaitUntil(() -> picture < pictures.size() && frameOf(picture) != NOT_SHOWN, cancelled);
    return picture < pictures.size();
  }

  public void awaitComplete() {
    awaitComplete(share -> {});
  }

  /** Waits for the end. Meanwhile {@code progress} hears the share done, and may throw to stop. */
  public void awaitComplete(DoubleConsumer progress) {
    try {
      while (completion.getCount() > 0 && !completion.await(POLL_MS, TimeUnit.MILLISECONDS)) {
        resume();
        progress.accept(progress());
      }
    } catch (InterruptedException interrupted) {
      throw cancellationByInterrupt();
    }
  }

  /** For the indexer. */
  synchronized void awaitResumed() {
    try {
      while (paused) {
        wait();
      }
    } catch (InterruptedException interrupted) {
      throw cancellationByInterrupt();
    }
  }

  synchronized void addPicture(Picture picture) {
    pictures.add(picture);
    firstFrames.add(NOT_SHOWN);
    if (!picture.isSecondField()) {
      codedFrames.add(picture.number());
    }
    if (picture.access().randomAccess()) {
      randomAccess.add(picture.number());
    }
    lanes.add(picture);
    highestTemporalId = Math.max(highestTemporalId, picture.layering().temporalId());
    highestSpatialId = Math.max(highestSpatialId, picture.layering().spatialId());
    interlaced |= picture.cadence().firstField().isField();
    totalBytes += picture.location().sizeBytes();
    notifyAll();
  }

  /** The packet that a frame has its time from. */
  synchronized Packet.Header packetOfFrame(int frame) {
    return framePackets.get(frame);
  }

  synchronized void addFrame(int picture, Packet.Header packet, long timeUs, long durationUs) {
    framePackets.add(packet);
    int frame = frameCount();
    if (frame == timesUs.length) {
      timesUs = Arrays.copyOf(timesUs, 2 * frame);
    }
    timesUs[frame] = timeUs;
    lastDurationUs = durationUs;
    framePictures.add(picture);
    for (int shown : new int[] {picture, pictureShownBy(frame).number()}) {
      if (firstFrames.get(shown) == NOT_SHOWN) {
        firstFrames.set(shown, frame);
      }
    }
    notifyAll();
  }

  synchronized void setLastDuration(long durationUs) {
    lastDurationUs = durationUs;
  }

  synchronized void addProblem(Problem problem) {
    if (problems.add(problem)) {
      Log.write(() -> problem.rule().id() + " in " + problem.describe());
      changeCount++;
    }
  }

  void setProgress(double share) {
    progress = share;
  }

  synchronized void markComplete() {
    problems.endAt(Math.max(0, pictures.size() - 1));
    List.of(firstFrames, framePictures, codedFrames, randomAccess).forEach(IntList::trim);
    timesUs = Arrays.copyOf(timesUs, Math.max(1, frameCount()));
    progress = 1;
    complete = true;
    completion.countDown();
    notifyAll();
  }

  private synchronized void awaitUntil(BooleanSupplier condition, BooleanSupplier cancelled) {
    try {
      while (!complete && !condition.getAsBoolean()) {
        if (cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
        resume();
        wait(POLL_MS);
      }
    } catch (InterruptedException interrupted) {
      throw cancellationByInterrupt();
    }
  }

  private static CancellationException cancellationByInterrupt() {
    Thread.currentThread().interrupt();
    return new CancellationException();
  }
}
