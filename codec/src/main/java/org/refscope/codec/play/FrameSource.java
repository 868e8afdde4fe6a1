package org.refscope.codec.play;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.InputException;

/**
 * Gives any frame of a stream, identical to the straight decode, from a cache or by decoding what
 * it depends on. Frames are named by their first picture. Safe to use from several threads.
 */
public final class FrameSource implements AutoCloseable {
  public static final long DEFAULT_BUDGET_BYTES = 512L << 20;

  /** Of the pictures on the way to a frame only the last are worth the copy, which slows a jump. */
  private static final int KEPT_ON_THE_WAY = 16;

  private final VideoStream stream;
  private final Engine engine;
  private final FrameCache cache;
  private final ReentrantLock decoding = new ReentrantLock(true);
  private final Map<Engine, DecoderRun> runs = new EnumMap<>(Engine.class);

  private volatile boolean closed;
  private volatile boolean refusesWithoutPixels = true;
  private volatile boolean keepsGivenFrames = true;

  public FrameSource(VideoStream stream, Engine engine, long budgetBytes) {
    this.stream = stream;
    this.engine = engine;
    cache = new FrameCache(withinHeap(budgetBytes));
    if (engine == Engine.OWN && stream.depth() != Depth.BLOCKS) {
      throw new InputException(
          stream.file(), "Refscope has no decoder of its own for " + stream.track().codec());
    }
  }

  /**
   * For one pass over the frames. Going forward, the cache only has to put them in order. It lets
   * go of each that it has given, which spares the collector from copying them.
   */
  public static FrameSource forOnePass(VideoStream stream, Engine engine, boolean backward) {
    long reorderingBytes = 40 * stream.sequence().format().sizeBytes() + (32 << 20);
    FrameSource source =
        new FrameSource(stream, engine, backward ? DEFAULT_BUDGET_BYTES : reorderingBytes);
    source.keepsGivenFrames = backward;
    return source;
  }

  /** For a caller that says itself why there is no picture: it gets grey in place of a refusal. */
  public FrameSource givingGreyWithoutPixels() {
    refusesWithoutPixels = false;
    return this;
  }

  public VideoStream stream() {
    return stream;
  }

  public void setBudget(long budgetBytes) {
    cache.setBudget(withinHeap(budgetBytes));
  }

  /** How many frames of this stream's size the budget holds. */
  public int capacityFrames() {
    return (int) Math.min(100_000, cache.budgetBytes() / stream.sequence().format().sizeBytes());
  }

  /** A frame that needs no decoding: it is cached, or a playback still holds it. */
  public Optional<Frame> atHand(int frameStart) {
    return cached(frameStart).or(() -> Optional.ofNullable(cache.stillHeld(source(frameStart))));
  }

  public Optional<Frame> cached(int frameStart) {
    return Optional.ofNullable(cache.get(source(frameStart)));
  }

  /** Decodes frames into the cache, and gives up as soon as another thread wants to decode. */
  void prefetch(List<Integer> wanted, List<Integer> upcoming, BooleanSupplier cancelled) {
    frames(wanted, upcoming, () -> cancelled.getAsBoolean() || decoding.hasQueuedThreads());
  }

  public Frame frame(int frameStart) {
    return frames(List.of(frameStart), List.of(), () -> false).get(0);
  }

  /**
   * The {@code wanted} frames, in that order, decoded in one pass. {@code upcoming} are those
   * likely to be asked for next. Throws {@link CancellationException} once {@code cancelled} holds.
   */
  public List<Frame> frames(
      List<Integer> wanted, List<Integer> upcoming, BooleanSupplier cancelled) {
    Map<Integer, Frame> found = new HashMap<>();
    if (!collectCached(wanted, found).isEmpty()) {
      decoding.lock();
      try {
        decodeMissing(wanted, upcoming, found, cancelled);
      } finally {
        decoding.unlock();
      }
    }
    if (!keepsGivenFrames) {
      Set<Integer> spent = new HashSet<>(found.keySet());
      upcoming.forEach(start -> spent.remove(source(start)));
      spent.forEach(cache::remove);
    }
    return wanted.stream().map(start -> requireNonNull(found.get(source(start)))).toList();
  }

  @Override
  public void close() {
    closed = true;
    decoding.lock();
    try {
      runs.values().forEach(DecoderRun::close);
      runs.clear();
      cache.clear();
    } finally {
      decoding.unlock();
    }
  }

  /** Counts frames that the caller holds against the budget; a negative count frees them. */
  void reserveFrames(int count) {
    cache.reserve(count * stream.sequence().format().sizeBytes());
  }

  private static long withinHeap(long budgetBytes) {
    return Math.min(budgetBytes, Runtime.getRuntime().maxMemory() / 2);
  }

  private int source(int frameStart) {
    return Dependencies.withSamples(stream.index(), frameStart);
  }

