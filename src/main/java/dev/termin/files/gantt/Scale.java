package dev.termin.files.gantt;

/** Lays the times of a chart between two pixel columns. */
record Scale(Interval extent, double left, double right) {
  /** Times beyond the extent lie at its edge. */
  double x(double time) {
    return Math.max(left, Math.min(right, left + (time - extent.start()) / timePerPixel()));
  }

  double timePerPixel() {
    return extent.length() / (right - left);
  }

  boolean shows(double time) {
    return time >= extent.start() && time <= extent.end();
  }
}
