package org.refscope.codec.format.slots;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Picture;

/**
 * What pictures leave for later ones, such as probabilities and vectors. Asked for one picture's,
 * it first works through all the earlier pictures that this depends on, oldest first. It keeps the
 * states that were used last. Not safe for several threads.
 */
public final class CarriedStates<S> {
  /** Works out what one picture leaves. */
  public interface Maker<S> {
    /** {@code earlier} gives the state of each of its sources, and null for any other picture. */
    S make(Picture picture, IntFunction<@Nullable S> earlier);
  }

  private final CodedPictures stream;
  private final Function<Picture, List<Integer>> sources;
  private final Maker<S> maker;
  private final ToLongFunction<S> sizeBytes;
  private final long budgetBytes;
  private final Map<Integer, S> kept = new LinkedHashMap<>(16, 0.75f, true);
  private long keptBytes;

  /** {@code sources} gives the earlier pictures whose states a picture is made from. */
  public CarriedStates(
      CodedPictures stream,
      Function<Picture, List<Integer>> sources,
      Maker<S> maker,
      ToLongFunction<S> sizeBytes,
      long budgetBytes) {
    this.stream = stream;
    this.sources = sources;
    this.maker = maker;
    this.sizeBytes = sizeBytes;
    this.budgetBytes = budgetBytes;
  }

  /** The states of a picture's sources; null for any other picture. */
  public IntFunction<@Nullable S> before(Picture picture) {
    return obtain(sources.apply(picture), () -> false)::get;
  }

  /**
   * Works out and keeps those states; throws {@link CancellationException} once {@code cancelled}
   * holds.
   */
  public void prepare(int picture, BooleanSupplier cancelled) {
    obtain(sources.apply(stream.picture(picture)), cancelled).forEach(this::keep);
  }

  public S of(int picture) {
    return requireNonNull(obtain(List.of(picture), () -> false).get(picture));
  }

  /** Takes a state that the caller has worked out itself. */
  public void keep(int picture, S state) {
    S replaced = kept.put(picture, state);
    keptBytes +=
        sizeBytes.applyAsLong(state) - (replaced == null ? 0 : sizeBytes.applyAsLong(replaced));
    Iterator<S> oldestFirst = kept.values().iterator();
    while (keptBytes > budgetBytes && kept.size() > 1) {
      keptBytes -= sizeBytes.applyAsLong(oldestFirst.next());
      oldestFirst.remove();
    }
  }

  private Map<Integer, S> obtain(List<Integer> wanted, BooleanSupplier cancelled) {
    // A state stays in hand until its last user is made, whatever the budget pushes out meanwhile.
    Map<Integer, S> inHand = new HashMap<>();
    Map<Integer, Integer> lastUser = new HashMap<>();
    Deque<Picture> missing = new ArrayDeque<>();
    wanted.forEach(number -> lastUser.put(number, Integer.MAX_VALUE));
    NavigableSet<Integer> open = new TreeSet<>(wanted);
    for (Integer number = open.pollLast(); number != null; number = open.pollLast()) {
      S known = kept.get(number);
      if (known != null) {
        inHand.put(number, known);
      } else {
        Picture picture = stream.picture(number);
        missing.push(picture);
        for (int source : sources.apply(picture)) {
          lastUser.putIfAbsent(source, number);
          open.add(source);
        }
      }
    }
    for (Picture picture : missing) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      List<Integer> own = sources.apply(picture);
      S state = maker.make(picture, number -> own.contains(number) ? inHand.get(number) : null);
      inHand.put(picture.number(), state);
      keep(picture.number(), state);
      own.stream()
          .filter(source -> requireNonNull(lastUser.get(source)) == picture.number())
          .forEach(inHand::remove);
    }
    return inHand;
  }
}
