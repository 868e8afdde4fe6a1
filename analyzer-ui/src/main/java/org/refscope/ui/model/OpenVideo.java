package org.refscope.ui.model;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.refscope.codec.format.spi.BaseLayerFrames;
import org.refscope.codec.model.BlockTerms;
import org.refscope.codec.stream.VideoStream;

/**
 * Which video is open, and which picture is selected. {@link VideoOpener} and {@link Navigator}
 * change it.
 */
public final class OpenVideo {
  final ObjectProperty<Optional<Focus>> focus = new SimpleObjectProperty<>(Optional.empty());
  final BooleanProperty opening = new SimpleBooleanProperty();
  final IntegerProperty indexRevision = new SimpleIntegerProperty();

  private final ObservableValue<BlockTerms> blockTerms =
      focus.map(
          open ->
              open.map(current -> current.index().vocabulary().blocks()).orElse(BlockTerms.SLICED));

  OpenVideo() {}

  public ReadOnlyObjectProperty<Optional<Focus>> focus() {
    return focus;
  }

  public Optional<VideoStream> stream() {
    return focus.get().map(current -> current.session().stream());
  }

  /** Whether another video is being opened. */
  public ReadOnlyBooleanProperty opening() {
    return opening;
  }

  /** Counts up when the index has grown or new damage is known. */
  public ReadOnlyIntegerProperty indexRevision() {
    return indexRevision;
  }

  /** The words, stages and overlays of the open video's codec. */
  public ObservableValue<BlockTerms> blockTerms() {
    return blockTerms;
  }

  public boolean hasBlocks() {
    return focus.get().flatMap(current -> current.session().analyzer()).isPresent();
  }

  public boolean hasEnhancement() {
    return focus
        .get()
        .flatMap(current -> current.session().analyzer())
        .flatMap(BaseLayerFrames::of)
        .isPresent();
  }

  /** Why the open stream has no blocks to show. */
  public String whyNoBlocks() {
    return stream()
        .map(
            stream ->
                stream
                    .whyNoBlocks()
                    .orElse("Refscope does not analyse the blocks of " + stream.codecTitle() + "."))
        .orElse("No video is open.");
  }

  void select(Selection selection) {
    focus
        .get()
        .ifPresent(current -> focus.set(Optional.of(new Focus(current.session(), selection))));
  }
}
