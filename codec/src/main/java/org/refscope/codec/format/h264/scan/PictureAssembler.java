package org.refscope.codec.format.h264.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.reference.BufferModel;
import org.refscope.codec.format.h264.reference.Continuity;
import org.refscope.codec.format.h264.reference.CurrentPicture;
import org.refscope.codec.format.h264.syntax.Pps;
import org.refscope.codec.format.h264.syntax.Prefix;
import org.refscope.codec.format.h264.syntax.ProfileLevel;
import org.refscope.codec.format.h264.syntax.RecoveryPoint;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.Sps;
import org.refscope.codec.format.nal.DisplayOrder;
import org.refscope.codec.format.nal.PictureBytes;
import org.refscope.codec.model.Access;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SequenceInfo;

/** Turns finished access units into the index's pictures and frames. */
final class PictureAssembler {
  private final PictureSink sink;
  private final Map<String, Rule> complaints = new LinkedHashMap<>();
  private final BufferModel model =
      new BufferModel((rule, message) -> complaints.put(message, rule));
  private final Repeats repeats = new Repeats();
  private final EntryPoints entryPoints = new EntryPoints();
  private final FfmpegOrderLimits orderLimits = new FfmpegOrderLimits();
  private final IntraStarts intraStarts;
  private final DisplayOrder displayOrder;
  private final Map<Layering, Layering> sharedLayerings = new HashMap<>();
  private final List<CurrentPicture> beforeAnyEntry = new ArrayList<>();
  private List<Pps> sharedParameterSets = List.of();
  private @Nullable CurrentPicture loneField;
  private @Nullable ProfileLevel declared;
  private boolean needsOwnDecoder;
  private int pictureCount;
  private int firstDecodable = -1;

  /** Whether the buffer can no longer lack a picture from before the stream's start. */
  private boolean holdsWholeHistory;

  PictureAssembler(PictureSink sink) {
    this.sink = sink;
    intraStarts = new IntraStarts(sink);
    displayOrder = new DisplayOrder(intraStarts::show);
  }

  /** The number of the picture that is open, or that starts next. */
  int currentNumber() {
    return pictureCount;
  }

  /** Names the profile and level of the chosen SVC layer, in place of the first slice's. */
  void declare(ProfileLevel ofLayer) {
    declared = ofLayer;
  }

  AccessUnit open(
      SliceHeader slice,
      Prefix prefix,
      @Nullable RecoveryPoint recovery,
      @Nullable OldX264 encoder) {
    if (pictureCount == 0) {
      Sps sps = slice.sps;
      ProfileLevel profile = declared == null ? sps.profileLevel : declared;
      sink.sequence(
          new SequenceInfo(
              profile.profileName(),
              profile.levelName(),
              sps.vui.framesPerSecond() * (encoder != null && encoder.halvesFrameRate() ? 2 : 1),
              sps.format));
    }
    return new AccessUnit(model.begin(pictureCount, slice, prefix), recovery, encoder);
  }

  void close(AccessUnit unit, PictureBytes bytes) {
    CurrentPicture current = unit.picture();
    SliceHeader slice = current.slice();
    Access access = entryPoints.next(current, unit.type() == PictureType.I, unit.recovery());
    // Players leave such a picture out. It stays in the index, where its rest can be looked at.
    if (bytes.cutShort() && firstDecodable >= 0) {
      access = new Access(false, access.entryPicture(), false, access.prerequisite());
    }
    MarkingStep step = model.finish(current, access.decodable() && unit.isOutput());
    needsOwnDecoder |= unit.isBeyondFfmpeg();
    needsOwnDecoder |= orderLimits.exclude(current, unit.type(), step, access);
    if (!sharedParameterSets.equals(unit.parameterSets())) {
      sharedParameterSets = unit.parameterSets();
    }
    intraStarts.picture(
        new Picture(
            pictureCount,
            current.frameStart(),
            unit.type(),
            unit.kind(),
            slice.structure,
            slice.nalRefIdc != 0,
            unit.cadence(),
            slice.sps.format,
            bytes.location(),
            access,
            unit.isLayered()
                ? sharedLayerings.computeIfAbsent(unit.layering(), same -> same)
                : Layering.NONE,
            step,
            new H264State(
                sharedParameterSets,
                current.counts(),
                bytes.lengthSize(),
                needsOwnDecoder,
                unit.modifiesLists(),
                unit.delivery(bytes),
                unit.encoder(),
                unit.chosen())),
        current.restartsOrder());
    repeats.check(current).ifPresent(fact -> complaints.put(fact, Rule.REPEATED_PICTURE));
    reportComplaints(slice, step, access, bytes.location());
    if (access.decodable()) {
      beforeAnyEntry.clear();
      if (unit.isOutput()) {
        queueForDisplay(current);
      } else if (current.restartsOrder()) {
        displayOrder.flush();
      }
    } else if (firstDecodable < 0) {
      beforeAnyEntry.add(current);
    }
    pictureCount++;
  }

  void finish() {
    // With no place to start at all, a damaged picture is better than none.
    if (!beforeAnyEntry.isEmpty()) {
      sink.problem(DisplayOrder.NO_PLACE_TO_START);
      beforeAnyEntry.forEach(this::queueForDisplay);
    }
    queueLoneField();
    displayOrder.flush();
    intraStarts.finish();
  }

  /** A stream cut from a longer one names pictures from before the cut; that is no damage. */
  private void reportComplaints(
      SliceHeader slice, MarkingStep step, Access access, Location location) {
    if (firstDecodable < 0 && access.decodable()) {
      firstDecodable = pictureCount;
    }
    holdsWholeHistory |=
        slice.idr
            || (firstDecodable >= 0
                && pictureCount - firstDecodable > 4 * step.after().referenceSlots() + 16);
    if (holdsWholeHistory) {
      complaints.forEach(
          (message, rule) ->
              sink.problem(new Problem(pictureCount, location.offsetBytes(), rule, message)));
    }
    complaints.clear();
  }

  private void queueForDisplay(CurrentPicture picture) {
    int poc = picture.storedCounts().picture();
    if (picture.isSecondField() && loneField != null) {
      displayOrder.add(picture.frameStart(), Math.min(poc, loneField.storedCounts().picture()));
      loneField = null;
      return;
    }
    queueLoneField();
    if (picture.restartsOrder() || picture.continuity() == Continuity.AFTER_LOST_IDR) {
      displayOrder.flush();
    }
    if (picture.slice().structure.isField()) {
      loneField = picture;
    } else {
      displayOrder.add(picture.number(), poc);
    }
  }

  private void queueLoneField() {
    if (loneField != null) {
      displayOrder.add(loneField.number(), loneField.storedCounts().picture());
      loneField = null;
    }
  }
}
