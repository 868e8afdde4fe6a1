package org.refscope.codec.support.hash;

import java.security.MessageDigest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The MD5 digests (RFC 1321) of messages of one length. Each step of MD5 waits for the one before,
 * so one message cannot be hashed faster than the JDK does it. Several can, one in each lane of a
 * vector.
 */
public final class Md5Batch {
  /** More would be faster to hash, but slower to keep. */
  static final int MAX_MESSAGES = 8;

  /** With fewer, the JDK is as fast. */
  private static final int MIN_MESSAGES_IN_LANES = 4;

  private static final int PIECE_BYTES = 1 << 13;

  /** Bytes that need not lie in one piece. */
  public interface Message {
    void readNext(byte[] into, int count);
  }

  private final @Nullable Md5Kernels kernels;

  Md5Batch(@Nullable Md5Kernels kernels) {
    this.kernels = kernels;
  }

  /** The fastest that there is for now. The bytes count towards a trial of the vector kernels. */
  public static Md5Batch forMoreBytes(long count) {
    return new Md5Batch(Contenders.MD5.forPicture(count));
  }

  /** How many messages are worth gathering for one call, and the most that it takes. */
  public int bestCount() {
    return kernels == null ? 1 : MAX_MESSAGES;
  }

  public List<byte[]> digest(List<? extends Message> messages, long lengthBytes) {
    return kernels == null || messages.size() < MIN_MESSAGES_IN_LANES
        ? messages.stream().map(message -> digestAlone(message, lengthBytes)).toList()
        : new Md5Lanes(kernels, messages, lengthBytes).digest();
  }

  public static byte[] digestAlone(Message message, long lengthBytes) {
    MessageDigest digest = Md5.newDigest();
    byte[] piece = new byte[(int) Math.min(PIECE_BYTES, lengthBytes)];
    for (long left = lengthBytes; left > 0; left -= PIECE_BYTES) {
      int count = (int) Math.min(PIECE_BYTES, left);
      message.readNext(piece, count);
      digest.update(piece, 0, count);
    }
    return digest.digest();
  }
}
