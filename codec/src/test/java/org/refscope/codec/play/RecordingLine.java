package org.refscope.codec.play;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import javax.sound.sampled.SourceDataLine;

/** A sound device that counts what it is given, and plays only when the test says so. */
final class RecordingLine implements InvocationHandler {
  private static final int BUFFER_SAMPLES = 4800;

  private long writtenSamples;
  private long playedSamples;
  private boolean lost;

  SourceDataLine asLine() {
    return (SourceDataLine)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {SourceDataLine.class}, this);
  }

  SoundOutput asOutput() {
    return new SoundOutput(format -> asLine());
  }

  synchronized void playTo(int timeMs) {
    playedSamples = 48L * timeMs;
  }

  /** From now on it takes nothing, as when its server has gone. */
  synchronized void lose() {
    lost = true;
  }

  synchronized long writtenSamples() {
    return writtenSamples;
  }

  synchronized void awaitSound() throws InterruptedException {
    while (writtenSamples == 0) {
      wait();
    }
  }

  @Override
  public synchronized Object invoke(Object line, Method method, Object[] arguments) {
    return switch (method.getName()) {
      case "available" ->
          lost ? 1 << 20 : 4 * (int) (playedSamples + BUFFER_SAMPLES - writtenSamples);
      case "getLongFramePosition" -> playedSamples;
      case "write" -> take(lost ? 0 : (int) arguments[2]);
      default -> null;
    };
  }

  private int take(int bytes) {
    writtenSamples += bytes / 4;
    notifyAll();
    return bytes;
  }
}
