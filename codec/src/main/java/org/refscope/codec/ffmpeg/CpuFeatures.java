package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AV_CPU_FLAG_AVX2;
import static org.bytedeco.ffmpeg.global.avutil.av_force_cpu_flags;
import static org.bytedeco.ffmpeg.global.avutil.av_get_cpu_flags;

/** Keeps FFmpeg from code for the processor that is known to be wrong. */
public final class CpuFeatures {
  /** Tells FFmpeg to ask the processor again. */
  private static final int DETECT = -1;

  private static final boolean IS_X86 = System.getProperty("os.arch").matches("amd64|x86_64");

  private static int users;

  private CpuFeatures() {}

  /**
   * FFmpeg has one switch for the whole process, so AVX2 is off only during the call. That is
   * enough for a decoder that picks its routines for each picture, on the calling thread; others
   * keep those that they have picked.
   */
  public static void withoutAvx2(Runnable work) {
    count(1);
    try {
      work.run();
    } finally {
      count(-1);
    }
  }

  private static synchronized void count(int change) {
    users += change;
    if (IS_X86) {
      av_force_cpu_flags(users == 0 ? DETECT : av_get_cpu_flags() & ~AV_CPU_FLAG_AVX2);
    }
  }
}
