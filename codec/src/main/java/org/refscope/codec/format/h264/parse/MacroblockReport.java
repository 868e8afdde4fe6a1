package org.refscope.codec.format.h264.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.Structure;

/** Gathers what the map holds about the partition at one position. */
public final class MacroblockReport {
  private static final List<String> PLANE_NAMES = List.of("Y", "Cb", "Cr");

  private final MacroblockMap map;
  private final int mb;
  private final int type;
  private final Structure pictureStructure;
  private final MacroblockView view;

  public MacroblockReport(ParsedPicture picture, int x, int y) {
    map = picture.planes().get(0);
    mb = y / 16 * map.widthInMbs + x / 16;
    type = map.types[mb];
    pictureStructure = picture.picture().structure();
    view = new MacroblockView(map);
    Partitions.forEach(
        type,
        mb,
        (index, position, width, height) -> {
          if (new Area(position & 3, position >> 2, width, height)
              .contains(x % 16 / 4, y % 16 / 4)) {
            view.select(index, position, width, height);
          }
        });
  }

  public BlockReport with(List<BlockReport.Step> recorded) {
    Area partition = view.area();
    List<BlockReport.Step> steps = new ArrayList<>(type == 0 ? List.of() : recorded);
    addModes(steps);
    Structure structure = view.structure().isField() ? view.structure() : pictureStructure;
    return new BlockReport(
        new Area(partition.x() & ~15, partition.y() & ~15, 16, 16),
        partition,
        structure,
        samples(),
        TypeNames.of(map, mb, partition.y() % 16 / 8 * 2 + partition.x() % 16 / 8),
        view.mode(),
        view.qp(),
        view.bits(),
        view.slice(),
        motion(),
        List.of(),
        steps,
        coefficients(),
        null);
  }

  private void addModes(List<BlockReport.Step> steps) {
    if (type == 0) {
      steps.add(
          new BlockReport.Step(
              "This macroblock's data are missing or damaged; what is shown is concealment.",
              "slice data, 7.3.4"));
      return;
    }
    if (MbType.is(type, MbType.PCM)) {
      steps.add(
          new BlockReport.Step(
              "The samples are sent as they are, with no prediction or transform.",
              "I_PCM, 8.3.5"));
    } else if (MbType.is(type, MbType.INTRA_16X16)) {
      steps.add(
          new BlockReport.Step(
              "Luma is predicted as a whole, in "
                  + TypeNames.intra16x16(MbType.lumaMode(type))
                  + " mode.",
              "Intra_16x16, 8.3.3"));
    }
    if (MbType.is(type, MbType.INTRA_NXN | MbType.INTRA_16X16)
        && map.slice(mb).header.sps.hasSubsampledChroma()) {
      steps.add(
          new BlockReport.Step(
              "Chroma is predicted in " + TypeNames.chroma(MbType.chromaMode(type)) + " mode.",
              "intra_chroma_pred_mode, 8.3.4"));
    }
    if (map.mbaff && MbType.is(type, MbType.FIELD)) {
      steps.add(
          new BlockReport.Step(
              "This macroblock holds the "
                  + view.structure().label()
                  + " field's rows of a pair 32 rows high; its vectors are in field units.",
              "mb_field_decoding_flag, 7.4.4"));
    }
  }

  private Area samples() {
    // In its field, a field macroblock of a pair starts at half the pair's row.
    int y =
        map.mbaff && MbType.is(type, MbType.FIELD) ? view.y() / 32 * 16 + view.y() % 16 : view.y();
    return new Area(view.x(), y, view.width(), view.height());
  }

  private List<BlockReport.Motion> motion() {
    int y = samples().y();
    return IntStream.range(0, 2)
        .filter(list -> view.referenceIndex(list) >= 0)
        .mapToObj(
            list ->
                new BlockReport.Motion(
                    list,
                    view.referenceIndex(list),
                    view.reference(list),
                    view.mvX(list),
                    view.mvY(list),
                    view.precision(),
                    new Area(
                        view.x() + (view.mvX(list) >> 2),
                        y + (view.mvY(list) >> 2),
                        view.width(),
                        view.height())))
        .toList();
  }

  private List<BlockReport.Coefficients> coefficients() {
    if (type == 0 || MbType.is(type, MbType.PCM)) {
      return List.of();
    }
    int[] levels = new int[3 * 256];
    for (int i = map.coefficientStart(mb); i < map.coefficientEnd(mb); i++) {
      levels[map.coefficients[i] & MacroblockMap.PLACE_MASK] =
          map.coefficients[i] >> MacroblockMap.LEVEL_SHIFT;
    }
    int chromaArrayType = map.slice(mb).header.sps.chromaArrayType();
    List<BlockReport.Coefficients> blocks = new ArrayList<>();
    for (int plane = 0; plane < 3; plane++) {
      boolean lumaLike = plane == 0 || chromaArrayType == 3;
      if (!lumaLike || MbType.is(type, MbType.INTRA_16X16)) {
        int columns = lumaLike ? 4 : 2;
        add(
            blocks,
            PLANE_NAMES.get(plane) + " DC",
            columns,
            takeDc(levels, plane, columns, lumaLike ? 4 : 2 * chromaArrayType));
      }
      int size = lumaLike && MbType.is(type, MbType.TRANSFORM_8X8) ? 8 : 4;
      for (int block = 0; block < 256 / (size * size); block++) {
        int from = 256 * plane + block * size * size;
        String name =
            PLANE_NAMES.get(plane)
                + " "
                + new Area(block * size % 16, block * size / 16 * size, size, size).describe();
        add(blocks, name, size, Arrays.copyOfRange(levels, from, from + size * size));
      }
    }
    return blocks;
  }

  private static int[] takeDc(int[] levels, int plane, int columns, int rows) {
    int[] dc = new int[columns * rows];
    for (int i = 0; i < dc.length; i++) {
      int place = 256 * plane + 16 * (i / columns * 4 + i % columns);
      dc[i] = levels[place];
      levels[place] = 0;
    }
    return dc;
  }

  private static void add(
      List<BlockReport.Coefficients> blocks, String name, int columns, int[] levels) {
    if (Arrays.stream(levels).anyMatch(level -> level != 0)) {
      blocks.add(
          new BlockReport.Coefficients(name, columns, Arrays.stream(levels).boxed().toList()));
    }
  }
}
