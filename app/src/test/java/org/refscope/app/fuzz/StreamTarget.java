package org.refscope.app.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.format.slots.Ivf;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** Coded streams, mutated unit by unit. */
final class StreamTarget implements Target {
  private static final int LAB_SIGNATURE_BYTES = 8;

  private final List<Input> seeds;

  StreamTarget(List<Input> seeds) {
    this.seeds = seeds;
  }

  @Override
  public List<Input> seeds() {
    return seeds;
  }

  @Override
  public Input mutate(Input input, Mutator mutator) {
    byte[] other = seedLike(input, mutator).bytes();
    byte[] bytes =
        switch (Format.of(input.name())) {
          case LAB -> labUnits(input.bytes(), other, mutator);
          case IVF -> ivfPackets(input.bytes(), other, mutator);
          case OBU, CONTAINER -> inPlace(input.bytes(), mutator);
          default -> startCodeUnits(input.bytes(), other, mutator);
        };
    return new Input(input.name(), mutator.below(10) == 0 ? mutator.bytes(bytes) : bytes);
  }

  @Override
  public boolean run(Path file, Mutator choices, boolean thorough) throws IOException {
    return new StreamExercise(file, choices, thorough).run();
  }

  /** A lost packet alone is the commonest damage, and often the hardest to notice. */
  private static byte[] ivfPackets(byte[] seed, byte[] other, Mutator mutator) {
    List<byte[]> packets = Ivf.packetsOf(seed);
    if (mutator.below(5) == 0 && !packets.isEmpty()) {
      packets.remove(mutator.below(packets.size()));
    } else {
      packets = mutator.units(packets, Ivf.packetsOf(other), mutator::bytes);
    }
    return Ivf.of(Ivf.fourCcOf(other), packets);
  }

  /** Offsets stay as they were, so that the container can still be followed. */
  static byte[] inPlace(byte[] seed, Mutator mutator) {
    byte[] bytes = seed.clone();
    for (int left = 1 + mutator.below(6); left > 0 && bytes.length > 0; left--) {
      // A container's tables stand at its start or its end.
      int nearEdge = mutator.below(Math.min(bytes.length, 1200));
      int at =
          mutator.oneOf(
              List.of(nearEdge, bytes.length - 1 - nearEdge, mutator.below(bytes.length)));
      byte[] changed = mutator.bytes(Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + 4)));
      System.arraycopy(changed, 0, bytes, at, Math.min(changed.length, bytes.length - at));
    }
    return bytes;
  }

  private static byte[] startCodeUnits(byte[] seed, byte[] other, Mutator mutator) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (byte[] unit : mutator.units(split(seed), split(other), mutator::bytes)) {
      out.writeBytes(new byte[] {0, 0, 1});
      out.writeBytes(unit);
    }
    return out.toByteArray();
  }

  private static List<byte[]> split(byte[] stream) {
    return NalSplitter.splitUnescaped(stream).stream().map(NalUnit::toBytes).toList();
  }

  /** Checksums are made anew, or hardly a change would get past them. */
  private static byte[] labUnits(byte[] seed, byte[] other, Mutator mutator) {
    Function<byte[], List<Unit>> split =
        file ->
            Unit.split(
                Arrays.copyOfRange(file, Math.min(LAB_SIGNATURE_BYTES, file.length), file.length));
    UnaryOperator<Unit> change =
        unit ->
            unit.type() == Unit.Type.SEQUENCE || unit.type() == Unit.Type.MAP
                ? Unit.sealed(unit.type(), mutator.bytes(unit.unsealed()))
                : new Unit(unit.type(), mutator.bytes(unit.payload()));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(other, 0, LAB_SIGNATURE_BYTES);
    try {
      mutator
          .units(split.apply(seed), split.apply(other), change)
          .forEach(unit -> out.writeBytes(unit.toBytes()));
    } catch (StreamException alreadyBroken) {
      return inPlace(seed, mutator);
    }
    return out.toByteArray();
  }
}
