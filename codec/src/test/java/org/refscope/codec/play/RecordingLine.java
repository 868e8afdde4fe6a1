package org.refscope.codec.play;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.stream.IntStream;
import javax.sound.sampled.SourceDataLine;

/** A sound device that keeps what it is given, and plays only when the test says so. */
final class RecordingLine implements InvocationHandler {
  private static final int BUFFER_SAMPLES = 4800;

  private final ByteArrayOutputStream recorded = new ByteArrayOutputStream();
  private long playedSamples;
  private boolean closed;

  SoundOutput asOutput() {
    return new SoundOutput(
        format ->
            (SourceDataLine)
                Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {SourceDataLine.class}, this));
  }

  /** Plays up to that moment, waiting until so much has been written. */
  synchronized void playTo(int timeMs) throws InterruptedException {
    playedSamples = 48L * timeMs;
    notifyAll();
    while (recorded.size() / 4 < playedSamples && !closed) {
      wait();
    }
  }

  /** The left channel. */
  synchronized int[] samples() {
    ShortBuffer both =
        ByteBuffer.wrap(recorded.toByteArray()).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    return IntStream.range(0, both.limit() / 2).map(i -> both.get(2 * i)).toArray();
  }

  @Override
  public synchronized Object invoke(Object line, Method method, Object[] arguments)
      throws InterruptedException {
    if (method.getName().equals("write")) {
      while (!closed && recorded.size() / 4 > playedSamples + BUFFER_SAMPLES) {
        wait();
      }
      recorded.write((byte[]) arguments[0], (int) arguments[1], (int) arguments[2]);
      notifyAll();
      return closed ? 0 : arguments[2];
    }
    closed |= method.getName().equals("close");
    notifyAll();
    return method.getName().equals("getLongFramePosition") ? playedSamples : null;
  }
}
