package org.refscope.codec.format.h264.scan;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.reference.BufferModel;
import org.refscope.codec.format.h264.reference.CurrentPicture;
import org.refscope.codec.format.h264.syntax.AvcRecord;
import org.refscope.codec.format.h264.syntax.ExtensionHeader;
import org.refscope.codec.format.h264.syntax.LayerHeader;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.format.h264.syntax.ParameterSets;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.Sps;
import org.refscope.codec.format.nal.NalScanner;
import org.refscope.codec.format.nal.PictureBytes;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.MissingLayerException;

/**
 * Sorts the units of an SVC track into pictures as a decoder of one layer sees them. Each is an
 * access unit, and follows the headers of its highest dependency_id up to the chosen one (G.8.2).
 */
public final class LayerScanner extends NalScanner {
  private final Path file;
  private final Layering.Layer chosen;
  private final PictureSink sink;
  private final LeadingUnits leading = new LeadingUnits();
  private final ParameterSets subsets = ParameterSets.ofSubsets();
  private final Conformance conformance = new Conformance(this::caution);
  private final PictureAssembler assembler;

  /** Under a higher dependency_id, the base layer still has a buffer of its own. */
  private final BufferModel baseModel = new BufferModel((rule, message) -> {});

  private @Nullable LayerSlices open;
  private @Nullable Sps baseSps;
  private boolean hasSubsetSps;
  private boolean hasReachedLayer;

  /** The highest dependency_id since the last IDR picture. */
  private int dependencyInForce;

  public LayerScanner(PacketSource source, Layering.Layer chosen, PictureSink sink) {
    super(AvcRecord::read, source.packetsAreVerbatim(), sink);
    this.chosen = chosen;
    this.sink = sink;
    file = source.file();
    assembler = new PictureAssembler(sink);
    configure(source.configuration());
  }

  @Override
  protected Place accept(NalUnit unit) {
    int type = NalType.of(unit);
    if (isSlice(unit)) {
      return readSlice(unit);
    }
    if (open != null && NalType.trailsSlices(type)) {
      if (type == NalType.SLICE_EXTENSION) {
        open.extensions.add(ExtensionHeader.read(unit.payload(4)));
      } else if (type == NalType.FILLER) {
        countSliceBytes(unit);
      }
      return Place.TRAILING;
    }
    readLeading(unit);
    return Place.LEADING;
  }

  @Override
  protected void readLeading(NalUnit unit) {
    leading.read(unit);
    if (NalType.of(unit) == NalType.SUBSET_SPS) {
      hasSubsetSps = true;
      subsets.addSps(unit);
    } else if (NalType.of(unit) == NalType.PPS) {
      subsets.addPps(unit);
    }
  }

  @Override
  protected void handOver(PictureBytes bytes) {
    LayerSlices slices = requireNonNull(open);
    SliceHeader top = slices.top();
    List<SliceHeader> governing = slices.of(LayerHeader.lowestQualityOf(top.layer.id()));
    SliceHeader first = governing.get(0);
    checkDependency(first, bytes.location());
    ChosenLayers.Base base = chosen.dependency() > 0 && slices.has(0) ? followBase(slices) : null;
    assembler.declare(top.sps.profileLevel);
    AccessUnit unit =
        assembler.open(first, slices.prefixOf(first), slices.recovery, leading.encoder);
    // Timing messages that are not nested describe the base layer.
    unit.readMessages(first.layer.id() == 0 ? slices.messages : List.of());
    governing.forEach(unit::addSlice);
    slices.extensions.forEach(unit::addExtension);
    unit.choose(
        new ChosenLayers(slices.neededIds(), base),
        slices.parameterSets(),
        slices.prefixOf(top).header().output());
    assembler.close(unit, bytes);
  }

  @Override
  protected void finishStream() {
    assembler.finish();
  }

