package org.refscope.ui.model;

import java.util.Optional;
import org.refscope.codec.play.SoundOutput;

/**
 * Makes all parts of one window's model, and ends their background work. Only the window's assembly
 * holds it, and hands each panel the parts that it needs.
 */
public final class Workspace implements AutoCloseable {
  private final OpenVideo video = new OpenVideo();
  private final LoadResults results = new LoadResults();
  private final PlayState playState = new PlayState();
  private final PictureOptions.Control pictureOptions = new PictureOptions.Control();
  private final StepOrder.Control stepOrder = new StepOrder.Control();
  private final BufferMoment.Control bufferMoment = new BufferMoment.Control();
  private final Hover.Control hover = new Hover.Control();
  private final QuizCover.Control quizCover = new QuizCover.Control();
  private final SimulatedLoss.Control loss = new SimulatedLoss.Control();
  private final Looks.Control looks = new Looks.Control();
  private final Loudness.Control loudness = new Loudness.Control();
  private final Notices notices = new Notices();
  private final Startup startup = new Startup();
  private final BlockCursor blockCursor = new BlockCursor(video, results, playState);
  private final Navigator navigator = new Navigator(video, playState, stepOrder, pictureOptions);
  private final PictureLoader loader =
      new PictureLoader(
          video, results, playState, pictureOptions, blockCursor, loss, notices, startup);
  private final Previews previews = new Previews(notices);
  private final CurrentGop gop = new CurrentGop(video, playState, notices);
  private final SoundChoice soundChoice;
  private final Scrubber scrubber = new Scrubber(video, results, playState, navigator);
  private final Subtitles subtitles = new Subtitles(video, notices);
  private final OpenCapture capture = new OpenCapture(video, notices);
  private final PlayControl playControl;
  private final VideoOpener videoOpener;
  private final Worker exporter = new Worker("export", notices::report);

  public Workspace(SoundOutput sound) {
    soundChoice = new SoundChoice(video, loudness, notices, sound);
    playControl =
        new PlayControl(video, playState, pictureOptions, navigator, notices, loader, soundChoice);
    videoOpener = new VideoOpener(video, loss, notices, this::forgetVideo);
    Listeners.onChange(notices::dropRemark, video.focus());
    video.blockTerms().addListener((property, before, terms) -> pictureOptions.fitTo(terms));
  }

  public OpenVideo video() {
    return video;
  }

  public LoadResults results() {
    return results;
  }

  public PlayState playState() {
    return playState;
  }

  public PictureOptions.Control pictureOptions() {
    return pictureOptions;
  }

  public StepOrder.Control stepOrder() {
    return stepOrder;
  }

  public BufferMoment.Control bufferMoment() {
    return bufferMoment;
  }

  public Hover.Control hover() {
    return hover;
  }

  public QuizCover.Control quizCover() {
    return quizCover;
  }

  public SimulatedLoss.Control loss() {
    return loss;
  }

  public Looks.Control looks() {
    return looks;
  }

  public Loudness.Control loudness() {
    return loudness;
  }

  public SoundChoice soundChoice() {
    return soundChoice;
  }

  public Notices notices() {
    return notices;
  }

  public Startup startup() {
    return startup;
  }

  public BlockCursor blockCursor() {
    return blockCursor;
  }

  public Navigator navigator() {
    return navigator;
  }

  public Scrubber scrubber() {
    return scrubber;
  }

  public Previews previews() {
    return previews;
  }

  public OpenCapture capture() {
    return capture;
  }

  public CurrentGop gop() {
    return gop;
  }

  public Subtitles subtitles() {
    return subtitles;
  }

  public PlayControl playControl() {
    return playControl;
  }

  public VideoOpener videoOpener() {
    return videoOpener;
  }

  public void setCacheBudget(long bytes) {
    videoOpener.setCacheBudget(bytes);
  }

  /** Writes a file in the background; the user is told if that fails. */
  public void export(Runnable write) {
    exporter.queue(stale -> write.run());
  }

  /** Whether opening and loading have come to rest. */
  public boolean isIdle() {
    return startup.isOver().get()
        && videoOpener.isIdle()
        && exporter.isIdle()
        && loader.isIdle()
        && gop.isIdle()
        && subtitles.isIdle()
        && capture.isIdle();
  }

  @Override
  public void close() {
    videoOpener.close();
    exporter.close();
    loader.close();
    previews.close();
    gop.close();
    subtitles.close();
    capture.close();
  }

  private void forgetVideo() {
    playControl.reset();
    scrubber.cancel();
    quizCover.futureHidden().set(false);
    hover.picture().set(Hover.NONE);
    blockCursor.select(Optional.empty());
    results.inspection.set(Optional.empty());
    results.loaded.set(Optional.empty());
  }
}
