package org.refscope.codec.input.capture.rtp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.refscope.codec.input.FileWindow;
import org.refscope.codec.support.Search;
import org.refscope.codec.support.bits.StreamException;

/**
 * What came of one stream: a row for each packet in the order of sending, with a row for each that
 * never came, and the receiver's requests. A duplicate follows the packet that it repeats.
 */
public final class Reception {
  public static final int MAX_LOST_PACKETS = 5_000_000;

  /** A sort key has the packet's number above this many bits of its entry. */
  public static final int ENTRY_BITS = 25;

  /** What became of a packet. */
  public enum State {
    RECEIVED,
    DUPLICATE,
    /** It came only as a retransmission. */
    RECOVERED,
    LOST
  }

  /** A run of rows that are lost. A row that arrived lies on either side. */
  public record Gap(int firstRow, int count) {
    public int endRow() {
      return firstRow + count;
    }
  }

  private static final int NO_ENTRY = -1;

  private final PacketLog log;
  private final Numbering numbering;
  private final List<Feedback> feedback;
  private final long[] numbers;
  private final int[] entries;
  private final BitSet recovered = new BitSet();
  private final List<Gap> gaps = new ArrayList<>();
  private final List<Integer> restarts = new ArrayList<>();
  private final Map<State, Integer> counts = new EnumMap<>(State.class);

  /** Throws {@link StreamException} past a limit. */
  public Reception(PacketLog log, List<Feedback> feedback) {
    this.log = log;
    this.feedback =
        feedback.stream().sorted(Comparator.comparingLong(Feedback::arrivalUs)).toList();
    numbering = new Numbering(log);
    long[] keys =
        IntStream.range(0, log.size())
            .filter(entry -> numbering.of(entry) >= 0)
            .mapToLong(entry -> numbering.of(entry) << ENTRY_BITS | entry)
            .toArray();
    Arrays.sort(keys);
    long lost = IntStream.range(1, keys.length).mapToLong(i -> missingBefore(keys, i)).sum();
    if (lost > MAX_LOST_PACKETS || keys[0] < 0) {
      throw new StreamException(
          "its sequence numbers skip more than " + MAX_LOST_PACKETS + " packets");
    }
    numbers = new long[keys.length + (int) lost];
    entries = new int[numbers.length];
    fillRows(keys);
    findRecovered();
    IntStream.range(0, rowCount()).forEach(row -> counts.merge(state(row), 1, Integer::sum));
  }

  /**
   * Empty for a transport stream without RTP, whose rows have no sequence numbers or timestamps.
   */
  public OptionalLong ssrc() {
    return log.ssrc().isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(Integer.toUnsignedLong(log.ssrc().getAsInt()));
  }

  public int rowCount() {
    return entries.length;
  }

  public int count(State state) {
    return counts.getOrDefault(state, 0);
  }

  public List<Gap> gaps() {
    return Collections.unmodifiableList(gaps);
  }

  /** The rows at which the sender starts its numbers afresh. */
  public List<Integer> restarts() {
    return Collections.unmodifiableList(restarts);
  }

  /** By time. */
  public List<Feedback> feedback() {
    return feedback;
  }

  public State state(int row) {
    if (entries[row] == NO_ENTRY) {
      return State.LOST;
    }
    if (row > 0 && numbers[row] == numbers[row - 1]) {
      return State.DUPLICATE;
    }
    return recovered.get(row) ? State.RECOVERED : State.RECEIVED;
  }

  /** As sent, in 16 bits. */
  public int sequence(int row) {
    return (int) (numbers[row] & 0xffff);
  }

  /** This and the facts below are known only of a row that is not lost. */
  public long timestamp(int row) {
    return Integer.toUnsignedLong(log.timestamp(entries[row]));
  }

  public long arrivalUs(int row) {
    return log.arrivalUs(entries[row]);
  }

  /** With the RTP header. */
  public int sentBytes(int row) {
    return log.sentBytes(entries[row]);
  }

  public int payloadBytes(int row) {
    return log.payloadBytes(entries[row]);
  }

  public int payloadType(int row) {
    return log.payloadType(entries[row]);
  }

  public boolean marker(int row) {
    return log.marker(entries[row]);
  }

  /** Whether the snap length has cut it. */
  public boolean isCut(int row) {
    return log.isCut(entries[row]);
  }

  /** Where its payload starts in the file. */
  public long positionBytes(int row) {
    return log.positionBytes(entries[row]);
  }

  public byte[] payload(int row, FileWindow file) {
    return log.payload(entries[row], file);
  }

  /** Whether a row is the first copy of a packet that came. */
  public boolean isUsed(int row) {
    return state(row) == State.RECEIVED || state(row) == State.RECOVERED;
  }

  /** The rows that a NACK names. */
  public IntStream rowsNamedBy(Feedback request) {
    return request.sequences().stream()
        .mapToInt(sequence -> rowOf(numbering.numberAt(sequence, request.arrivalUs())))
        .filter(row -> row >= 0);
  }

  /** The row of the last packet that came by that time, or else of the first. */
  public int rowAt(long timeUs) {
    return Math.max(0, rowOf(numbering.of(log.entryAt(timeUs))));
  }

  private int rowOf(long number) {
    int row = Search.firstWhere(numbers.length, candidate -> numbers[candidate] >= number);
    return row < numbers.length && numbers[row] == number ? row : -1;
  }

  private static long stepBefore(long[] keys, int i) {
    return i == 0 ? 0 : (keys[i] >> ENTRY_BITS) - (keys[i - 1] >> ENTRY_BITS);
  }

  private static int missingBefore(long[] keys, int i) {
    long step = stepBefore(keys, i);
    return step >= Numbering.LEAP ? 0 : (int) Math.max(0, step - 1);
  }

  private void fillRows(long[] keys) {
    int row = 0;
    for (int i = 0; i < keys.length; i++) {
      int missing = missingBefore(keys, i);
      if (missing > 0) {
        gaps.add(new Gap(row, missing));
      } else if (stepBefore(keys, i) >= Numbering.LEAP) {
        restarts.add(row);
      }
      for (int before = missing; before >= 0; before--) {
        numbers[row] = (keys[i] >> ENTRY_BITS) - before;
        entries[row++] = before > 0 ? NO_ENTRY : (int) (keys[i] & ((1 << ENTRY_BITS) - 1));
      }
    }
  }

  /** Without RTX a sender repeats the packet itself, which then comes after the NACK for it. */
  private void findRecovered() {
    IntStream.range(0, rowCount())
        .filter(row -> entries[row] != NO_ENTRY && log.isResent(entries[row]))
        .forEach(recovered::set);
    for (Feedback request : feedback) {
      rowsNamedBy(request)
          .filter(row -> entries[row] != NO_ENTRY && arrivalUs(row) > request.arrivalUs())
          .forEach(recovered::set);
    }
  }
}
