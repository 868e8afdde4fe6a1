package org.refscope.codec.format.hevc;

import java.util.Map;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.format.nal.NalPayload;
import org.refscope.codec.input.capture.rtp.Fragment;
import org.refscope.codec.support.bits.StreamException;

/** HEVC in RTP (RFC 7798), sent in decoding order. */
final class HevcPayload extends NalPayload {
  private static final int TYPE_MASK = 63;

  HevcPayload() {
    super(2, NalType.RTP_AGGREGATE, NalType.RTP_FRAGMENT);
  }

  @Override
  public String codec() {
    return "hevc";
  }

  @Override
  public String encodingName() {
    return "H265";
  }

  @Override
  public boolean isPlausible(byte[] unitStart) {
    int type = typeOf(unitStart);
    int layerAndTemporalId = Fragment.byteAt(unitStart, 1);
    boolean lowLayer = (unitStart[0] & 0x81) == 0 && layerAndTemporalId < 16;
    return lowLayer
        && (layerAndTemporalId & 7) > 0
        && (isSlice(type) || (type >= NalType.VPS && type <= NalType.SUFFIX_SEI));
  }

  /** A video parameter set has 16 reserved bits that are all set. */
  @Override
  public boolean opensStream(byte[] unitStart) {
    return typeOf(unitStart) == NalType.VPS
        && (Fragment.byteAt(unitStart, 4) & Fragment.byteAt(unitStart, 5)) == 0xff;
  }

  @Override
  public byte[] configuration(Map<String, String> parameters) {
    if (!parameters.getOrDefault("sprop-max-don-diff", "0").matches("0*")) {
      throw new StreamException("it is interleaved (sprop-max-don-diff is above 0)");
    }
    return parameterSets(parameters, "sprop-vps", "sprop-sps", "sprop-pps");
  }

  @Override
  protected int typeOf(byte[] unit) {
    return unit[0] >> 1 & TYPE_MASK;
  }

  @Override
  protected int firstByteOf(int payloadHeader, int fragmentHeader) {
    return (payloadHeader & ~(TYPE_MASK << 1)) | (fragmentHeader & TYPE_MASK) << 1;
  }

  @Override
  protected boolean isSei(int type) {
    return type == NalType.PREFIX_SEI || type == NalType.SUFFIX_SEI;
  }

  @Override
  protected boolean isSlice(int type) {
    return NalType.isSlice(type);
  }
}
