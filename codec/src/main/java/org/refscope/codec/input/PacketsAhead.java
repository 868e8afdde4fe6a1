package org.refscope.codec.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.support.threads.Daemons;

/**
 * Reads a source's packets a batch ahead, on a thread of its own, since reading a file takes about
 * as long as scanning it. The source must not be touched until the packets end, or this is closed.
 */
public final class PacketsAhead implements AutoCloseable {
  private static final int MAX_BATCH_PACKETS = 128;
  private static final int BATCH_BYTES = 1 << 20;

  /** Nothing is read beside a packet of this size, as two of them might not fit the heap. */
  private static final int HUGE_BYTES = 16 << 20;

  private final PacketSource source;
  private final ExecutorService reader =
      Executors.newSingleThreadExecutor(Daemons.named("read-ahead"));
  private final Deque<Packet> ready = new ArrayDeque<>();
  private @Nullable CompletableFuture<List<Packet>> coming;

  /** It starts small, so that the first picture waits for nothing. */
  private int batchPackets = 1;

  private boolean ended;

  public PacketsAhead(PacketSource source) {
    this.source = source;
  }

  /** Null at the end. */
  public @Nullable Packet next() {
    if (ready.isEmpty()) {
      ready.addAll(coming == null ? readBatch() : Daemons.await(coming));
      boolean goesOn =
          !ended && ready.stream().allMatch(packet -> packet.data().length < HUGE_BYTES);
      coming = goesOn ? CompletableFuture.supplyAsync(this::readBatch, reader) : null;
    }
    return ready.poll();
  }

  @Override
  public void close() {
    if (coming != null) {
      coming.exceptionally(unwanted -> List.of()).join();
    }
    reader.shutdown();
  }

  private List<Packet> readBatch() {
    List<Packet> batch = new ArrayList<>();
    for (long bytes = 0; !ended && batch.size() < batchPackets && bytes < BATCH_BYTES; ) {
      Packet packet = source.read();
      ended = packet == null;
      if (packet != null) {
        batch.add(packet);
        bytes += packet.data().length;
      }
    }
    batchPackets = Math.min(MAX_BATCH_PACKETS, 2 * batchPackets);
    return batch;
  }
}
