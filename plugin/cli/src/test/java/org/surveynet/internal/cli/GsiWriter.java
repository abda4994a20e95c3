package org.surveynet.internal.cli;

import java.util.Locale;
import java.util.Map;

/** Writes GSI as an instrument does, in one width and one pair of units. */
final class GsiWriter {
  private final StringBuilder text = new StringBuilder();
  private final int width;
  private final char angleUnit;
  private final char lengthUnit;
  private int block;

  GsiWriter(int width, char angleUnit, char lengthUnit) {
    this.width = width;
    this.angleUnit = angleUnit;
    this.lengthUnit = lengthUnit;
  }

  /** Begins a line with word 11 or 41. */
  GsiWriter line(int index, String data) {
    text.append(block++ == 0 ? "" : "\r\n").append(width == 16 ? "*" : "");
    return word(index + String.format(Locale.ROOT, "%04d+", block), data);
  }

  GsiWriter word(String signedHead, String data) {
    text.append(signedHead).append("0".repeat(width - data.length())).append(data).append(' ');
    return this;
  }

  /** The head is the five characters before the unit. */
  GsiWriter length(String head, double metres) {
    double perMetre =
        Map.of('0', 1e3, '6', 1e4, '8', 1e5, '1', 1e3 / 0.3048, '7', 1e4 / 0.3048)
            .getOrDefault(lengthUnit, Double.NaN);
    return word(
        head + lengthUnit + (metres < 0 ? "-" : "+"),
        String.valueOf(Math.round(Math.abs(metres) * perMetre)));
  }

  GsiWriter angle(String head, double radians) {
    long digits =
        angleUnit == '4'
            ? Polar.sexagesimal(radians)
            : Math.round(
                radians / Math.PI * (angleUnit == '2' ? 200e5 : angleUnit == '3' ? 180e5 : 3200e4));
    return word(head + angleUnit + "+", String.valueOf(digits));
  }

  GsiWriter place(int first, char mode, double[] place) {
    for (int axis = 0; axis < 3; axis++) {
      length((first + axis) + ".." + mode, place[axis]);
    }
    return this;
  }

  GsiWriter known(String id, double[] place) {
    return line(11, id).place(81, '1', place);
  }

  GsiWriter station(String id, double[] place, double hi) {
    return line(11, id).place(84, '1', place).length("88..1", hi);
  }

  /** To a reflector 1.3 m high, with the zero of the circle at an azimuth. */
  GsiWriter sight(String id, double[] from, double hi, double[] to, double zero) {
    Polar polar = Polar.of(from, hi, to, 1.3);
    return line(11, id)
        .angle("21.32", polar.circle(zero))
        .angle("22.32", polar.zenith())
        .length("31..0", polar.slope())
        .length("87..1", 1.3);
  }

  @Override
  public String toString() {
    return text + "\r\n";
  }
}
