package org.refscope.codec.format.av1;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.refscope.codec.ScriptLine;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.av1.syntax.Obu;
import org.refscope.codec.format.av1.syntax.ObuSplitter;
import org.refscope.codec.format.av1.syntax.SavedFrame;
import org.refscope.codec.format.av1.syntax.SequenceHeader;
import org.refscope.codec.format.slots.Ivf;
import org.refscope.codec.support.bits.BitWriter;

/**
 * Writes AV1 headers from a script, in an IVF file. The tiles are filler, so the streams can be
 * indexed but not decoded. See docs/stream-writers.md.
 */
public final class Av1Writer {
  private static final List<String> FRAME_TYPES = List.of("KEY", "INTER", "INTRA", "SWITCH");
  private static final int SIDE = 64;
  private static final int HINT_BITS = 7;
  private static final int ID_DELTA_BITS = 3;
  private static final int ID_BITS = 6;

  private final List<byte[]> packets = new ArrayList<>();
  private final ByteArrayOutputStream unit = new ByteArrayOutputStream();
  private final int[] slotHints = new int[8];
  private final int[] slotIds = new int[8];
  private int sideBits = 8;
  private boolean frameIds;
  private boolean grain;
  private int count;

  private Av1Writer() {}

  /** Takes lines parted by semicolons. */
  public static byte[] write(String script) {
    return Ivf.of("AV01", packetsOf(script));
  }

  /** The script's last frame, of 64×64 samples, with no blocks yet. */
  public static ParsedFrame emptyFrame(String script) {
    List<Obu> units =
        packetsOf(script).stream()
            .flatMap(packet -> ObuSplitter.split(packet, false).stream())
            .toList();
    SequenceHeader sequence = SequenceHeader.read(units.get(1));
    SavedFrame[] slots = Collections.nCopies(8, SavedFrame.NONE).toArray(SavedFrame[]::new);
    FrameHeader header = null;
    for (Obu unit : units.stream().filter(Obu::startsFrame).toList()) {
      header = new FrameHeader(unit, sequence, List.of(slots));
      header.read();
      for (int slot = 0; slot < slots.length; slot++) {
        slots[slot] = (header.refreshMask >> slot & 1) != 0 ? header.saved() : slots[slot];
      }
    }
    return new ParsedFrame(header, null);
  }

  private static List<byte[]> packetsOf(String script) {
    Av1Writer writer = new Av1Writer();
    for (String text : script.split(";", -1)) {
      ScriptLine line = new ScriptLine(text);
      writer.add(line);
      line.requireAllUsed();
    }
    return writer.packets;
  }

  private void add(ScriptLine line) {
    if (unit.size() == 0) {
      Obu.writeTemporalDelimiter(unit);
    }
    if (line.head().equals("sequence")) {
      obu(Obu.SEQUENCE_HEADER, line, sequence(line));
      return;
    }
    int start = unit.size();
    if (line.head().equals("SHOW")) {
      obu(Obu.FRAME_HEADER, line, showExisting(line));
    } else {
      obu(Obu.FRAME, line, frame(line));
    }
    byte[] bytes = Arrays.copyOf(unit.toByteArray(), line.has("lost") ? start : unit.size());
    unit.reset();
    if (line.has("hidden") || line.has("more")) {
      unit.writeBytes(bytes);
    } else {
      packets.add(bytes);
    }
  }

  private void obu(int type, ScriptLine line, byte[] payload) {
    int layer = line.number("temporal", 0) << 5 | line.number("spatial", 0) << 3;
    unit.write(type << 3 | (layer == 0 ? 0 : Obu.EXTENSION_BIT) | Obu.SIZE_BIT);
    if (layer != 0) {
      unit.write(layer);
    }
    unit.write(payload.length + line.number("oversize", 0));
    unit.writeBytes(payload);
  }

  private byte[] sequence(ScriptLine line) {
    frameIds = line.has("ids");
    grain = line.has("grain");
    BitWriter bits = new BitWriter();
    bits.bits(3 + 1 + 1 + 1 + 1 + 5, 0); // Main profile, no timing, one operating point
    bits.bits(12, line.number("layers", 0));
    bits.bits(5, 5); // level 3.1
    int maxSide = line.number("max", SIDE);
    sideBits = maxSide > 256 ? 16 : 8;
    bits.bits(4, sideBits - 1);
    bits.bits(4, sideBits - 1);
    square(bits, maxSide);
    bits.flag(frameIds);
    bits.bits(frameIds ? 4 : 0, ID_DELTA_BITS - 2);
    bits.bits(frameIds ? 3 : 0, ID_BITS - ID_DELTA_BITS - 1);
    bits.bits(3 + 4, 0); // no intra or inter tools
    bits.bits(3, 0b101); // order hints and motion fields
    bits.bits(2, 0); // no screen content
    bits.bits(3, HINT_BITS - 1);
    bits.bits(3, 0); // no super-resolution, CDEF or restoration
    bits.flag(line.has("10-bit"));
    bits.bits(1 + 1 + 1 + 2 + 1, 0); // 4:2:0, no colour description
    bits.flag(grain);
    return bits.finish();
  }

