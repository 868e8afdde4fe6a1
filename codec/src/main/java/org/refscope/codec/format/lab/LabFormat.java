package org.refscope.codec.format.lab;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.refscope.codec.format.lab.decode.LabInput;
import org.refscope.codec.format.lab.decode.LabPackets;
import org.refscope.codec.format.lab.file.LabFile;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Format;
import org.refscope.codec.input.Input;
import org.refscope.codec.model.PacketSource;

/** The lab codec, whose file is its own container. */
public final class LabFormat implements Format {
  @Override
  public String name() {
    return "the lab codec";
  }

  @Override
  public Set<String> codecNames() {
    return Set.of("lab");
  }

  @Override
  public Codec codecOf(PacketSource description) {
    return new LabCodec(((LabPackets) description).sequence());
  }

  @Override
  public Optional<Input> openOwnFile(Path file, int streamNumber) {
    return Files.isRegularFile(file)
            && (doesWithoutFfmpeg(file.toString()) || LabFile.hasSignature(file))
        ? Optional.of(new LabInput(file, streamNumber))
        : Optional.empty();
  }

  @Override
  public boolean doesWithoutFfmpeg(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".lab");
  }
}
