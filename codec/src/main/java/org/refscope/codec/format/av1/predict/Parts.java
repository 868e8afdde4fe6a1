package org.refscope.codec.format.av1.predict;

import org.refscope.codec.format.av1.picture.Planes;
import org.refscope.codec.format.av1.transform.Residual;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.ResidualPlanes;

/** Keeps the prediction and the residual apart while a frame is reconstructed, to be looked at. */
public final class Parts {
  public final Planes prediction;
  public final ResidualPlanes residual;

  /** {@code format} has the frame's coded size. */
  public Parts(FrameFormat format) {
    prediction = new Planes(format);
    residual = new ResidualPlanes(format);
  }

  void keepPrediction(Planes from, int plane, Area area) {
    new Window()
        .moveTo(from.plane(plane), area.x(), area.y())
        .copyTo(
            new Window().moveTo(prediction.plane(plane), area.x(), area.y()),
            area.width(),
            area.height());
  }

  void keepResidual(int plane, Area area, Residual values) {
    for (int y = 0; y < area.height(); y++) {
      for (int x = 0; x < area.width(); x++) {
        residual.set(plane, area.x() + x, area.y() + y, values.at(x, y));
      }
    }
  }
}
