package org.refscope.app.fuzz;

/** How a seed is laid out. */
enum Format {
  H264,
  HEVC,
  VVC,
  MPEG2,
  MPEG4,
  VC1,
  LAB,
  IVF,
  OBU,
  CONTAINER;

  static Format of(String fileName) {
    return switch (Target.extensionOf(fileName)) {
      case "264" -> H264;
      case "265" -> HEVC;
      case "266" -> VVC;
      case "m2v" -> MPEG2;
      case "m4v" -> MPEG4;
      case "vc1" -> VC1;
      case "lab" -> LAB;
      case "ivf" -> IVF;
      case "obu" -> OBU;
      default -> CONTAINER;
    };
  }
}
