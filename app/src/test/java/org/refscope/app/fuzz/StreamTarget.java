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
import org.refscope.codec.input.Input;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;

/** Coded streams, mutated unit by unit. */
final class StreamTarget implements Target {
  private static final int LAB_SIGNATURE_BYTES = 8;

  private final List<Input> seeds;

  StreamTarget(List<Input> seeds) {
    this.seeds = seeds;
  }

  @Override
  public Input mutate(Mutator mutator) {
    Input seed = mutator.oneOf(seeds);
    Format format = Format.of(seed.name());
    byte[] other =
        mutator
            .oneOf(seeds.stream().filter(input -> Format.of(input.name()) == format).toList())
            .bytes();
    byte[] bytes =
        switch (format) {
          case LAB -> labUnits(seed.bytes(), other, mutator);
          case IVF -> ivfPackets(seed.bytes(), other, mutator);
          case OBU, CONTAINER -> inPlace(seed.bytes(), mutator);
          default -> startCodeUnits(seed.bytes(), other, mutator);
        };
    return new Input(seed.name(), mutator.below(10) == 0 ? mutator.bytes(bytes) : bytes);
  }

  @Override
  public boolean run(Path file, Mutator choices) throws IOException {
    return new StreamExercise(file, choices).run();
  }

  /** A lost packet alone is the commonest damage, and often the hardest to notice. */
  private static byte[] ivfPackets(byte[] seed, byte[] other, Mutator mutator) {
    return mutator.below(5) == 0
        ? Ivf.edited(seed, packets -> packets.remove(mutator.below(packets.size())))
        : Ivf.of(
            Ivf.fourCcOf(seed),
            mutator.units(Ivf.packetsOf(seed), Ivf.packetsOf(other), mutator::bytes));
  }

  /** Offsets stay as they were, so that the container can still be followed. */
  static byte[] inPlace(byte[] seed, Mutator mutator) {
    byte[] bytes = seed.clone();
    for (int left = 1 + mutator.below(6); left > 0; left--) {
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
        file -> Unit.split(Arrays.copyOfRange(file, LAB_SIGNATURE_BYTES, file.length));
    UnaryOperator<Unit> change =
        unit ->
            unit.type() == Unit.Type.SEQUENCE || unit.type() == Unit.Type.MAP
                ? Unit.sealed(unit.type(), mutator.bytes(unit.unsealed()))
                : new Unit(unit.type(), mutator.bytes(unit.payload()));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(seed, 0, LAB_SIGNATURE_BYTES);
    mutator
        .units(split.apply(seed), split.apply(other), change)
        .forEach(unit -> out.writeBytes(unit.toBytes()));
    return out.toByteArray();
  }
}
