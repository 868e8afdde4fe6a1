package org.refscope.ui.model;

/** Values by key that a panel keeps from one run of the program to the next. */
public interface SettingsStore {
  /** Empty if the key is absent. */
  String text(String key);

  /** A whole number, brought into its range; {@code fallback} if it is absent or no number. */
  int number(String key, int min, int max, int fallback);

  void set(String key, Object value);
}
