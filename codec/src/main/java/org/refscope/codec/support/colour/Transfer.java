package org.refscope.codec.support.colour;

/** How a signal from 0 to 1 stands for light. */
public enum Transfer {
  /** BT.1886 with a black of zero. Light is a share of white. */
  SDR {
    @Override
    public double toLight(double signal) {
      return Math.pow(signal, SDR_GAMMA);
    }
  },
  /** BT.2100's PQ EOTF. Light is in nits. */
  PQ {
    @Override
    public double toLight(double signal) {
      double m1 = 2610.0 / 16384;
      double m2 = 2523.0 / 4096 * 128;
      double c1 = 3424.0 / 4096;
      double c2 = 2413.0 / 4096 * 32;
      double c3 = 2392.0 / 4096 * 32;
      double root = Math.pow(signal, 1 / m2);
      return 10_000 * Math.pow(Math.max(root - c1, 0) / (c2 - c3 * root), 1 / m1);
    }
  },
  /** The inverse of BT.2100's HLG OETF. Light is the scene's, from 0 to 1; see {@link #hlgGain}. */
  HLG {
    @Override
    public double toLight(double signal) {
      double a = 0.17883277;
      double b = 1 - 4 * a;
      double c = 0.5 - a * Math.log(4 * a);
      return signal <= 0.5 ? signal * signal / 3 : (Math.exp((signal - c) / a) + b) / 12;
    }
  };

  static final double SDR_GAMMA = 2.4;

  private static final int PQ_CODE = 16;
  private static final int HLG_CODE = 18;
  private static final double HLG_PEAK_NITS = 1000;
  private static final double HLG_SYSTEM_GAMMA = 1.2;

  /** By its number in ITU-T H.273. */
  public static Transfer of(int code) {
    return code == PQ_CODE ? PQ : code == HLG_CODE ? HLG : SDR;
  }

  /** HLG's OOTF for a display of 1000 nits: nits for each unit of scene light at this luminance. */
  public static double hlgGain(double sceneLuminance) {
    return HLG_PEAK_NITS * Math.pow(sceneLuminance, HLG_SYSTEM_GAMMA - 1);
  }

  public abstract double toLight(double signal);
}
