package org.refscope.codec.format.mpeg4;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.format.anchor.Macroblock;
import org.refscope.codec.format.anchor.MacroblockReader;
import org.refscope.codec.format.anchor.PrefixCode;
import org.refscope.codec.model.BitKind;

/** Parses the macroblocks of an I, P or S picture. */
final class AnchorParser implements PacketParser.Macroblocks {

  private static final PrefixCode I_TYPES = Vop.table("mcbpc_i");
  private static final PrefixCode P_TYPES = Vop.table("mcbpc_p");
  private static final PrefixCode LUMA_PATTERNS = Vop.table("cbpy");
  private static final List<String> TYPE_NAMES =
      List.of("inter", "inter+q", "inter4v", "intra", "intra+q");
  private static final int[] QUANTISER_CHANGES = {-1, -2, 1, 2};
  private static final int STUFFING = -1;
  private static final int NOT_CODED = -2;
  private static final int INTER_Q = 1;
  private static final int FOUR_VECTORS = 2;
  private static final int INTRA = 3;
  private static final int INTRA_Q = 4;
  private static final int DC_MARKER = 0x6b001;
  private static final int DC_MARKER_BITS = 19;
  private static final int MOTION_MARKER = 0x1f001;
  private static final int MOTION_MARKER_BITS = 17;

  /** What has been read of a macroblock, whose elements may lie in three partitions. */
  private static final class Draft {
    final Macroblock macroblock;
    final int[] dcs = new int[TextureParser.BLOCKS];
    int type = NOT_CODED;
    int pattern;
    boolean global;
    boolean hasOwnDcCode;

    Draft(Macroblock macroblock) {
      this.macroblock = macroblock;
    }

    boolean isIntra() {
      return type >= INTRA;
    }
  }

  private final Vop vop;
  private final MacroblockReader reader;
  private final AnchorVectors vectors;
  private final boolean inI;

  AnchorParser(Vop vop) {
    this.vop = vop;
    reader = vop.reader;
    vectors = new AnchorVectors(vop);
    inI = vop.header.kind == CodedFrame.Kind.I;
  }

  @Override
  public int read(int address) {
    if (vop.layer.partitioned) {
      return readPartitions(address);
    }
    Draft draft = readType(address);
    if (draft.type == STUFFING) {
      return address;
    }
    if (draft.type != NOT_CODED) {
      readPattern(draft);
      readQuantiser(draft);
      if (vop.layer.interlaced && (draft.isIntra() || draft.pattern != 0)) {
        reader.flag("dct_type", BitKind.RESIDUAL_FLAGS);
      }
      readVectors(draft, vop.layer.interlaced);
      TextureParser.read(
          reader,
          draft.pattern,
          draft.isIntra(),
          draft.hasOwnDcCode ? block -> TextureParser.readDc(reader, block) : null);
    }
    return address + 1;
  }

  /** Types with vectors or DCs come first, then a marker, the patterns, and the coefficients. */
  private int readPartitions(int first) {
    List<Draft> drafts = new ArrayList<>();
    int markerBits = inI ? DC_MARKER_BITS : MOTION_MARKER_BITS;
    while (reader.bits().peek32() >>> (Integer.SIZE - markerBits)
        != (inI ? DC_MARKER : MOTION_MARKER)) {
      Draft draft = readType(first + drafts.size());
      if (draft.type != STUFFING) {
        drafts.add(draft);
        if (inI) {
          readQuantiserAndDcs(draft);
        } else if (draft.type != NOT_CODED) {
          readVectors(draft, false);
        }
      }
    }
    reader.bits().skip(markerBits);
    reader.noteOutside(BitKind.FRAMING);
    for (Draft draft : drafts) {
      reader.resume(draft.macroblock);
      if (draft.type != NOT_CODED) {
        readPattern(draft);
      }
      if (!inI) {
        readQuantiserAndDcs(draft);
      }
    }
    for (Draft draft : drafts) {
      reader.resume(draft.macroblock);
      TextureParser.read(
          reader,
          draft.pattern,
          draft.isIntra(),
          draft.hasOwnDcCode ? block -> draft.dcs[block] : null);
    }
    return first + drafts.size();
  }

  private Draft readType(int address) {
    Draft draft = new Draft(vop.begin(address));
    if (!inI && reader.flag("not_coded", BitKind.MODES)) {
      vectors.skip(draft.macroblock);
      return draft;
    }
    int[] code = (inI ? I_TYPES : P_TYPES).read(reader.bits(), "mcbpc");
    draft.type = code[0];
    draft.pattern = code[1];
    if (draft.type == STUFFING) {
      reader.noteOutside(BitKind.FILLER);
      return draft;
    }
    reader.note(
        "mcbpc", () -> TYPE_NAMES.get(code[0]) + ", chroma pattern " + code[1], BitKind.MODES);
    draft.global =
        vectors.hasGlobalMotion() && draft.type <= INTER_Q && reader.flag("mcsel", BitKind.MODES);
    if (draft.isIntra()) {
      reader.explain(
          MacroblockReader.ALL_PARTS,
          "DC and AC prediction",
          () ->
              "An intra macroblock uses no other picture. Each block's DC is predicted from the block to its left or above, and with ac_pred_flag so is its first row or column.");
    }
    return draft;
  }

  private void readPattern(Draft draft) {
    if (draft.isIntra()) {
      reader.flag("ac_pred_flag", BitKind.INTRA_MODES);
    }
    int luma = LUMA_PATTERNS.read(reader.bits(), "cbpy")[0] ^ (draft.isIntra() ? 0 : 0b1111);
    draft.pattern |= reader.note("cbpy", luma, BitKind.RESIDUAL_FLAGS) << 2;
  }

  private void readQuantiser(Draft draft) {
    draft.hasOwnDcCode = draft.isIntra() && vop.quantiser < vop.header.dcThreshold;
    if (draft.type == INTER_Q || draft.type == INTRA_Q) {
      vop.changeQuantiser(
          reader.note("dquant", QUANTISER_CHANGES[reader.bits().bits(2)], BitKind.QP_DELTAS));
    }
    draft.macroblock.quantiser = vop.quantiser;
  }

  private void readQuantiserAndDcs(Draft draft) {
    readQuantiser(draft);
    if (draft.hasOwnDcCode) {
      Arrays.setAll(draft.dcs, block -> TextureParser.readDc(reader, block));
    }
  }

  private void readVectors(Draft draft, boolean mayUseFields) {
    if (draft.global) {
      vectors.warp(draft.macroblock, "Global motion");
    } else if (draft.type == FOUR_VECTORS) {
      vectors.readFour(draft.macroblock);
    } else if (!draft.isIntra()) {
      vectors.read(
          draft.macroblock, mayUseFields && reader.flag("field_prediction", BitKind.MODES));
    }
  }
}
