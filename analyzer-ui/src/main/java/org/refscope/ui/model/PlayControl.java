package org.refscope.ui.model;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Frame;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.Planner;
import org.refscope.codec.play.Playback;
import org.refscope.codec.play.SoundOutput;
import org.refscope.codec.stream.StreamIndex;

/** Starts and stops playback as the model says, and holds the player's keys' meanings. */
public final class PlayControl {
  private final AnalyzerModel model;
  private final PictureLoader loader;
  private final SoundOutput sound;
  private final PauseTransition secondField = new PauseTransition();
  private @Nullable Playback playback;
  private FramePulse pulse = new FramePulse();
  private int run;

  public PlayControl(AnalyzerModel model, PictureLoader loader, SoundOutput sound) {
    this.model = model;
    this.loader = loader;
    this.sound = sound;
    AnalyzerModel.onChange(
        this::restart, model.playing, model.speed, model.loopStart, model.loopEnd);
    AnalyzerModel.onChange(
        () -> sound.setVolume(model.muted.get() ? 0 : model.volume.get()),
        model.volume,
        model.muted);
  }

  public void togglePlay() {
    model.playing.set(!model.playing.get());
  }

  /** J and L: play that way at 1x, and twice as fast with each further press. */
  public void shuttle(int direction) {
    boolean already = model.playing.get() && direction * model.speed.get() > 0;
    model.speed.set(
        direction * (already ? Math.min(Planner.MAX_SPEED, 2 * Math.abs(model.speed.get())) : 1));
    model.playing.set(true);
  }

  public void scaleSpeed(double factor) {
    if (Planner.isSpeed(model.speed.get() * factor)) {
      model.speed.set(model.speed.get() * factor);
    }
  }

  /** Sets the loop's start, then its end, then clears it. */
  public void cycleLoop() {
    model
        .focus
        .get()
        .ifPresent(
            focus -> {
              int frame = focus.selection().nearestFrame(focus.index());
              int start = model.loopStart.get();
              if (start == AnalyzerModel.NONE) {
                model.loopStart.set(frame);
              } else if (model.loopEnd.get() == AnalyzerModel.NONE && frame != start) {
                model.loopStart.set(Math.min(start, frame));
                model.loopEnd.set(Math.max(start, frame));
              } else {
                model.loopEnd.set(AnalyzerModel.NONE);
                model.loopStart.set(AnalyzerModel.NONE);
              }
            });
  }

  private void restart() {
    stop();
    model
        .focus
        .get()
        .filter(unused -> model.playing.get())
        .ifPresent(
            focus -> {
              int here = focus.selection().nearestFrame(focus.index());
              int last = lastFrame(focus.index());
              boolean finished = model.speed.get() > 0 ? here >= last : here <= last;
              boolean outsideLoop =
                  isLooping() && (here < model.loopStart.get() || here > model.loopEnd.get());
              start(focus.session(), finished || outsideLoop ? firstFrame(focus.index()) : here);
            });
  }

  private void stop() {
    run++;
    pulse.stop();
    secondField.stop();
    model.density.set(Density.ALL);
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
            sound,
            from,
            lastFrame(session.index()),
            model.speed.get(),
            new Follower(session, run));
  }

  private boolean isLooping() {
    return model.loopEnd.get() != AnalyzerModel.NONE;
  }

  private int firstFrame(StreamIndex index) {
    if (model.speed.get() > 0) {
      return isLooping() ? model.loopStart.get() : 0;
    }
    return isLooping() ? model.loopEnd.get() : index.frameCount() - 1;
  }

  private int lastFrame(StreamIndex index) {
    if (model.speed.get() < 0) {
      return isLooping() ? model.loopStart.get() : 0;
    }
    int streamEnd = index.isComplete() ? index.frameCount() - 1 : Integer.MAX_VALUE;
    return isLooping() ? model.loopEnd.get() : streamEnd;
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
            double speed = model.speed.get();
            first
                .laterField(session.index())
                .filter(unused -> model.fieldByField.get() && speed > 0 && speed <= 1)
                .ifPresent(
                    second -> {
                      secondField.setDuration(
                          Duration.millis(
                              (double) session.index().durationUs()
                                  / session.index().frameCount()
                                  / 2000
                                  / speed));
                      secondField.setOnFinished(event -> loader.present(second, samples));
                      secondField.playFromStart();
                    });
          });
    }

    @Override
    public void ended() {
      ifCurrent(
          () -> {
            if (isLooping()) {
              stop();
              start(session, firstFrame(session.index()));
            } else {
              new Navigator(model).goToFrame(lastFrame(session.index()));
            }
          });
    }

    @Override
    public void failed(RuntimeException failure) {
      ifCurrent(
          () -> {
            model.playing.set(false);
            model.report(failure);
          });
    }

    @Override
    public void densityChanged(Density density) {
      ifCurrent(() -> model.density.set(density));
    }

    @Override
    public void runningShort() {
      Strain.note();
    }

    @Override
    public void notice(String message) {
      Platform.runLater(() -> model.notice.set(message));
    }

    private void ifCurrent(Runnable action) {
      Worker.deliver(() -> ownRun != run, action);
    }
  }
}
