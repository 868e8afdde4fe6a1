package org.refscope.ui.transport;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"90|01:30.000", "1:30.5|01:30.500", "1:02:03,25|1:02:03.250"})
  void readsTimesAsPeopleTypeThem(String typed, String shown) {
    assertThat(Times.format(Times.parse(typed).orElseThrow())).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "soon", "-1", "1::2"})
  void refusesWhatIsNoTime(String typed) {
    assertThat(Times.parse(typed)).isEmpty();
  }
}
