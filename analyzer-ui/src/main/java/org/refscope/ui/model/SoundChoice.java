package org.refscope.ui.model;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.refscope.codec.model.SoundTrack;
import org.refscope.codec.model.Track;
import org.refscope.codec.play.Sound;
import org.refscope.codec.play.SoundOutput;

/** Which sound track plays. Each video starts with its default. */
public final class SoundChoice {
  private final SoundOutput output;
  private final Notices notices;
  private final ObservableValue<Optional<Session>> session;
  private final ObjectProperty<Sound> sound;

  SoundChoice(OpenVideo video, Loudness loudness, Notices notices, SoundOutput output) {
    this.output = output;
    this.notices = notices;
    sound = new SimpleObjectProperty<>(new Sound(output, Optional.empty()));
    session = video.focus().map(open -> open.map(Focus::session));
    session.addListener((unused, before, now) -> choose(videoTrack().flatMap(Track::defaultSound)));
    Listeners.onChange(
        () -> output.setVolume(loudness.muted().get() ? 0 : loudness.volume().get()),
        loudness.volume(),
        loudness.muted());
  }

  /** Changes with each choice, and with each video. */
  public ReadOnlyObjectProperty<Sound> sound() {
    return sound;
  }

  public List<SoundTrack> tracks() {
    return videoTrack().map(track -> track.streams().sound()).orElse(List.of());
  }

  public void choose(Optional<SoundTrack> track) {
    sound.set(new Sound(output, track));
  }

  /** Goes round the tracks, and says which one now plays. */
  public void chooseNext() {
    List<SoundTrack> tracks = tracks();
    if (tracks.isEmpty()) {
      notices.flash("There is no sound track.");
      return;
    }
    int next = (sound.get().track().map(tracks::indexOf).orElse(-1) + 1) % tracks.size();
    notices.flash(
        "Sound track " + (next + 1) + " of " + tracks.size() + ". " + tracks.get(next).label());
    choose(Optional.of(tracks.get(next)));
  }

  private Optional<Track> videoTrack() {
    return session.getValue().map(open -> open.stream().track());
  }
}
