package org.refscope.codec.format.h264.scan;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.reference.CurrentPicture;
import org.refscope.codec.format.h264.reference.OrderCounts;
import org.refscope.codec.format.h264.syntax.ExtensionHeader;
import org.refscope.codec.format.h264.syntax.Pps;
import org.refscope.codec.format.h264.syntax.Prefix;
import org.refscope.codec.format.h264.syntax.RecoveryPoint;
import org.refscope.codec.format.h264.syntax.SeiMessages;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.format.h264.syntax.TimingMessages;
import org.refscope.codec.format.nal.PictureBytes;
import org.refscope.codec.format.nal.PictureTiming;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Delivery;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.support.bits.NalUnit;

/** Gathers what the units of one picture say, until the next picture starts. */
final class AccessUnit {
  private static final Comparator<Layering.Layer> ASCENDING =
      Comparator.comparingInt(Layering.Layer::dependency).thenComparingInt(Layering.Layer::quality);

  private final CurrentPicture picture;
  private final @Nullable RecoveryPoint recovery;
  private final @Nullable OldX264 encoder;
  private final Set<SliceType> sliceTypes = EnumSet.noneOf(SliceType.class);
  private final Set<Pps> parameterSets = new LinkedHashSet<>();
  private final Set<Integer> sliceStarts = new HashSet<>();
  private final Set<Layering.Layer> layers = new TreeSet<>(ASCENDING);
  private int temporalId;
  private boolean extraViews;
  private boolean beyondFfmpeg;
  private Cadence cadence = Cadence.PROGRESSIVE;
  private SliceHeader lastSlice;
  private boolean modifiesLists;
  private @Nullable PictureTiming timing;
  private @Nullable ChosenLayers chosen;
  private boolean output = true;

  AccessUnit(CurrentPicture picture, @Nullable RecoveryPoint recovery, @Nullable OldX264 encoder) {
    this.encoder = encoder;
    this.picture = picture;
    this.recovery = recovery;
    lastSlice = picture.slice();
    if (picture.prefix().header().scalable()) {
      addExtension(picture.prefix().header());
    }
  }

  CurrentPicture picture() {
    return picture;
  }

  @Nullable RecoveryPoint recovery() {
    return recovery;
  }

  @Nullable OldX264 encoder() {
    return encoder;
  }

  SliceHeader lastSlice() {
    return lastSlice;
  }

  /** Whether a slice belongs to this picture; one that starts where another did cannot. */
  boolean accepts(SliceHeader slice) {
    return !slice.startsPictureAfter(picture.slice())
        && (slice.redundantPicCnt > 0 || !sliceStarts.contains(startOf(slice)));
  }

  void addSlice(SliceHeader slice) {
    picture.addSlice(slice);
    parameterSets.add(slice.pps);
    modifiesLists |= !slice.modificationsL0.isEmpty() || !slice.modificationsL1.isEmpty();
    beyondFfmpeg |= FfmpegLimits.exclude(slice, lastSlice, picture.before());
    lastSlice = slice;
    if (slice.redundantPicCnt == 0 || sliceTypes.isEmpty()) {
      sliceTypes.add(slice.type);
      sliceStarts.add(startOf(slice));
    }
  }

  /** Takes the SEI units that lead the picture. Without pic_struct, the order counts decide. */
  void readMessages(List<NalUnit> messages) {
    SliceHeader slice = picture.slice();
    timing = TimingMessages.find(messages, slice.sps).orElse(null);
    OrderCounts counts = picture.counts();
    Cadence inferred =
        Cadence.of(
            slice.isMbaff() || (!slice.sps.frameMbsOnly && counts.top() != counts.bottom()),
            counts.top() <= counts.bottom(),
            2);
    cadence =
        slice.structure.isField()
            ? Cadence.of(slice.structure, 2)
            : messages.stream()
                .flatMap(sei -> SeiMessages.cadence(sei, slice.sps).stream())
                .findFirst()
                .orElse(inferred);
  }

  Cadence cadence() {
    return cadence;
  }

  boolean modifiesLists() {
    return modifiesLists;
  }

  @Nullable Delivery delivery(PictureBytes bytes) {
    return timing == null ? null : timing.delivery(bytes);
  }

  void addExtension(ExtensionHeader header) {
    temporalId = header.temporalId();
    extraViews |= !header.scalable();
    if (header.scalable()) {
      layers.add(Layering.Layer.BASE);
      layers.add(header.layer());
    }
  }

  /** Makes it the picture of an SVC layer; {@code sets} are those that its layers' slices name. */
  void choose(ChosenLayers needed, List<Pps> sets, boolean outputFlag) {
    chosen = needed;
    output = outputFlag;
    beyondFfmpeg = true;
    parameterSets.addAll(sets);
    if (needed.governingId() > 0 && needed.base() == null) {
      layers.remove(Layering.Layer.BASE);
    }
  }

  @Nullable ChosenLayers chosen() {
    return chosen;
  }

  boolean isOutput() {
    return output;
  }

  /** Whether it uses a tool that FFmpeg lacks or decodes differently from the standard. */
  boolean isBeyondFfmpeg() {
    return beyondFfmpeg;
  }

  List<Pps> parameterSets() {
    return List.copyOf(parameterSets);
  }

  PictureType type() {
    if (sliceTypes.contains(SliceType.B)) {
      return PictureType.B;
    }
    return sliceTypes.stream().allMatch(SliceType::isIntra) ? PictureType.I : PictureType.P;
  }

  String kind() {
    if (picture.slice().idr) {
      return "IDR";
    }
    if (type() == PictureType.P && sliceTypes.contains(SliceType.SP)) {
      return "SP";
    }
    return type() == PictureType.I && sliceTypes.contains(SliceType.SI) ? "SI" : type().name();
  }

  boolean isLayered() {
    return !layers.isEmpty() || extraViews;
  }

  /** For a unit that {@link #isLayered}. */
  Layering layering() {
    Prefix prefix = picture.prefix();
    return new Layering(
        temporalId,
        0,
        List.copyOf(layers),
        prefix.storeRefBasePic() || prefix.header().useRefBasePic(),
        extraViews,
        false,
        chosen == null ? null : Layering.Layer.ofId(chosen.topId()));
  }

  /** Its first macroblock and its colour plane, as one number. */
  private static int startOf(SliceHeader slice) {
    return 4 * slice.firstMbInSlice + slice.colourPlaneId;
  }
}
