package org.refscope.ui.model;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Caption;
import org.refscope.codec.play.subtitles.Captions;
import org.refscope.codec.play.subtitles.SubtitleSource;
import org.refscope.codec.stream.VideoStream;

/** The open video's subtitles: those on offer, the chosen ones, and their captions. */
public final class Subtitles {
  private static final long DELAY_STEP_US = 100_000;

  private final OpenVideo video;
  private final Notices notices;
  private final Worker finder;
  private final Worker reader;
  private final ObjectProperty<List<SubtitleSource>> sources =
      new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<Optional<SubtitleSource>> chosen =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty shown = new SimpleBooleanProperty();
  private final IntegerProperty revision = new SimpleIntegerProperty();

  /** Those whose trouble the user has been told of. */
  private final Set<SubtitleSource> told = new HashSet<>();

  private @Nullable VideoStream stream;
  private @Nullable Captions captions;
  private String latestMessage = "";
  private long delayUs;
  private long askedUs;

  /** Whether the user has hidden them, which also holds for the videos that follow. */
  private boolean unwanted;

  Subtitles(OpenVideo video, Notices notices) {
    this.video = video;
    this.notices = notices;
    finder = new Worker("find-subtitles", notices::report);
    reader = new Worker("subtitles", this::fail);
    Listeners.onChange(this::followVideo, video.focus);
  }

  public ReadOnlyObjectProperty<List<SubtitleSource>> sources() {
    return sources;
  }

  /** They stay chosen while they are hidden. */
  public ReadOnlyObjectProperty<Optional<SubtitleSource>> chosen() {
    return chosen;
  }

  public ReadOnlyBooleanProperty shown() {
    return shown;
  }

  /** Counts up when {@link #at} may have another answer. */
  public ReadOnlyIntegerProperty revision() {
    return revision;
  }

  /** What to show with the frame at this time. */
  public List<Caption> at(long timeUs) {
    askedUs = timeUs;
    return captions == null || !shown.get() ? List.of() : captions.at(timeUs - delayUs);
  }

  /** A source's label, with the encoding that the chosen one was taken to have. */
  public String labelOf(SubtitleSource source) {
    return source.label()
        + Optional.ofNullable(captions)
            .filter(unused -> chosen.get().equals(Optional.of(source)))
            .flatMap(Captions::guessedEncoding)
            .map(encoding -> " (probably " + encoding + ")")
            .orElse("");
  }

  /** Whether a message to the user is about trouble with subtitles. */
  public boolean isOwn(String message) {
    return message.equals(latestMessage);
  }

  /** Offers a file, and shows it. It is read again if it is already on offer. */
  public void add(Path file) {
    if (stream == null) {
      notices.show("Open a video first, and then its subtitles.");
      return;
    }
    SubtitleSource source = new SubtitleSource.External(file.toAbsolutePath());
    offer(List.of(source));
    told.remove(source);
    choose(source);
  }

  public void choose(SubtitleSource source) {
    load(source);
    announce();
  }

  private void load(SubtitleSource source) {
    VideoStream open = stream;
    if (open == null) {
      return;
    }
    captions = null;
    chosen.set(Optional.of(source));
    setShown(true);
    long firstUs = askedUs - delayUs;
    reader.submit(
        stale -> {
          Captions opened = source.open(open);
          // This tells a track which part to read first.
          opened.at(firstUs);
          Runnable publish = () -> Worker.deliver(stale, () -> take(source, opened));
          publish.run();
          opened.readAll(stale, publish);
        });
  }

  public void hide() {
    setShown(false);
    announce();
  }

  /** Hides or shows them; with none chosen, it shows the first. */
  public void toggle() {
    if (chosen.get().isEmpty()) {
      next();
    } else {
      setShown(!shown.get());
      announce();
    }
  }

  /** Goes to the next source, and after the last to none. */
  public void next() {
    List<SubtitleSource> all = sources.get();
    int place = chosen.get().filter(unused -> shown.get()).map(all::indexOf).orElse(-1) + 1;
    if (place < all.size()) {
      choose(all.get(place));
    } else if (all.isEmpty()) {
      announce();
    } else {
      hide();
    }
  }

  /** Shows them later, or with a negative number earlier, by tenths of a second. */
  public void delayBy(int steps) {
    delayUs += steps * DELAY_STEP_US;
    revise();
    announce();
  }

  private String status() {
    if (sources.get().isEmpty()) {
      return "This video has no subtitles.";
    }
    String delay = delayUs == 0 ? "" : String.format(Locale.ROOT, ", delay %+.1f s", delayUs / 1e6);
    return chosen
        .get()
        .filter(unused -> shown.get())
        .map(source -> "Subtitles: " + labelOf(source) + delay)
        .orElse("Subtitles are off.");
  }

  boolean isIdle() {
    return finder.isIdle() && reader.isIdle();
  }

  void close() {
    finder.close();
    reader.close();
  }

  private void followVideo() {
    VideoStream open = video.stream().orElse(null);
    if (Objects.equals(open, stream)) {
      return;
    }
    stream = open;
    reader.cancel();
    finder.cancel();
    captions = null;
    delayUs = 0;
    askedUs = 0;
    told.clear();
    shown.set(false);
    chosen.set(Optional.empty());
    sources.set(List.of());
    revise();
    if (open != null) {
      finder.submit(
          stale -> {
            List<SubtitleSource> found = SubtitleSource.of(open);
            Optional<SubtitleSource> first =
                found.stream().filter(source -> source.isWantedWith(open)).findFirst();
            Worker.deliver(stale, () -> begin(found, first));
          });
    }
  }

  private void begin(List<SubtitleSource> found, Optional<SubtitleSource> first) {
    offer(found);
    if (chosen.get().isEmpty() && !unwanted) {
      first.ifPresent(this::load);
    }
  }

  private void offer(List<SubtitleSource> more) {
    sources.set(Stream.concat(sources.get().stream(), more.stream()).distinct().toList());
  }

  private void take(SubtitleSource source, Captions read) {
    captions = read;
    read.trouble().filter(unused -> told.add(source)).ifPresent(this::tell);
    revise();
  }

  private void fail(RuntimeException failure) {
    tell(Failures.describe(failure));
  }

  private void tell(String message) {
    latestMessage = message;
    notices.show(message);
  }

  private void setShown(boolean wanted) {
    unwanted = !wanted;
    shown.set(wanted);
    revise();
  }

  private void announce() {
    notices.flash(status());
  }

  private void revise() {
    revision.set(revision.get() + 1);
  }
}
