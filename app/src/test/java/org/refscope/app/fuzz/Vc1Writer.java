package org.refscope.app.fuzz;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;

/** Writes VC-1 streams whose headers are valid and whose macroblocks are filler. */
final class Vc1Writer {
  private static final String FILLER = " 0110 1001 1101 0010".repeat(12);

  private Vc1Writer() {}

  static List<Target.Input> seeds() {
    return List.of(
        new Target.Input("progressive.vc1", advanced(false, "110", "0", "10", "1110", "1111", "0")),
        new Target.Input(
            "interlaced.vc1",
            advanced(true, "11 001", "11 011", "11 100", "10 0", "11 110", "0 10")),
        new Target.Input("main.rcv", rcv("01", "1", "00 000", "00 1111111", "", "1", "01", "1")));
  }

  /** Two entry points, each with frames that start with these bits. */
  private static byte[] advanced(boolean interlace, String... frames) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // Profile 3, level 1, 4:2:0; 64×48; pulldown; a display size, an aspect ratio and 25 fps.
    String sequence =
        "11 001 01 000 00000 0 000000011111 000000010111 1 "
            + (interlace ? "1" : "0")
            + " 0 0 1 0 1 00000000111111 00000000101111 1 0001 1 0 00000010 0001 0 0";
    for (String opening : List.of("01", "00")) {
      NalUnit.escape(0x0f, bits(sequence)).writeWithStartCode(out);
      NalUnit.escape(0x0e, bits(opening + " 0 0 1 0 0 00 1 0 00 0 0 0")).writeWithStartCode(out);
      for (String frame : frames) {
        NalUnit.escape(0x0d, bits(frame + FILLER)).writeWithStartCode(out);
        if (interlace && frame.startsWith("11")) {
          NalUnit.escape(0x0c, bits(FILLER)).writeWithStartCode(out);
        }
      }
    }
    return out.toByteArray();
  }

  /** The main profile with B frames, in an RCV file; a frame with no bits is skipped. */
  private static byte[] rcv(String... frames) {
    ByteBuffer out = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(0xc5 << 24 | frames.length).putInt(4);
    out.put(bits("0100 000 00000 1 0 0 1 0 0 00 1 0 0 0 0 001 00 0"));
    out.putInt(48).putInt(64).putInt(12).putLong(0).putInt(25);
    for (int i = 0; i < frames.length; i++) {
      byte[] data = bits(frames[i].isEmpty() ? "" : "00" + frames[i] + FILLER);
      out.putInt(data.length | (frames[i].equals("01") ? 1 << 31 : 0)).putInt(40 * i).put(data);
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private static byte[] bits(String digits) {
    BitWriter out = new BitWriter();
    digits.replace(" ", "").chars().forEach(digit -> out.flag(digit == '1'));
    return out.finish();
  }
}
