package org.refscope.codec.support;

/** The systems whose conventions differ. Any other Unix counts as Linux. */
public enum OperatingSystem {
  LINUX,
  WINDOWS,
  MACOS;

  public static OperatingSystem current() {
    String name = System.getProperty("os.name");
    if (name.startsWith("Windows")) {
      return WINDOWS;
    }
    return name.startsWith("Mac") ? MACOS : LINUX;
  }

  public boolean isCurrent() {
    return this == current();
  }

  /** The name of the key that is held for shortcuts. */
  public String shortcutKey() {
    return this == MACOS ? "Cmd" : "Ctrl";
  }
}