  private byte[] showExisting(ScriptLine line) {
    BitWriter bits = new BitWriter();
    bits.flag(true);
    bits.bits(3, line.number("slot", 0));
    bits.bits(frameIds ? ID_BITS : 0, slotIds[line.number("slot", 0)]);
    return bits.finish();
  }

  private byte[] frame(ScriptLine line) {
    String type = line.head();
    boolean intra = type.equals("KEY") || type.equals("INTRA");
    boolean shown = !line.has("hidden");
    boolean fillsAll = type.equals("SWITCH") || (type.equals("KEY") && shown);
    boolean resilient = fillsAll || line.has("resilient");
    int hint = line.number("hint", count);
    int id = line.number("id", count++);
    int refresh =
        fillsAll
            ? 0xff
            : line.items("refresh").stream().mapToInt(slot -> 1 << Integer.parseInt(slot)).sum();
    BitWriter bits = new BitWriter();
    bits.bits(3, FRAME_TYPES.indexOf(type));
    bits.flag(shown);
    bits.bits(shown ? 0 : 1, line.has("unshowable") ? 0 : 1);
    bits.bits(fillsAll ? 0 : 1, resilient ? 1 : 0);
    bits.flag(true); // disable_cdf_update
    bits.bits(frameIds ? ID_BITS : 0, id);
    bits.bits(type.equals("SWITCH") ? 0 : 1, 1); // frame_size_override_flag
    bits.bits(HINT_BITS, hint);
    bits.bits(intra || resilient ? 0 : 3, line.number("primary", 7));
    bits.bits(fillsAll ? 0 : 8, refresh);
    for (int slot = 0;
        resilient && !(intra && refresh == 0xff) && slot < slotHints.length;
        slot++) {
      bits.bits(HINT_BITS, slotHints[slot]);
    }
    if (!intra) {
      references(bits, line, id);
    }
    bits.bits(intra || resilient ? 0 : 7, 0); // found_ref
    square(bits, line.number("size", SIDE));
    bits.flag(false); // no render size
    bits.bits(intra ? 0 : 3, 0b010); // a switchable filter, and nothing else
    bits.bits(intra || resilient ? 0 : 1, line.has("project") ? 1 : 0);
    tools(bits, intra, grain && !line.has("unshowable"));
    for (int slot = 0; slot < slotHints.length; slot++) {
      slotHints[slot] = (refresh >> slot & 1) != 0 ? hint : slotHints[slot];
      slotIds[slot] = (refresh >> slot & 1) != 0 ? id : slotIds[slot];
    }
    return bits.toBytes();
  }

  private void square(BitWriter bits, int side) {
    bits.bits(sideBits, side - 1);
    bits.bits(sideBits, side - 1);
  }

  private void references(BitWriter bits, ScriptLine line, int id) {
    List<String> named = line.items("short");
    bits.flag(!named.isEmpty());
    named.forEach(slot -> bits.bits(3, Integer.parseInt(slot)));
    List<String> slots = line.items("refs");
    for (int name = 0; named.isEmpty() && name < 7; name++) {
      int slot =
          slots.isEmpty() ? 0 : Integer.parseInt(slots.get(Math.min(name, slots.size() - 1)));
      bits.bits(3, slot);
      bits.bits(frameIds ? ID_DELTA_BITS : 0, id - slotIds[slot] - 1L);
    }
  }

  private static void tools(BitWriter bits, boolean intra, boolean mayHaveGrain) {
    bits.flag(true); // one tile
    bits.bits(8, 100); // base_q_idx
    bits.bits(3 + 1 + 1 + 1, 0); // no deltas, matrices, segments or block deltas
    bits.bits(6 + 6 + 3, 0); // no loop filter
    bits.bits(2, 0b10); // its deltas are on, and not updated
    bits.bits(intra ? 2 : 3 + 7, 0); // no transform choice, compound prediction or global motion
    bits.bits(mayHaveGrain ? 1 : 0, 0); // apply_grain
    bits.alignWithZeros();
    bits.bits(16, 0x8080);
  }
}
