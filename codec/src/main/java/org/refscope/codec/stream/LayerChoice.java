package org.refscope.codec.stream;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Words;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.MissingLayerException;

/** Opens a scalable stream at one of its layers, and tells which it has. */
public final class LayerChoice {
  /** How many pictures are looked at for {@link #layersOf}; a layer comes far more often. */
  private static final int SAMPLED_PICTURES = 1000;

  private LayerChoice() {}

  /**
   * The layers to choose from, ascending, as far as the index has come; none if there is no choice.
   */
  public static List<Layering.Layer> layersOf(VideoStream stream) {
    List<Layering.Layer> layers =
        stream.offersLayers() ? layersIn(stream.index(), SAMPLED_PICTURES) : List.of();
    return layers.size() > 1 ? layers : List.of();
  }

  /** Opens a file at the chosen layer, or at its base layer if it lacks that, and indexes it. */
  public static VideoStream openIndexedOrBase(Path file, InputOptions options) {
    try {
      return VideoStream.openIndexed(file, options);
    } catch (MissingLayerException absent) {
      return VideoStream.openIndexed(file, options.withLayer(Layering.Layer.BASE));
    }
  }

  /**
   * The same track at its highest layer that can be decoded and has the same pictures; empty if
   * that is the base layer. {@code stream} has its whole index, and so has the result.
   */
  public static Optional<VideoStream> openHighest(VideoStream stream) {
    List<Layering.Layer> layers = layersOf(stream);
    for (int i = layers.size() - 1; i > 0; i--) {
      Optional<VideoStream> opened = tryLayer(stream, layers.get(i));
      if (opened.isPresent() && opened.get().pictureCount() == stream.pictureCount()) {
        return opened;
      }
      opened.ifPresent(VideoStream::close);
    }
    return Optional.empty();
  }

  /** The layer of {@link #openHighest}; empty if the user has chosen one. */
  public static Optional<Layering.Layer> highestIfNoneChosen(VideoStream stream) {
    Optional<VideoStream> highest =
        stream.options().choosesLayer() ? Optional.empty() : openHighest(stream);
    highest.ifPresent(VideoStream::close);
    return highest.map(opened -> opened.options().layer());
  }

  /** The codec that decodes the chosen layer. */
  static Codec apply(Codec codec, Path file, InputOptions options) {
    if (!options.choosesLayer()) {
      return codec;
    }
    return codec
        .atLayer(options.layer())
        .orElseThrow(
            () ->
                new MissingLayerException(
                    file, "a layer can be chosen only in H.264 SVC; this is " + codec.title()));
  }

  /** Waits for a picture that has the chosen layer. If none has, closes the stream and throws. */
  static VideoStream confirm(VideoStream stream) {
    Layering.Layer chosen = stream.options().layer();
    try {
      if (!stream.options().choosesLayer() || reaches(stream.index(), chosen)) {
        return stream;
      }
      throw stream.refusal().orElseGet(() -> absence(stream));
    } catch (RuntimeException failure) {
      stream.close();
      throw failure;
    }
  }

  private static boolean reaches(StreamIndex index, Layering.Layer layer) {
    for (int number = 0; index.awaitPicture(number); number++) {
      if (layer.equals(index.picture(number).layering().decoded())) {
        return true;
      }
    }
    return false;
  }

  private static InputException absence(VideoStream stream) {
    String label = stream.options().layer().label();
    List<String> known =
        layersIn(stream.index(), Integer.MAX_VALUE).stream().map(Layering.Layer::label).toList();
    Optional<Problem> cause =
        stream.index().problems().stream()
            .filter(problem -> problem.message().contains(label))
            .findFirst();
    return new MissingLayerException(
        stream.file(),
        cause
            .map(problem -> "no picture has a usable layer " + label + ": " + problem.message())
            .orElse(
                "it has no layer "
                    + label
                    + ", only "
                    + (known.size() > 1 ? Words.listed(known) : "the base layer")));
  }

  private static Optional<VideoStream> tryLayer(VideoStream stream, Layering.Layer layer) {
    try {
      return Optional.of(VideoStream.openIndexed(stream.file(), stream.options().withLayer(layer)));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  private static List<Layering.Layer> layersIn(StreamIndex index, int maxPictures) {
    return IntStream.range(0, Math.min(index.pictureCount(), maxPictures))
        .mapToObj(number -> index.picture(number).layering().layers())
        .flatMap(List::stream)
        .distinct()
        .sorted(Comparator.comparingInt(Layering.Layer::id))
        .toList();
  }
}
