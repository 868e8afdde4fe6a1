package org.refscope.ui.lab;

import java.util.ResourceBundle;
import org.refscope.codec.format.lab.plan.Switch;

/** What the Encode form calls a switch, and its line of help. They stand in switches.properties. */
record SwitchWords(String label, String help) {
  private static final ResourceBundle WORDS =
      ResourceBundle.getBundle("org.refscope.ui.lab.switches");

  /** A switch that has no words there goes by those of the command line. */
  static SwitchWords of(Switch name) {
    if (!WORDS.containsKey(name.label())) {
      return new SwitchWords(name.label(), name.help());
    }
    String[] parts = WORDS.getString(name.label()).split(" \\| ", 2);
    return new SwitchWords(parts[0], parts[1]);
  }
}
