package org.refscope.codec.model;

/**
 * What the container asks a player to do with each frame, in this order: crop, mirror, rotate.
 *
 * @param crop what is cut from the edges, after the codec's own cropping
 * @param mirrored whether left and right are swapped
 * @param rotationDegrees how far the picture is turned clockwise: 0, 90, 180 or 270
 */
public record Presentation(Margins crop, boolean mirrored, int rotationDegrees) {
  public static final Presentation AS_CODED = rotated(0);

  /** Luma samples at each edge. */
  public record Margins(int left, int top, int right, int bottom) {
    public static final Margins NONE = new Margins(0, 0, 0, 0);
  }

  /** A move to the right and downward. */
  public record Step(int across, int down) {}

  public static Presentation rotated(int degrees) {
    return new Presentation(Margins.NONE, false, degrees);
  }

  /** Whether the rotation swaps width and height. */
  public boolean isOnItsSide() {
    return rotationDegrees % 180 != 0;
  }

  /** The luma samples that are drawn. A crop that would leave nothing is ignored. */
  public Area drawnArea(FrameFormat format) {
    Area whole = format.crop();
    long width = (long) whole.width() - crop.left - crop.right;
    long height = (long) whole.height() - crop.top - crop.bottom;
    return width < 1 || height < 1
        ? whole
        : new Area(whole.x() + crop.left, whole.y() + crop.top, (int) width, (int) height);
  }

  /** The move in the frame that looks like this one on the screen. */
  public Step inFrame(Step onScreen) {
    Step step = onScreen;
    for (int degrees = 0; degrees < rotationDegrees; degrees += 90) {
      step = new Step(step.down, -step.across);
    }
    return mirrored ? new Step(-step.across, step.down) : step;
  }

  /** The image mirrored and turned. */
  public RgbImage orient(RgbImage image) {
    return (mirrored ? image.mirrored() : image).rotated(rotationDegrees);
  }
}
