package org.refscope.app.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.refscope.codec.format.av1.Av1Writer;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.format.lab.encode.LabEncoder;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.format.slots.Ivf;
import org.refscope.codec.format.vp9.Vp9Writer;
import org.refscope.codec.format.vvc.VvcWriter;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Frame;
import org.refscope.codec.study.experiments.clip.Clips;

/** The valid inputs that mutation starts from. */
final class Seeds {
  static final Path FIXTURES =
      Path.of(System.getProperty("refscope.root", ".."), "resources", "fixtures");

  static final int MAX_SEED_BYTES = 64 << 10;

  /** The tools that x264 never uses. */
  private static final List<String> H264_SCRIPTS =
      List.of(
          "sps refs=3 fps=25 buffer=3;IDR long-term;P poc=8 mbs=mv:13:-6:0,skip deblock;b poc=4 length0=2 list1=-1;P mmco=4:2,6:1;P length0=3 list0=L0,L1 mmco=2:0;P mmco=5;P",
          "sps fields width=64;IDR top;P bottom mbs=mv:5:3:0;P top poc=8 length0=2 mbs=mv:9:2:1 mmco=4:1,3:1:0,3:2:0;P bottom;b top poc=4 length0=4 list1=-2;b bottom spatial;P poc=12;b poc=10",
          "sps mbaff width=64;IDR;P poc=4 mbs=mv:7:9:0,skip,skip,pcm:90 deblock;b poc=2 spatial mbs=mv:4:4:0,direct;P top;P bottom;b",
          "sps profile=66 slice-groups=2;IDR;IDR same first=1;P mbs=mv:5:5:0;P same first=1",
          "sps redundancy gaps poc-type=2;IDR count=2;IDR same redundant first=2;P frame-num=5;P;I recovery=1;P",
          "sps separate-planes;IDR plane=0;IDR plane=1 same;IDR plane=2 same;P plane=0;P plane=1 same mbs=mv:64:0:0;P plane=2 same",
          "sps profile=88 poc-type=1 cycle=4,6;IDR;SI qs=28 mbs=intra:3;SP qs=34 deblock;SP switch;b",
          "sps;IDR temporal=0 key;P poc=8 temporal=0 key;B poc=4 temporal=1;b poc=2 temporal=2;P temporal=0 key poc=16",
          "sps fps=25 rate=640000 cpb=640000;IDR removal=0 delay=500;P removal=2;P removal=4;IDR removal=6 delay=500",
          "sps svc refs=6 constrained-intra;IDR temporal=0 key mbs=intra:4,pcm:70;IDR layer=0,1 key deblock scan=0,3 mbs=base:2;IDR layer=0,2 key scan=4,15 filter-idc=3 count=2;P poc=4 temporal=0 key mbs=mv:5:3:0,intra:2;P layer=0,1 key deblock mbs=+base:2;P layer=0,2 key skipped=3;b poc=2 temporal=1 spatial;b layer=0,1 temporal=1 mbs=+^mv:3:1:0,direct,skip,pcm:9",
          "sps svc weighted layer-profile=83;IDR mbs=intra:3;IDR layer=1,0 levels mbs=base:1;IDR layer=1,1 levels deblock first=1;P poc=4 offset=3 mbs=mv:9:1:0;P layer=1,0 base-weights levels deblock mbs=+base:2,intra:1;b layer=1,0 alone poc=2 spatial");

  /** The tools that aomenc and vpxenc do not use. */
  private static final List<String> AV1_SCRIPTS =
      List.of(
          "sequence;KEY;INTER hidden hint=9 refresh=4;INTER hint=1 short=0,0 refresh=1 project primary=0;INTRA refresh=2;SWITCH refs=2;SHOW slot=4",
          "sequence ids layers=771;KEY size=32 more;INTER spatial=1 refresh=1;INTER size=32 temporal=1 resilient more;INTER temporal=1 spatial=1 refs=1");

  private static final String VP9_SCRIPT =
      "KEY size=32 saves more;INTER refresh=1;INTRA hidden reset=2 context=1 refresh=2;INTER refs=1,2 context=1;SHOW slot=2;KEY 10-bit";

  private static final List<String> VVC_SCRIPTS =
      List.of(
          "sps buffer=5 reorder=2 fps=25;IDR 0;TRAIL 4 l0=0 hidden;STSA 2 l0=0 l1=4 level=1 non-ref;CRA 8 l0=|4,L0;RASL 6 l0=4 l1=8|L0;TRAIL 12 l0=8 own-header;EOS;CRA 8 l0=|4;RASL 6 l0=4",
          "sps bits=10 msb;GDR 5 l0=4|3 recovery=2;TRAIL 6 l0=5,4;TRAIL 7;GDR 8 l0=7 recovery=1 msb=1;TRAIL 9 l0=|264;IDR 3 discards",
          "sps tiles lmcs;IDR 0 aps;TRAIL 1 l0=0 aps=suffix;TRAIL 2 l0=1|L0+ aps",
          "sps width=64;IDR 0;TRAIL 1 l0=0 width=32;TRAIL 2 l0=1,0");

