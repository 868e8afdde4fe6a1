package org.refscope.ui.lesson;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.encode.LabEncoder;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Refusal;
import org.refscope.codec.model.Frame;
import org.refscope.codec.study.experiments.Psnr;
import org.refscope.codec.study.experiments.clip.Clips;
import org.refscope.codec.study.experiments.clip.Source;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.PendingFile;
import org.refscope.codec.support.files.TemporaryFile;

/**
 * Opens or encodes each of a lesson's streams when it is first needed. Safe to use from several
 * threads.
 */
final class Specimens implements AutoCloseable {
  private final Map<String, Recipe> recipes;
  private final Map<String, Specimen> opened = new HashMap<>();

  private volatile boolean closed;

  Specimens(Map<String, Recipe> recipes) {
    this.recipes = recipes;
  }

  /** Throws {@link CancellationException} once this is closed. */
  Specimen get(String name) {
    Recipe recipe = requireNonNull(recipes.get(name));
    // Locked by recipe, so that a stream at hand never waits for another's encoding.
    synchronized (recipe) {
      Specimen known = atHand(name);
      return known != null ? known : keep(make(recipe));
    }
  }

  /** The window may go on showing an encoded stream, so the files stay until the program ends. */
  @Override
  public synchronized void close() {
    closed = true;
    opened.values().forEach(Specimen::close);
    opened.clear();
  }

  private synchronized @Nullable Specimen atHand(String name) {
    if (closed) {
      throw new CancellationException();
    }
    return opened.get(name);
  }

  private synchronized Specimen keep(Specimen specimen) {
    if (closed) {
      specimen.close();
      throw new CancellationException();
    }
    opened.put(specimen.name, specimen);
    return specimen;
  }

  private Specimen make(Recipe recipe) {
    Path source = recipe.source();
    Recipe.Encoding encoding = recipe.encoding();
    try {
      return encoding == null
          ? new Specimen(recipe.name().text(), requireNonNull(source), OptionalDouble.empty())
          : encode(recipe.name().text(), source, encoding);
    } catch (Refusal refusal) {
      throw requireNonNull(encoding).line().mistake(refusal.reason());
    } catch (InputException unusable) {
      throw Objects.requireNonNullElse(recipe.file(), recipe.name())
          .mistake(String.valueOf(unusable.getMessage()));
    }
  }

  private Specimen encode(String name, @Nullable Path input, Recipe.Encoding encoding) {
    Path file = new TemporaryFile(name + ".lab").path();

    DoubleSummaryStatistics qualityDb = new DoubleSummaryStatistics();
    try (Source source = Source.open(input);
        PendingFile out = new PendingFile(file, input)) {
      Clip range = Clips.range(source, encoding.from(), encoding.frames());
      // Each frame is held from its reading until it is coded, and then scored.
      Map<Integer, Frame> uncoded = new HashMap<>();
      Clip clip =
          Clips.of(
              range.name(),
              range.video(),
              range.frames(),
              number -> uncoded.computeIfAbsent(number, range::frame));
      new LabEncoder(clip, encoding.switches())
          .encode(
              bytes -> out.append(target -> target.write(bytes)),
              Runtime.getRuntime().availableProcessors(),
              new LabEncoder.Watcher() {
                @Override
                public void coded(int display, Supplier<Frame> reconstruction, double share) {
                  qualityDb.accept(
                      Psnr.weightedDb(
                          reconstruction.get(), requireNonNull(uncoded.remove(display))));
                }

                @Override
                public boolean isCancelled() {
                  return closed;
                }
              });
      out.commit();
    }
    return new Specimen(name, file, OptionalDouble.of(qualityDb.getAverage()));
  }
}
