package org.refscope.codec.format.lab.decode;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.refscope.codec.format.lab.file.LabFile;
import org.refscope.codec.format.spi.MappedInput;
import org.refscope.codec.format.spi.Reading;
import org.refscope.codec.input.SingleTrackInput;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;

/** An open lab file. The index and all decoders read through it, so it can count their bytes. */
public final class LabInput implements MappedInput {
  private final LabFile file;
  private final Reading reading;

  public LabInput(Path path, int streamNumber) {
    this(open(path, streamNumber), Reading.HEADERS);
  }

  private LabInput(LabFile file, Reading reading) {
    this.file = file;
    this.reading = reading;
  }

  @Override
  public MappedInput with(Reading other) {
    return new LabInput(file, other);
  }

  @Override
  public Reading reading() {
    return reading;
  }

  @Override
  public PacketSource description() {
    return openPackets();
  }

  @Override
  public PacketSource openPackets() {
    return new LabPackets(file, reading);
  }

  @Override
  public Packet read(Packet.Header outlined) {
    return new Packet(
        outlined,
        file.read(outlined.positionBytes(), outlined.corrupt() ? 0 : outlined.sizeBytes()));
  }

  @Override
  public long lengthBytes() {
    return file.lengthBytes();
  }

  @Override
  public long bytesRead() {
    return file.bytesRead();
  }

  @Override
  public boolean mapsHold(BooleanSupplier cancelled) {
    try (LabFile uncounted = new LabFile(file.path())) {
      LabPackets byMaps = new LabPackets(uncounted, Reading.MAPS);
      LabPackets byHeaders = new LabPackets(uncounted, Reading.HEADERS);
      for (Packet real = byHeaders.read(); real != null; real = byHeaders.read()) {
        if (cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
        Packet told = byMaps.read();
        if (told == null || !told.header().equals(real.header()) || !agree(told, real)) {
          return false;
        }
      }
      return byMaps.read() == null;
    }
  }

  @Override
  public void close() {
    file.close();
  }

  /** The outline of a picture with a long header may hold more than that header. */
  private static boolean agree(Packet told, Packet real) {
    int length = told.data().length;
    return length <= real.data().length
        && Arrays.equals(told.data(), 0, length, real.data(), 0, length);
  }

  private static LabFile open(Path path, int streamNumber) {
    SingleTrackInput.requireFirst(path, streamNumber);
    return new LabFile(path);
  }
}
