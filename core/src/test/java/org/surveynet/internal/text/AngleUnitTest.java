package org.surveynet.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surveynet.internal.geodesy.Angles;

class AngleUnitTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          DEG | 45-12-36        | 45.21
          DEG | 45°12'36"       | 45.21
          DEG | 45° 12′ 36″     | 45.21
          DEG | 45:12:36.0      | 45.21
          DEG | 45 12 36        | 45.21
          DEG | 45d12m36s       | 45.21
          DEG | 45度12分36秒     | 45.21
          DEG | 45°12.6'        | 45.21
          GON | 45.21°          | 45.21
          DEG | -0°30′00″       | -0.5
          DEG | -0-30-00        | -0.5
          DEG | 100gon          | 90
          DEG | 1600 mil        | 90
          GON | 59.03345        | 53.130105
          DMS | 20.2            | 20.333333333
          DMS | 0.15            | 0.25
          DMS | 133.48          | 133.8
          DMS | -0.3            | -0.5
          DMS | 45.123612       | 45.210033333
          DEG | S47-00-00W      | 227
          DEG | N 45d 00' 00" W | 315
          DEG | s 10.5 e        | 169.5
          """)
  void readsEveryUsualSpelling(AngleUnit unit, String text, double degrees) {
    assertThat(Math.toDegrees(unit.parse(text))).isCloseTo(degrees, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "45-60-00",
        "45-12-61",
        "45.5-12-00",
        "N95E",
        "45--12",
        "1e3",
        "abc",
        "45-",
        "12.6000",
        "--5"
      })
  void refusesWhatIsNoAngle(String text) {
    assertThat(AngleUnit.DMS.parse(text)).isNaN();
  }

  @Test
  void printsWholeMinutesAndSmallNegatives() {
    assertThat(AngleUnit.DEG.format(Math.toRadians(1.0833333333), 0)).isEqualTo("1°05'00\"");
    assertThat(AngleUnit.DEG.format(Math.toRadians(-0.5), 1)).isEqualTo("-0°30'00.0\"");
    assertThat(AngleUnit.GON.formatSmall(3.24 * Angles.ARCSECOND)).isEqualTo("10.00cc");
  }

  @Test
  void readsBackWhatItPrints() {
    new Random(5)
        .doubles(2000, -7, 7)
        .forEach(
            angle -> {
              for (AngleUnit unit : AngleUnit.values()) {
                assertThat(AngleUnit.DEG.parse(unit.format(angle, 3)))
                    .isCloseTo(angle, within(0.00051 * Angles.ARCSECOND));
              }
            });
  }
}
