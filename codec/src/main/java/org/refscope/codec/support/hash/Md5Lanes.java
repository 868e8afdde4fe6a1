package org.refscope.codec.support.hash;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Pads messages, and deals their words out to the lanes of the kernels. */
final class Md5Lanes {
  private static final int BLOCK_BYTES = Md5Kernels.BLOCK_WORDS * Integer.BYTES;

  /** The words of all lanes must fit the processor's first cache. */
  private static final int CHUNK_BYTES = 16 * BLOCK_BYTES;

  private static final int[] INITIAL_STATE = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private final Md5Kernels kernels;
  private final List<? extends Md5Batch.Message> messages;
  private final long lengthBytes;
  private final int lanes;
  private final int[] state;
  private final int[] working;
  private final int[] words;

  /** Room for a chunk, and for the block that padding may add. */
  private final byte[] chunk = new byte[CHUNK_BYTES + BLOCK_BYTES];

  Md5Lanes(Md5Kernels kernels, List<? extends Md5Batch.Message> messages, long lengthBytes) {
    this.kernels = kernels;
    this.messages = messages;
    this.lengthBytes = lengthBytes;
    lanes = kernels.lanes();
    state =
        IntStream.range(0, Md5Kernels.STATE_WORDS * lanes)
            .map(at -> INITIAL_STATE[at / kernels.lanes()])
            .toArray();
    working = state.clone();
    words = new int[chunk.length / Integer.BYTES * lanes];
  }

  List<byte[]> digest() {
    for (long left = lengthBytes; left >= 0; left -= CHUNK_BYTES) {
      takeChunk((int) Math.min(CHUNK_BYTES, left));
    }
    return IntStream.range(0, messages.size()).mapToObj(this::digestOf).toList();
  }

  /** A chunk that is not full is the last. */
  private void takeChunk(int count) {
    int wordCount = 0;
    for (int lane = 0; lane < messages.size(); lane++) {
      messages.get(lane).readNext(chunk, count);
      wordCount = (count < CHUNK_BYTES ? pad(count) : count) / Integer.BYTES;
      deal(wordCount, lane);
    }
    for (int first = 0; first < wordCount; first += Md5Kernels.BLOCK_WORDS) {
      kernels.compress(state, working, words, first * lanes);
    }
  }

  private void deal(int wordCount, int lane) {
    for (int word = 0; word < wordCount; word++) {
      words[word * lanes + lane] = (int) WORDS.get(chunk, word * Integer.BYTES);
    }
  }

  /** Ends the message after so many bytes of the chunk (3.1, 3.2), and returns the new count. */
  private int pad(int count) {
    int end = (count + Long.BYTES + BLOCK_BYTES) / BLOCK_BYTES * BLOCK_BYTES;
    Arrays.fill(chunk, count, end, (byte) 0);
    chunk[count] = (byte) 0x80;
    ByteBuffer.wrap(chunk)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putLong(end - Long.BYTES, lengthBytes * Byte.SIZE);
    return end;
  }

  private byte[] digestOf(int lane) {
    byte[] digest = new byte[Md5Kernels.STATE_WORDS * Integer.BYTES];
    for (int word = 0; word < Md5Kernels.STATE_WORDS; word++) {
      WORDS.set(digest, word * Integer.BYTES, state[word * lanes + lane]);
    }
    return digest;
  }
}