  private static final List<String> LAB_SWITCHES =
      List.of(
          "REFRESH_INTERVAL=8",
          "LAYERS=2 NUMBERING=separate B_FRAMES=3",
          "BI=on RECONSTRUCTION_VECTORS=off ORDER_CODING=previous",
          "STILL=gradual REFRESH=instant REFRESH_INTERVAL=6 ORDER_CODING=absolute");

  private final List<Path> folders;

  /** Takes the fixtures, and the small files in {@code moreFolders}. */
  Seeds(List<Path> moreFolders) {
    folders =
        Stream.concat(
                Stream.of("", "slots", "av1", "vp9", "mpeg").map(FIXTURES::resolve),
                moreFolders.stream())
            .toList();
  }

  /** {@code extensions} is a regular expression. */
  List<Target.Input> files(String extensions) throws IOException {
    List<Target.Input> found = new ArrayList<>();
    for (Path folder : folders) {
      try (Stream<Path> all = Files.list(folder)) {
        for (Path file : all.sorted().toList()) {
          String name = file.getFileName().toString();
          if (name.matches(".*\\.(" + extensions + ")") && Files.size(file) <= MAX_SEED_BYTES) {
            found.add(new Target.Input(name, Files.readAllBytes(file)));
          }
        }
      }
    }
    return found;
  }

  /** Files of one format, whose several extensions are replaced by the usual one. */
  List<Target.Input> filesAs(String usual, String extensions) throws IOException {
    List<Target.Input> all = files(extensions);
    all.replaceAll(file -> new Target.Input(file.name() + "." + usual, file.bytes()));
    return all;
  }

  List<Target.Input> h264() throws IOException {
    List<Target.Input> all = filesAs("264", "264|jsv|avc");
    for (String script : H264_SCRIPTS) {
      all.add(new Target.Input("written.264", StreamWriter.write(script.replace(';', '\n'))));
    }
    return all;
  }

  List<Target.Input> vvc() throws IOException {
    List<Target.Input> all = filesAs("266", "266|vvc");
    VVC_SCRIPTS.forEach(
        script -> all.add(new Target.Input("written.266", VvcWriter.write(script))));
    return all;
  }

  List<Target.Input> ivf(String fourCc) throws IOException {
    List<Target.Input> all = files("ivf");
    all.removeIf(input -> !Ivf.fourCcOf(input.bytes()).equals(fourCc));
    return all;
  }

  List<Target.Input> av1() throws IOException {
    List<Target.Input> all = ivf("AV01");
    all.addAll(files("obu"));
    AV1_SCRIPTS.forEach(
        script -> all.add(new Target.Input("written.ivf", Av1Writer.write(script))));
    return all;
  }

  List<Target.Input> vp9() throws IOException {
    List<Target.Input> all = ivf("VP90");
    all.add(new Target.Input("written.ivf", Vp9Writer.write(VP9_SCRIPT)));
    return all;
  }

  List<Target.Input> lab() throws IOException {
    List<Target.Input> all = files("lab");
    for (String line : LAB_SWITCHES) {
      Switches switches = Switches.USUAL;
      for (String setting : line.split(" ", -1)) {
        String[] parts = setting.split("=", 2);
        switches = switches.with(Switch.valueOf(parts[0]), parts[1]);
      }
      all.add(new Target.Input("coded.lab", encode(switches, 18)));
    }
    return all;
  }

  /** Codes a small pattern that moves for twelve frames and then stands still. */
  static byte[] encode(Switches switches, int frames) {
    SequenceHeader.Video video = new SequenceHeader.Video(40, 24, 25, Appearance.UNSPECIFIED, 0);
    IntFunction<Frame> painter =
        number -> {
          Frame frame = Frame.grey(video.format());
          byte[] luma = frame.plane(0);
          for (int i = 0; i < luma.length; i++) {
            double x = i % 40 + Math.min(number, 12) * (0.5 + i / 900.0);
            luma[i] = (byte) (128 + 90 * Math.sin(x / 3) * Math.cos(i / 130.0));
          }
          return frame;
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new LabEncoder(Clips.of("seed", video, frames, painter), switches)
        .encode(out::writeBytes, 1, LabEncoder.Watcher.NONE);
    return out.toByteArray();
  }
}
