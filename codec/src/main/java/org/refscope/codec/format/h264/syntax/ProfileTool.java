package org.refscope.codec.format.h264.syntax;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The coding tools that some profile forbids (A.2). */
public enum ProfileTool {
  CABAC("CABAC", slice -> slice.pps.cabac),
  B_SLICES("B slices", slice -> slice.type == SliceType.B),
  INTER_SLICES("P or B slices", slice -> !slice.type.isIntra()),
  SWITCHING_SLICES("SP or SI slices", SliceHeader::isSwitching),
  PARTITIONS("data partitions", slice -> slice.partitioned),
  INTERLACE("interlaced coding", slice -> !slice.sps.frameMbsOnly),
  WEIGHTS(
      "weighted prediction", slice -> slice.pps.weightedPred || slice.pps.weightedBipredIdc > 0),
  SLICE_GROUPS("slice groups", slice -> slice.pps.sliceGroups.count() > 1),
  REDUNDANT_SLICES("redundant slices", slice -> slice.pps.redundantPicCntPresent),
  /** One slice alone cannot show it. */
  ARBITRARY_ORDER("arbitrary slice order", slice -> false),
  TRANSFORM_8X8("the 8x8 transform", slice -> slice.pps.transform8x8Mode),
  OVER_8_BITS("more than 8 bits", slice -> slice.sps.format.maxBits() > 8),
  OVER_10_BITS("more than 10 bits", slice -> slice.sps.format.maxBits() > 10),
  CHROMA_422("4:2:2 chroma", slice -> slice.sps.chromaFormatIdc == 2),
  CHROMA_444("4:4:4 chroma", slice -> slice.sps.chromaFormatIdc == 3),
  LOSSLESS("lossless coding", slice -> slice.sps.transformBypass);

  private static final List<ProfileTool> ONLY_EXTENDED = List.of(SWITCHING_SLICES, PARTITIONS);
  private static final List<ProfileTool> RESILIENCE =
      List.of(SLICE_GROUPS, REDUNDANT_SLICES, ARBITRARY_ORDER);

  private final String words;

  @SuppressWarnings("ImmutableEnumChecker") // No predicate keeps any state.
  private final Predicate<SliceHeader> isUsedBy;

  ProfileTool(String words, Predicate<SliceHeader> isUsedBy) {
    this.words = words;
    this.isUsedBy = isUsedBy;
  }

  public String words() {
    return words;
  }

  /** {@code previous} is the picture's slice before it, or the slice itself if it is the first. */
  public boolean isUsedBy(SliceHeader slice, SliceHeader previous) {
    boolean goesBack =
        slice.firstMbInSlice < previous.firstMbInSlice
            && slice.redundantPicCnt == 0
            && !slice.sps.separateColourPlane;
    return this == ARBITRARY_ORDER ? goesBack : isUsedBy.test(slice);
  }

  /** Nothing, for a profile that Annex A does not define. */
  public static Set<ProfileTool> forbiddenBy(ProfileLevel profile) {
    Set<ProfileTool> tools = EnumSet.noneOf(ProfileTool.class);
    int idc = profile.profileIdc();
    switch (idc) {
      case 66 -> tools.addAll(List.of(CABAC, B_SLICES, INTERLACE, WEIGHTS, TRANSFORM_8X8));
      case 77 -> tools.add(TRANSFORM_8X8);
      case 88 -> tools.addAll(List.of(CABAC, TRANSFORM_8X8));
      case 100 -> tools.addAll(List.of(OVER_8_BITS, CHROMA_422, CHROMA_444, LOSSLESS));
      case 110 -> tools.addAll(List.of(OVER_10_BITS, CHROMA_422, CHROMA_444, LOSSLESS));
      case 122 -> tools.addAll(List.of(OVER_10_BITS, CHROMA_444, LOSSLESS));
      case 44 -> tools.add(CABAC);
      case 244 -> {}
      default -> {
        return tools;
      }
    }
    boolean obeysMain = (idc != 66 && idc != 88) || profile.constraintSet(1);
    tools.addAll(obeysMain ? RESILIENCE : List.of());
    tools.addAll(obeysMain || idc == 66 ? ONLY_EXTENDED : List.of());
    // The Progressive High and Constrained High profiles.
    if ((idc == 100 || idc == 110) && profile.constraintSet(4)) {
      tools.add(INTERLACE);
      tools.addAll(idc == 100 && profile.constraintSet(5) ? List.of(B_SLICES) : List.of());
    }
    if (profile.isIntraOnly()) {
      tools.add(INTER_SLICES);
    }
    return tools;
  }
}
