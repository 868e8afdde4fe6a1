package org.refscope.codec.format.vp9;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.ScriptLine;
import org.refscope.codec.format.slots.Ivf;
import org.refscope.codec.support.bits.BitWriter;

/**
 * Writes VP9 headers from a script, in an IVF file. The tiles are filler, so the streams can be
 * indexed but not decoded. See docs/stream-writers.md.
 */
public final class Vp9Writer {
  private static final int SYNC_CODE = 0x498342;

  private Vp9Writer() {}

  /** Takes lines parted by semicolons. */
  public static byte[] write(String script) {
    List<byte[]> packets = new ArrayList<>();
    List<byte[]> frames = new ArrayList<>();
    for (String text : script.split(";", -1)) {
      ScriptLine line = new ScriptLine(text);
      frames.add(frame(line));
      if (!line.has("hidden") && !line.has("more")) {
        packets.add(superframe(frames));
        frames.clear();
      }
      line.requireAllUsed();
    }
    return Ivf.of("VP90", packets);
  }

  public static byte[] superframe(List<byte[]> frames) {
    ByteArrayOutputStream packet = new ByteArrayOutputStream();
    frames.forEach(packet::writeBytes);
    packet.writeBytes(Superframe.indexOf(frames));
    return packet.toByteArray();
  }

  private static byte[] frame(ScriptLine line) {
    BitWriter bits = new BitWriter();
    boolean deep = line.has("10-bit");
    bits.bits(4, deep ? 0b1001 : 0b1000);
    bits.flag(line.head().equals("SHOW"));
    if (line.head().equals("SHOW")) {
      bits.bits(3, line.number("slot", 0));
      return bits.toBytes();
    }
    boolean key = line.head().equals("KEY");
    boolean inter = line.head().equals("INTER");
    boolean resilient = line.has("resilient");
    bits.flag(!key);
    bits.flag(!line.has("hidden"));
    bits.flag(resilient);
    bits.bits(!key && line.has("hidden") ? 1 : 0, inter ? 0 : 1);
    bits.bits(key || resilient ? 0 : 2, line.number("reset", 0));
    bits.bits(inter ? 0 : 24, SYNC_CODE);
    bits.bits(inter ? 0 : deep ? 5 : key ? 4 : 0, 0b0100); // BT.709, limited range
    bits.bits(
        key ? 0 : 8,
        line.items("refresh").stream().mapToInt(slot -> 1 << Integer.parseInt(slot)).sum());
    List<String> slots = line.items("refs");
    for (int name = 0; inter && name < 3; name++) {
      bits.bits(
          3, slots.isEmpty() ? 0 : Integer.parseInt(slots.get(Math.min(name, slots.size() - 1))));
      bits.flag(false);
    }
    bits.bits(inter ? 3 : 0, 0); // found_ref
    bits.bits(32, (line.number("size", 64) - 1) * 0x10001L);
    bits.flag(false); // no render size
    bits.bits(inter ? 2 : 0, 0b01); // a switchable filter
    bits.bits(resilient ? 0 : 2, line.has("saves") ? 0b10 : 0);
    bits.bits(2, line.number("context", 0));
    bits.bits(6 + 3 + 1, 0); // no loop filter
    bits.bits(8, 100); // base_q_idx
    bits.bits(3 + 1 + 1, 0); // no deltas or segments, and one tile if it is narrow
    bits.bits(16, 8);
    bits.alignWithZeros();
    bits.bits(64, 0);
    bits.bits(16, 0x0101);
    return bits.toBytes();
  }
}
