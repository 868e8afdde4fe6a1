package org.refscope.codec.format.lab.encode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.LabFile;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.file.Purpose;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.format.lab.ideas.MapSyntax;
import org.refscope.codec.format.lab.ideas.StoredMap;
import org.refscope.codec.format.lab.plan.HeaderMaker;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;

/**
 * Gathers a random access unit's pictures, pads the skipped ones, and writes the unit behind its
 * map.
 */
final class RandomAccessUnitWriter {
  private final Consumer<byte[]> out;
  private final SequenceHeader sequence;
  private final boolean writesMap;
  private final double paddedBytesPerFrame;
  private final List<StoredMap.Entry> entries = new ArrayList<>();
  private final List<Unit> units = new ArrayList<>();
  private final BitSet sharpens = new BitSet();
  private long totalBytes;
  private long paddingBytes;

  RandomAccessUnitWriter(SequenceHeader sequence, Switches switches, Consumer<byte[]> out) {
    this.out = out;
    this.sequence = sequence;
    writesMap = switches.is(Switch.MAP, "on");
    double rate = sequence.video().framesPerSecond();
    paddedBytesPerFrame = switches.number(Switch.PAD_TO) * 1000.0 / 8 / (rate > 0 ? rate : 25);
    byte[] start = LabFile.start(sequence);
    totalBytes = start.length;
    out.accept(start);
  }

  /** {@code uses} are the pictures that it needs, by their place in decode order. */
  void add(HeaderMaker.Headed picture, List<Unit> own, List<Integer> uses) {
    PictureHeader header = picture.header();
    if (header.kind() == Kind.REFRESH) {
      flush();
    }
    List<Unit> padded =
        header.kind() == Kind.SKIPPED ? List.of(padded(own.get(0), picture.picture())) : own;
    int sizeBytes = padded.stream().mapToInt(Unit::sizeBytes).sum();
    sharpens.set(entries.size(), header.purpose() == Purpose.SHARPENS);
    entries.add(
        StoredMap.Entry.of(
            new StoredMap.Copy(header, padded.get(0).sizeBytes()),
            sizeBytes,
            picture.step().poc(),
            uses.stream().map(used -> picture.picture() - used).toList()));
    units.addAll(padded);
    totalBytes += sizeBytes;
  }

  void finish() {
    flush();
    write(new Unit(Unit.Type.END, new byte[0]));
  }

  long totalBytes() {
    return totalBytes;
  }

  long paddingBytes() {
    return paddingBytes;
  }

  /** Brings the stream up to its constant rate. Only here can a player pass over the padding. */
  private Unit padded(Unit skipped, int picture) {
    long owed = Math.round((picture + 1) * paddedBytesPerFrame) - totalBytes - skipped.sizeBytes();
    int extra = (int) Math.max(0, Math.min(owed, Unit.MAX_PAYLOAD_BYTES / 2));
    paddingBytes += extra;
    return new Unit(
        skipped.type(), Arrays.copyOf(skipped.payload(), skipped.payload().length + extra));
  }

  private void flush() {
    if (writesMap && !entries.isEmpty()) {
      write(MapSyntax.write(StoredMap.of(entries, sharpens::get), sequence));
    }
    units.forEach(unit -> out.accept(unit.toBytes()));
    entries.clear();
    units.clear();
  }

  private void write(Unit unit) {
    totalBytes += unit.sizeBytes();
    out.accept(unit.toBytes());
  }
}
