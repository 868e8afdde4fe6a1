package org.refscope.ui.model;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Frame;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.Planner;
import org.refscope.codec.play.Playback;
import org.refscope.codec.play.Speeds;
import org.refscope.codec.stream.StreamIndex;

/** Starts and stops playback as the {@link PlayState} says, and is the way to change that state. */
public final class PlayControl {
  private final OpenVideo video;
  private final PlayState playState;
  private final PictureOptions pictureOptions;
  private final Navigator navigator;
  private final Notices notices;

  private final PictureLoader loader;
  private final SoundChoice sound;
  private final PauseTransition secondField = new PauseTransition();
  private @Nullable Playback playback;
  private FramePulse pulse = new FramePulse();
  private int run;
  private Runnable atEnd = () -> {};

  PlayControl(
      OpenVideo video,
      PlayState playState,
      PictureOptions pictureOptions,
      Navigator navigator,
      Notices notices,
      PictureLoader loader,
      SoundChoice sound) {
    this.video = video;
    this.playState = playState;
    this.pictureOptions = pictureOptions;
    this.navigator = navigator;
    this.notices = notices;

    this.loader = loader;
    this.sound = sound;
    Listeners.onChange(() -> restart(false), playState.seeks, playState.held);
    Listeners.onChange(
        () -> restart(true),
        playState.playing,
        playState.speed,
        playState.loopStart,
        playState.loopEnd,
        sound.sound());
  }

  /** {@code action} runs whenever forward play has come to the end of the video. */
  public void setAtEnd(Runnable action) {
    atEnd = action;
  }

  public void togglePlay() {
    playState.playing.set(!playState.playing.get());
  }

  public void play() {
    playState.playing.set(true);
  }

  public void pause() {
    playState.playing.set(false);
  }

  /** Times real time; negative is backward. */
  public void setSpeed(double speed) {
    playState.speed.set(speed);
  }

  /** J and L: play that way at 1x, and at the next power of two with each further press. */
  public void shuttle(int direction) {
    double speed = playState.speed.get();
    boolean already = playState.playing.get() && direction * speed > 0;
    double nextPowerOfTwo = Math.scalb(2.0, Math.getExponent(speed));
    setSpeed(direction * (already ? Math.min(Planner.MAX_SPEED, nextPowerOfTwo) : 1));
    play();
  }

  public void playFaster() {
    setSpeed(Speeds.faster(playState.speed.get()));
  }

  public void playSlower() {
    setSpeed(Speeds.slower(playState.speed.get()));
  }

  /** Sets the loop's start, then its end, then clears it. */
  public void cycleLoop() {
    Focus focus = video.focus.get().orElse(null);
    if (focus == null) {
      return;
    }
    int frame = focus.nearestFrame();
    int start = playState.loopStart.get();
    if (start == PlayState.NO_FRAME) {
      playState.loopStart.set(frame);
    } else if (playState.loopEnd.get() == PlayState.NO_FRAME && frame != start) {
      playState.loopStart.set(Math.min(start, frame));
      playState.loopEnd.set(Math.max(start, frame));
    } else {
      clearLoop();
    }
  }

  /** Pauses, clears the loop, and goes back to normal speed. */
  void reset() {
    pause();
    clearLoop();
    setSpeed(1);
  }

  private void clearLoop() {
    playState.loopEnd.set(PlayState.NO_FRAME);
    playState.loopStart.set(PlayState.NO_FRAME);
  }

  /** With {@code rewinds}, play that has nothing left to show begins again at the other end. */
  private void restart(boolean rewinds) {
    stop();
    Focus focus = video.focus.get().orElse(null);
    if (focus == null || !playState.playing.get() || playState.held.get()) {
      return;
    }
    int here = focus.nearestFrame();
    int last = lastFrame(focus.index());
    boolean finished = playState.speed.get() > 0 ? here >= last : here <= last;
    boolean outsideLoop =
        isLooping() && (here < playState.loopStart.get() || here > playState.loopEnd.get());
    start(focus.session(), (finished && rewinds) || outsideLoop ? firstFrame(focus.index()) : here);
  }

  private void stop() {
    run++;
    pulse.stop();
    secondField.stop();
    playState.density.set(Density.ALL);
    if (playback != null) {
      playback.close();
      playback = null;
    }
  }

  private void start(Session session, int from) {
    pulse = new FramePulse();
    pulse.start();
    playback =
        new Playback(
            session.frames(),
            sound.sound().get(),
            from,
            lastFrame(session.index()),
            playState.speed.get(),
            new Follower(session, run));
  }

  private boolean isLooping() {
    return playState.loopEnd.get() != PlayState.NO_FRAME;
  }

  private int firstFrame(StreamIndex index) {
    if (playState.speed.get() > 0) {
      return isLooping() ? playState.loopStart.get() : 0;
    }
    return isLooping() ? playState.loopEnd.get() : index.frameCount() - 1;
  }

  private int lastFrame(StreamIndex index) {
    if (playState.speed.get() < 0) {
      return isLooping() ? playState.loopStart.get() : 0;
    }
    int streamEnd = index.isComplete() ? index.frameCount() - 1 : Integer.MAX_VALUE;
    return isLooping() ? playState.loopEnd.get() : streamEnd;
  }

  /** Brings one playback's news to the JavaFX thread, for as long as it is the current one. */
  private final class Follower implements Playback.Listener {
    private final Session session;
    private final int ownRun;
    private final FramePulse ownPulse = pulse;

    Follower(Session session, int ownRun) {
      this.session = session;
      this.ownRun = ownRun;
    }

    @Override
    public void show(int frame, Frame samples) {
      prepare(frame, samples).run();
    }

    @Override
    public Runnable prepare(int frame, Frame samples) {
      Selection first = Selection.ofFrame(session.index(), frame);
      Runnable present = loader.prepare(session, first, samples);
      return () -> showFields(first, samples, present);
    }

    private void showFields(Selection first, Frame samples, Runnable present) {
      ownPulse.add(
          () -> {
            present.run();
            secondField.stop();
            double speed = playState.speed.get();
            first
                .laterField(session.index())
                .filter(unused -> pictureOptions.fieldByField().get() && speed > 0 && speed <= 1)
                .ifPresent(
                    second -> {
                      secondField.setDuration(Duration.millis(session.frameMs() / 2 / speed));
                      secondField.setOnFinished(event -> loader.present(second, samples));
                      secondField.playFromStart();
                    });
          });
    }

    @Override
    public long latencyUs() {
      return FramePulse.LATENCY_US;
    }

    @Override
    public void ended() {
      ifCurrent(
          () -> {
            if (isLooping()) {
              stop();
              start(session, firstFrame(session.index()));
            } else {
              navigator.goToFrame(lastFrame(session.index()));
              if (playState.speed.get() > 0) {
                atEnd.run();
              }
            }
          });
    }

    @Override
    public void failed(RuntimeException failure) {
      ifCurrent(
          () -> {
            playState.playing.set(false);
            notices.report(failure);
          });
    }

    @Override
    public void densityChanged(Density density) {
      ifCurrent(() -> playState.density.set(density));
    }

    @Override
    public void runningShort() {
      Strain.note();
    }

    @Override
    public void notice(String message) {
      Platform.runLater(() -> notices.show(message));
    }

    private void ifCurrent(Runnable action) {
      Worker.deliver(() -> ownRun != run, action);
    }
  }
}
