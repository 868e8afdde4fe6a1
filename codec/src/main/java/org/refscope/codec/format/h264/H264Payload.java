package org.refscope.codec.format.h264;

import java.util.Map;
import java.util.Set;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.format.nal.NalPayload;
import org.refscope.codec.input.capture.rtp.Fragment;
import org.refscope.codec.support.bits.StreamException;

/** H.264 in RTP (RFC 6184), in the single and the non-interleaved mode. */
final class H264Payload extends NalPayload {
  private static final int TYPE_MASK = 31;
  private static final Set<Integer> USUAL_TYPES = Set.of(1, 5, 6, 7, 8, 9, 10, 11, 12, 14, 15, 20);
  private static final Set<Integer> PROFILES =
      Set.of(44, 66, 77, 83, 86, 88, 100, 110, 118, 122, 128, 144, 244);

  H264Payload() {
    super(1, NalType.RTP_AGGREGATE, NalType.RTP_FRAGMENT);
  }

  @Override
  public String codec() {
    return "h264";
  }

  @Override
  public String encodingName() {
    return "H264";
  }

  @Override
  public boolean isPlausible(byte[] unitStart) {
    int type = typeOf(unitStart);
    return unitStart[0] >= 0
        && USUAL_TYPES.contains(type)
        && (type != NalType.SPS || opensStream(unitStart));
  }

  @Override
  public boolean opensStream(byte[] unitStart) {
    return typeOf(unitStart) == NalType.SPS
        && PROFILES.contains(Fragment.byteAt(unitStart, 1))
        && (Fragment.byteAt(unitStart, 2) & 3) == 0;
  }

  @Override
  public byte[] configuration(Map<String, String> parameters) {
    if ("2".equals(parameters.get("packetization-mode"))) {
      throw new StreamException("it is interleaved (packetization-mode=2)");
    }
    return parameterSets(parameters, "sprop-parameter-sets");
  }

  @Override
  protected int typeOf(byte[] unit) {
    return unit[0] & TYPE_MASK;
  }

  @Override
  protected int firstByteOf(int payloadHeader, int fragmentHeader) {
    return (payloadHeader & ~TYPE_MASK) | (fragmentHeader & TYPE_MASK);
  }

  @Override
  protected boolean isSei(int type) {
    return type == NalType.SEI;
  }

  @Override
  protected boolean isSlice(int type) {
    return NalType.hasSliceHeader(type);
  }
}
