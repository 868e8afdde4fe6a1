package org.refscope.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.refscope.codec.format.lab.plan.Switch;

class SwitchWordsTest {
  @Test
  void noSwitchIsShownAsARawFlag() {
    assertThat(Switch.values())
        .noneMatch(name -> SwitchWords.of(name).label().equals(name.label()));
  }
}