  /**
   * Adds the hidden pictures that are held after the missing ones. They are there to be used soon,
   * and a run that had passed one over would have to start again for it.
   */
  private Set<Integer> withHiddenAfter(Set<Integer> missing, Set<Integer> wanted) {
    StreamIndex index = stream.index();
    Set<Integer> all = new HashSet<>(wanted);
    missing.stream()
        .flatMap(start -> Stream.ofNullable(index.picture(start).buffer()))
        .filter(BufferStep::showsInDecodeOrder)
        .flatMap(step -> step.heldAfter().stream())
        .filter(held -> index.picture(held.picture()).isHidden())
        .forEach(held -> all.add(held.picture()));
    return all;
  }

  /** Returns the frames that are not cached, in decode order. */
  private NavigableSet<Integer> collectCached(
      List<Integer> frameStarts, Map<Integer, Frame> found) {
    NavigableSet<Integer> missing = new TreeSet<>();
    for (int start : frameStarts) {
      int source = source(start);
      if (found.computeIfAbsent(source, cache::get) == null) {
        missing.add(source);
      }
    }
    return missing;
  }

  private void decodeMissing(
      List<Integer> wanted,
      List<Integer> upcoming,
      Map<Integer, Frame> found,
      BooleanSupplier cancelled) {
    Runnable checkpoint =
        () -> {
          if (closed || cancelled.getAsBoolean()) {
            throw new CancellationException();
          }
        };
    NavigableSet<Integer> missing = collectCached(wanted, found);
    Set<Integer> all = new HashSet<>(missing);
    all.addAll(collectCached(upcoming, new HashMap<>()));
    Dependencies needed = new Dependencies(stream.index(), withHiddenAfter(missing, all));
    // The buffer panel will ask for what the decoder holds at that point.
    Stream.ofNullable(missing.size() == 1 ? stream.index().picture(missing.first()).buffer() : null)
        .flatMap(step -> step.heldBefore().stream())
        .forEach(held -> all.add(held.picture()));
    FrameDecoder.Output keeper =
        (number, frame) -> {
          if (all.contains(number)) {
            cache.put(number, frame);
          } else {
            cache.offer(number, frame);
          }
          if (missing.contains(number)) {
            found.put(number, frame);
          }
        };
    long frameBytes = stream.sequence().format().sizeBytes();
    IntPredicate isKept =
        number ->
            all.contains(number)
                || (number >= missing.first() - KEPT_ON_THE_WAY && cache.hasRoomFor(frameBytes));
    for (int start : missing) {
      Picture target = stream.index().picture(start);
      Optional<String> whyNoPixels = stream.whyNoPixels(target);
      if (whyNoPixels.isPresent()) {
        if (refusesWithoutPixels) {
          throw new InputException(
              stream.file(), "its pictures cannot be decoded: " + whyNoPixels.get());
        }
        keeper.accept(start, Frame.grey(requireNonNull(target.format())));
      }
      for (Engine choice : enginesFor(target)) {
        checkpoint.run();
        if (!found.containsKey(start)) {
          runs.computeIfAbsent(choice, this::newRun)
              .produce(target, needed, isKept, trusting(choice, keeper), checkpoint);
        }
      }
      if (!found.containsKey(start)) {
        keeper.accept(start, standIn(target));
      }
    }
  }

  /**
   * A picture that no decoder gives is shown grey. It is marked, unless the headers foretold that.
   */
  private Frame standIn(Picture picture) {
    boolean hasSlots = picture.buffer() instanceof SlotStep;
    if (!hasSlots || picture.access().decodable()) {
      stream.report(
          new Problem(
              picture.number(),
              picture.location().offsetBytes(),
              "the decoder gives no frame for it; grey stands in"));
    }
    return Frame.grey(
        hasSlots && picture.format() != null ? picture.format() : stream.sequence().format());
  }

  /** Passes on only the frames that {@code maker} can be trusted with. */
  private FrameDecoder.Output trusting(Engine maker, FrameDecoder.Output output) {
    return (frameStart, frame) -> {
      if (enginesFor(stream.index().picture(frameStart)).contains(maker)) {
        output.accept(frameStart, frame);
      }
    };
  }

  /** The decoders to try, in order: ours makes what FFmpeg withholds. */
  private List<Engine> enginesFor(Picture picture) {
    if (engine != Engine.AUTO) {
      return List.of(engine);
    }
    if (stream.depth() != Depth.BLOCKS) {
      return List.of(Engine.FFMPEG);
    }
    boolean suits =
        stream.suitsFfmpeg(picture)
            && stream.index().otherField(picture).map(stream::suitsFfmpeg).orElse(true);
    return suits ? List.of(Engine.FFMPEG, Engine.OWN) : List.of(Engine.OWN);
  }

  private DecoderRun newRun(Engine choice) {
    return new DecoderRun(
        choice == Engine.OWN ? stream.newOwnDecoder().orElseThrow() : stream.newFfmpegDecoder(),
        stream.index());
  }
}
