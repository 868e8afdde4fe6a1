package org.refscope.codec.format.h264.reconstruct;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.format.h264.syntax.Scans;
import org.refscope.codec.model.Chroma;

/** Does intra prediction and adds the residual, in the macroblock that the targets are at. */
final class MacroblockBuilder {
  private final MacroblockMap map;
  private final Samples frame;
  private final Target[] planes;
  private final @Nullable Samples predictionTap;
  private final ResidualSource residual;
  private final DirectionalIntra directional = new DirectionalIntra();
  private final SwitchingResidual switching = new SwitchingResidual();

  /** Null where it does not apply. */
  private final @Nullable PackedResidual packedResidual;

  MacroblockBuilder(
      MacroblockMap map,
      Samples frame,
      Target[] planes,
      @Nullable Samples predictionTap,
      ResidualSource residual) {
    this.map = map;
    this.frame = frame;
    this.planes = planes;
    this.predictionTap = predictionTap;
    this.residual = residual;
    boolean packs =
        residual instanceof Residual
            && predictionTap == null
            && frame.hasBytes()
            && frame.format.chroma() == Chroma.YUV420;
    packedResidual = packs ? new PackedResidual(map, planes) : null;
  }

  /** An inter macroblock must have its prediction already. */
  void build(int mb, Slice slice, Quantiser quantiser) {
    int type = map.types[mb];
    boolean requantised =
        slice.header.isSwitching() && MbType.is(type, MbType.INTER | MbType.SWITCHING_INTRA);
    PackedResidual packed =
        requantised || slice.header.sps.isLossless(map.qps[mb]) ? null : packedResidual;
    if (MbType.is(type, MbType.PCM)) {
      copyPcm(mb);
    } else if (packed != null && !MbType.is(type, MbType.INTER)) {
      buildIntra(mb, quantiser, packed);
    } else if (packed == null || !packed.add(mb, quantiser)) {
      buildPlanes(mb, 0, map.coefficientStart(mb), quantiser, requantised);
    }
  }

  /** Luma takes the general way, and chroma the fast one unless its residual is too large. */
  private void buildIntra(int mb, Quantiser quantiser, PackedResidual packed) {
    int next = buildPlane(mb, planes[0], map.coefficientStart(mb), quantiser, false);
    if (!packed.loadChromaAlone(mb, next, quantiser)) {
      buildPlanes(mb, 1, next, quantiser, false);
      return;
    }
    int mode = WholeBlockIntra.fromChromaMode(MbType.chromaMode(map.types[mb]));
    for (int i = 1; i < planes.length; i++) {
      PackedChromaIntra.predict(planes[i], mode, map.intraNeighbours[mb]);
      packed.addChroma(planes[i]);
    }
  }

  private void buildPlanes(
      int mb, int firstPlane, int from, Quantiser quantiser, boolean requantised) {
    for (int i = firstPlane, next = from; i < planes.length; i++) {
      next = buildPlane(mb, planes[i], next, quantiser, requantised);
    }
  }

  /** {@code from} and the result are as for {@link ResidualSource#load}. */
  private int buildPlane(int mb, Target plane, int from, Quantiser quantiser, boolean requantised) {
    int type = map.types[mb];
    int next = from;
    if (requantised) {
      switching.load(map, mb, plane, quantiser);
    } else {
      next = residual.load(map, mb, from, plane, quantiser);
    }
    if (!MbType.is(type, MbType.INTER | MbType.INTRA_BASE)) {
      plane.loadNeighbours();
    } else if (requantised || predictionTap != null || !residual.isEmpty(plane)) {
      plane.load();
    } else {
      return next;
    }
    if (plane.lumaLike && MbType.is(type, MbType.INTRA_NXN)) {
      blockByBlock(mb, plane, requantised);
    } else {
      asWhole(mb, plane, requantised);
    }
    plane.store();
    return next;
  }

  private void asWhole(int mb, Target plane, boolean requantised) {
    int type = map.types[mb];
    int mode = Residual.UNDIRECTED;
    if (!MbType.is(type, MbType.INTER | MbType.INTRA_BASE)) {
      mode =
          plane.lumaLike
              ? MbType.lumaMode(type)
              : WholeBlockIntra.fromChromaMode(MbType.chromaMode(type));
      WholeBlockIntra.predict(plane, mode, map.intraNeighbours[mb]);
    }
    tap(plane, 0, plane.width, plane.height);
    if (requantised) {
      switching.replaceAll(plane);
    } else {
      residual.addAll(plane, mode);
    }
  }

  private void blockByBlock(int mb, Target plane, boolean requantised) {
    int size = MbType.is(map.types[mb], MbType.TRANSFORM_8X8) ? 8 : 4;
    for (int i = 0; i < 16; i += size * size / 16) {
      int position = Scans.blockPosition(i);
      int mode = map.intraModes[16 * mb + position];
      directional.predict(plane, position, size, mode, map.intraNeighbours[mb]);
      tap(plane, position, size, size);
      if (requantised) {
        switching.replaceBlock(plane, position);
      } else {
        residual.addBlock(plane, position, mode);
      }
    }
  }

  private void copyPcm(int mb) {
    for (int i = map.coefficientStart(mb); i < map.coefficientEnd(mb); i++) {
      int sample = map.coefficients()[i];
      Target plane = planes[sample >> 8 & 3];
      frame.set(
          plane.plane,
          plane.frameAt + (sample >> 4 & 15) * plane.frameStride + (sample & 15),
          sample >> MacroblockMap.LEVEL_SHIFT);
    }
  }

  private void tap(Target plane, int position, int width, int height) {
    if (predictionTap == null) {
      return;
    }
    for (int y = position & 12; y < (position & 12) + height; y++) {
      for (int x = 4 * (position & 3); x < 4 * (position & 3) + width; x++) {
        predictionTap.set(
            plane.plane,
            plane.frameAt + y * plane.frameStride + x,
            plane.samples[plane.at + y * plane.stride + x]);
      }
    }
  }
}
