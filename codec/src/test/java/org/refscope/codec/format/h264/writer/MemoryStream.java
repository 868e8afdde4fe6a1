package org.refscope.codec.format.h264.writer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.scan.H264Scanner;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.SequenceInfo;

/** Annex B packets in memory, scanned into pictures without any container. */
public final class MemoryStream implements CodedPictures, PictureSink {
  private final List<byte[]> packets;
  private final List<Picture> pictures = new ArrayList<>();
  private final List<Integer> shown = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  private MemoryStream(List<byte[]> packets) {
    this.packets = List.copyOf(packets);
  }

  public static MemoryStream scan(List<byte[]> packets) {
    return scan(packets, sink -> new H264Scanner(new byte[0], false, sink));
  }

  /** Scans the packets of another codec. */
  public static MemoryStream scan(
      List<byte[]> packets, Function<PictureSink, PacketScanner> newScanner) {
    MemoryStream stream = new MemoryStream(packets);
    PacketScanner scanner = newScanner.apply(stream);
    for (int number = 0; number < packets.size(); number++) {
      scanner.scan(number, stream.packet(number));
    }
    scanner.finish();
    return stream;
  }

  public List<Picture> pictures() {
    return pictures;
  }

  /** The first picture of each frame, in display order. */
  public List<Integer> shown() {
    return shown;
  }

  public List<Problem> problems() {
    return problems;
  }

  @Override
  public @Nullable Picture find(int number) {
    return number < pictures.size() ? pictures.get(number) : null;
  }

  @Override
  public Packet packet(int number) {
    return Packet.of(packets.get(number), Packet.SideData.NONE);
  }

  @Override
  public void report(Problem problem) {
    problems.add(problem);
  }

  @Override
  public void sequence(SequenceInfo info) {}

  @Override
  public void picture(Picture picture) {
    pictures.add(picture);
  }

  @Override
  public void show(int picture) {
    shown.add(picture);
  }

  @Override
  public void problem(Problem problem) {
    problems.add(problem);
  }
}
