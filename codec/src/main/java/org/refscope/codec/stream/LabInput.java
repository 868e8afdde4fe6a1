package org.refscope.codec.stream;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.lab.decode.LabAnalyzer;
import org.refscope.codec.format.lab.decode.LabDecoder;
import org.refscope.codec.format.lab.decode.LabListing;
import org.refscope.codec.format.lab.decode.LabPackets;
import org.refscope.codec.format.lab.decode.LabScanner;
import org.refscope.codec.format.lab.decode.RecentCells;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.files.InputException;

/** A lab file, which is its own container; at block depth, and without FFmpeg. */
final class LabInput implements Input, Codec {
  private final Path file;
  private final LabPackets description;
  private final RecentCells recent = new RecentCells();

  LabInput(Path file, int streamNumber) {
    if (streamNumber > 0) {
      throw new InputException(
          file, "stream " + streamNumber + " is no video track; these are: [0]");
    }
    this.file = file;
    description = new LabPackets(file);
  }

  @Override
  public Codec codec() {
    return this;
  }

  @Override
  public PacketSource description() {
    return description;
  }

  @Override
  public LabPackets openPackets() {
    return new LabPackets(file);
  }

  @Override
  public void index(Indexer indexer) {
    try (LabPackets packets = openPackets()) {
      indexer.run(packets, new LabScanner(description.sequence(), indexer), file);
    }
  }

  @Override
  public FrameDecoder newFfmpegDecoder(VideoStream stream) {
    throw new InputException(file, "FFmpeg has no decoder for the lab codec");
  }

  @Override
  public Depth depth() {
    return Depth.BLOCKS;
  }

  @Override
  public String numberName() {
    return "number";
  }

  @Override
  public Optional<FrameDecoder> newOwnDecoder(CodedPictures stream) {
    return Optional.of(new LabDecoder(description.sequence(), stream, recent));
  }

  @Override
  public Optional<BlockAnalyzer> newBlockAnalyzer(CodedPictures stream) {
    return Optional.of(new LabAnalyzer(description.sequence(), stream, recent));
  }

  @Override
  public boolean mayHavePictureHashes() {
    return true;
  }

  @Override
  public List<SyntaxUnit> syntaxOf(Picture picture, VideoStream stream) {
    return LabListing.of(description.sequence(), picture, stream);
  }

  @Override
  public boolean suitsFfmpeg(Picture picture) {
    return false;
  }
}
