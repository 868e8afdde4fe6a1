package org.refscope.codec.format.lab.encode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.refscope.codec.format.lab.blocks.Cells;
import org.refscope.codec.format.lab.blocks.Surroundings;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.format.lab.pixels.Kernels;
import org.refscope.codec.format.lab.pixels.Motion;
import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.HeaderMaker;
import org.refscope.codec.format.lab.plan.Lookahead;
import org.refscope.codec.format.lab.plan.Planned;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.support.threads.Daemons;

/**
 * Encodes a clip. Headers are made in order on the calling thread; each picture is then coded as
 * soon as its references are, so the number of threads changes nothing but the time.
 */
public final class LabEncoder {
  private static final int PICTURES_IN_FLIGHT = 12;

  /** Follows an encoding, on the thread that started it. */
  public interface Watcher {
    Watcher NONE = new Watcher() {};

    /** A picture has been coded; {@code share} of all are done. */
    default void coded(int display, Supplier<Frame> reconstruction, double share) {}

    /** Asked from any thread; once true, the encoder throws {@link CancellationException}. */
    default boolean isCancelled() {
      return false;
    }
  }

  /** What was written. */
  public record Summary(
      int frames, long bytes, long paddingBytes, Map<String, Integer> picturesByKind) {}

  private record Job(HeaderMaker.Headed picture, CompletableFuture<PictureEncoder.Coded> result) {}

  private final Clip clip;
  private final Switches switches;
  private final SequenceHeader sequence;
  private final Kernels kernels;
  private final Lookahead frames;
  private final Deque<Job> inFlight = new ArrayDeque<>();

  /**
   * The jobs of the pictures in the buffer; a skipped picture has the job of the one it repeats.
   */
  private final Map<Integer, Job> stored = new HashMap<>();

  /** By display number: the display number of the last picture that used it. */
  private final Map<Integer, Integer> lastUses = new HashMap<>();

  private final Map<String, Integer> picturesByKind = new TreeMap<>();
  private int written;

  /**
   * Throws {@link Refusal} if the switches are impossible for this clip. An encoder is used once.
   */
  public LabEncoder(Clip clip, Switches switches, Kernels kernels) {
    this.clip = clip;
    this.switches = switches;
    this.kernels = kernels;
    sequence = switches.sequenceFor(clip.video());
    frames = new Lookahead(clip, switches);
  }

  public LabEncoder(Clip clip, Switches switches) {
    this(clip, switches, Kernels.BEST);
  }

  /** Hands the stream to {@code out}, a piece at a time. */
  public Summary encode(Consumer<byte[]> out, int threads, Watcher watcher) {
    ExecutorService pool = Executors.newFixedThreadPool(threads, Daemons.named("encode"));
    RandomAccessUnitWriter writer = new RandomAccessUnitWriter(sequence, switches, out);
    IntConsumer writeDownTo =
        left -> {
          while (inFlight.size() > left) {
            write(inFlight.remove(), writer, watcher);
          }
        };
    IntUnaryOperator lastUse =
        display -> {
          writeDownTo.accept(0);
          return lastUses.getOrDefault(display, display);
        };
    try {
      HeaderMaker headers = new HeaderMaker(sequence, switches);
      for (Iterator<Planned> schedule = switches.schedule(frames, lastUse); schedule.hasNext(); ) {
        Planned planned = schedule.next();
        start(
            headers.next(planned, clip.cadence(planned.display())),
            threads == 1 ? Runnable::run : pool,
            watcher);
        writeDownTo.accept(threads == 1 ? 0 : PICTURES_IN_FLIGHT);
      }
      writeDownTo.accept(0);
      writer.finish();
      return new Summary(written, writer.totalBytes(), writer.paddingBytes(), picturesByKind);
    } finally {
      pool.shutdownNow();
    }
  }

  private void start(HeaderMaker.Headed picture, Executor executor, Watcher watcher) {
    Samples source = frames.take(picture.step().poc());
    Map<Integer, Job> buffer = Map.copyOf(stored);
    Job job;
    if (picture.repeated() >= 0) {
      job = requireNonNull(buffer.get(picture.repeated()));
    } else {
      CompletableFuture<?>[] references =
          picture.step().references().stream()
              .map(reference -> requireNonNull(buffer.get(reference.picture())).result)
              .toArray(CompletableFuture<?>[]::new);
      job =
          new Job(
              picture,
              CompletableFuture.allOf(references)
                  .thenApplyAsync(
                      ready ->
                          PictureEncoder.encode(
                              picture, surroundings(picture, buffer), source, watcher::isCancelled),
                      executor));
    }
    inFlight.add(new Job(picture, job.result));
    stored.put(picture.picture(), job);
    stored
        .keySet()
        .retainAll(
            picture.step().after().entries().stream()
                .filter(BufferEntry::isReference)
                .map(BufferEntry::picture)
                .toList());
  }

  private Surroundings surroundings(HeaderMaker.Headed picture, Map<Integer, Job> buffer) {
    SliceLists lists = picture.step().firstLists();
    Function<Reference, Job> jobOf = reference -> requireNonNull(buffer.get(reference.picture()));
    Reference colocated = Surroundings.colocatedIn(lists);
    boolean hasMotion =
        colocated != null && jobOf.apply(colocated).picture.picture() == colocated.picture();
    return new Surroundings(
        sequence,
        picture.header().qp(),
        picture.step().poc(),
        lists,
        Surroundings.gather(
            lists,
            place ->
                jobOf
                    .apply(requireNonNull(place))
                    .result
                    .join()
                    .decoded()
                    .as(requireNonNull(place).entry().role())),
        hasMotion ? jobOf.apply(requireNonNull(colocated)).result.join().decoded().cells() : null,
        kernels);
  }

  private void write(Job job, RandomAccessUnitWriter writer, Watcher watcher) {
    if (watcher.isCancelled()) {
      throw new CancellationException();
    }
    HeaderMaker.Headed picture = job.picture;
    PictureEncoder.Coded coded = Daemons.await(job.result);
    if (picture.repeated() >= 0) {
      writer.add(
          picture,
          List.of(new Unit(Unit.Type.PICTURE, picture.header().toBytes())),
          List.of(picture.repeated()));
    } else {
      List<Reference> used = usedBy(coded.decoded().cells());
      used.stream()
          .filter(Reference::isLongTerm)
          .forEach(reference -> lastUses.put(reference.poc(), picture.step().poc()));
      Stream<Reference> lender =
          Stream.ofNullable(
              used.isEmpty() ? null : Surroundings.colocatedIn(picture.step().firstLists()));
      writer.add(
          picture,
          coded.units(),
          Stream.concat(lender, used.stream()).map(Reference::picture).distinct().toList());
    }
    picturesByKind.merge(picture.header().kind().label(), 1, Integer::sum);
    watcher.coded(
        picture.step().poc(),
        coded.decoded().full()::toFrame,
        (double) ++written / frames.frames());
  }

  private static List<Reference> usedBy(Cells cells) {
    List<Reference> used = new ArrayList<>();
    for (int list = 0; list < 2; list++) {
      int places = 0;
      for (long motion : cells.motion) {
        places |= 1 << (Motion.index(Motion.inList(motion, list)) + 1);
      }
      for (int index = 0; index < cells.lists.list(list).size(); index++) {
        if ((places >> (index + 1) & 1) != 0) {
          used.add(requireNonNull(cells.lists.list(list).get(index)));
        }
      }
    }
    return used;
  }
}