  @Override
  protected boolean isSlice(NalUnit unit) {
    return NalType.hasSliceHeader(NalType.of(unit))
        || ExtensionHeader.isOfLayerUpTo(unit, chosen.id());
  }

  @Override
  protected int currentNumber() {
    return assembler.currentNumber();
  }

  @Override
  protected String describe(NalUnit unit) {
    if (ExtensionHeader.isOfLayerUpTo(unit, chosen.id())) {
      return "a slice of layer " + Layering.Layer.ofId(ExtensionHeader.idOf(unit)).label();
    }
    return NalType.of(unit) == NalType.SUBSET_SPS
        ? "a subset sequence parameter set"
        : LeadingUnits.describe(unit);
  }

  private Place readSlice(NalUnit unit) {
    boolean ofBase = NalType.of(unit) != NalType.SLICE_EXTENSION;
    BitReader bits = unit.payload(SliceHeader.MAX_BYTES);
    SliceHeader slice =
        new SliceHeader(unit, bits, ofBase ? leading.parameterSets::activate : subsets::activate);
    if (!ofBase && slice.redundantPicCnt > 0) {
      return open == null ? Place.LEADING : Place.TRAILING;
    }
    baseSps = ofBase ? slice.sps : baseSps;
    LayerLimits.exclude(slice, baseSps).ifPresent(this::refuse);
    LayerSlices slices = accessUnitOf(slice);
    if (ofBase) {
      List<SliceHeader> earlier = slices.of(0);
      conformance.check(
          slice, earlier.isEmpty() ? slice : earlier.get(earlier.size() - 1), leading.encoder);
      leading.flawsInMessages(slice.sps).forEach(flaw -> reportFlaw("an SEI message", flaw));
      countSliceBytes(unit);
    }
    ExtensionHeader header = slices.prefixOf(slice).header();
    if (header.scalable()) {
      slices.extensions.add(header);
    }
    slices.add(slice);
    hasReachedLayer |= slice.layer.id() == chosen.id();
    bits.flaws().forEach(flaw -> reportFlaw("a slice header", flaw));
    leading.clear();
    return Place.SLICE;
  }

  /** The access unit that a slice belongs to; the one before it is handed over. */
  private LayerSlices accessUnitOf(SliceHeader slice) {
    LayerSlices current = open != null && open.accepts(slice) ? open : null;
    int below = slice.layer.referenceId;
    if (slice.layer.hasReference() && (current == null || !current.has(below))) {
      throw new StreamException(
          "it is predicted from layer "
              + Layering.Layer.ofId(below).label()
              + ", which its access unit lacks");
    }
    if (current == null) {
      closePicture();
      current = new LayerSlices(leading);
      open = current;
    }
    return current;
  }

  /** Once the chosen layer has begun, a later slice that cannot be decoded is only reported. */
  private void refuse(String reason) {
    if (hasReachedLayer) {
      throw new StreamException(reason);
    }
    throw hasSubsetSps
        ? new InputException(file, reason)
        : new MissingLayerException(
            file, "it has no layer " + chosen.label() + ", only the base layer");
  }

  /** Quality layers may come and go, but the highest dependency_id holds for a sequence (G.8). */
  private void checkDependency(SliceHeader first, Location location) {
    int dependency = first.layer.dependencyId();
    if (!first.idr && dependency < dependencyInForce) {
      sink.problem(
          new Problem(
              currentNumber(),
              location.offsetBytes(),
              "layer "
                  + new Layering.Layer(dependencyInForce, 0).label()
                  + " is missing, so the layer below stands in for it"));
    }
    dependencyInForce = first.idr ? dependency : Math.max(dependencyInForce, dependency);
  }

  private ChosenLayers.Base followBase(LayerSlices slices) {
    CurrentPicture picture =
        baseModel.begin(currentNumber(), slices.of(0).get(0), slices.basePrefix);
    slices.of(0).forEach(picture::addSlice);
    return new ChosenLayers.Base(baseModel.finish(picture, false), picture.counts());
  }
}
