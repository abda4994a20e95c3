package org.surveynet.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/**
 * A seeded job of known truth, written as each data collector would: the known points A and B, the
 * station P, and the side shot Q. Sights are so short that the earth's curvature is below 0.3 mm.
 */
final class CollectorJob {
  enum Format {
    RW5,
    JOBXML,
    SDR33,
    SDR2X,
    NIKON,
    GTS7
  }

  /** Degrees and metres. */
  private record Sighting(String target, double ht, double circle, double zenith, double slope) {
    boolean reversed() {
      return zenith > 180;
    }
  }

  private record Setup(
      String station,
      double hi,
      String back,
      double azimuth,
      double circle,
      List<Sighting> sights) {}

  static final List<String> KNOWN = List.of("A", "B");

  /** East, north and height. */
  final Map<String, double[]> truth = new LinkedHashMap<>();

  private final List<Setup> setups = new ArrayList<>();
  private final Random random;
  private final int seed;
  private final boolean eastFirst;
  private final boolean fromHorizon;
  private final StringBuilder text = new StringBuilder();
  private double metres = 1;

  /** To the circle; zero for D.MMSS. */
  private double angleUnits;

  CollectorJob(int seed) {
    this.seed = seed;
    random = new Random(seed * 7919L);
    eastFirst = seed % 2 == 1;
    fromHorizon = seed % 4 >= 2;
    double[][] places = {{0, 0}, {10, 40}, {35, 5}, {50, 35}};
    for (int i = 0; i < places.length; i++) {
      truth.put(
          "ABPQ".substring(i, i + 1),
          new double[] {
            300 + places[i][0] + random.nextInt(5000) / 1e3,
            700 + places[i][1] + random.nextInt(5000) / 1e3,
            2 + random.nextInt(4000) / 1e3
          });
    }
    setUp("A", "B", "P");
    setUp("P", "A", "B", "Q");
    setUp("P", "B", "A");
  }

  /** Those of both faces; each has a direction, a zenith angle and a slope distance. */
  int sightings() {
    return setups.stream().mapToInt(setup -> setup.sights().size()).sum();
  }

  private double azimuth(String from, String to) {
    double[] a = at(from);
    double[] b = at(to);
    return turn(Math.toDegrees(Math.atan2(b[0] - a[0], b[1] - a[1])));
  }

  double[] at(String id) {
    return Objects.requireNonNull(truth.get(id));
  }

  private static double turn(double degrees) {
    return (degrees % 360 + 360) % 360;
  }

  private void setUp(String station, String... targets) {
    double hi = 1.3 + random.nextInt(400) / 1e3;
    double azimuth = azimuth(station, targets[0]);
    double circle = random.nextInt(360);
    List<Sighting> sights = new ArrayList<>();
    for (String target : targets) {
      double ht = 1.2 + random.nextInt(800) / 1e3;
      double[] a = at(station);
      double[] b = at(target);
      double plan = Math.hypot(b[0] - a[0], b[1] - a[1]);
      double rise = b[2] + ht - a[2] - hi;
      double zenith = Math.toDegrees(Math.atan2(plan, rise));
      double reading = turn(azimuth(station, target) - azimuth + circle);
      double slope = Math.hypot(plan, rise);
      sights.add(new Sighting(target, ht, reading, zenith, slope));
      sights.add(new Sighting(target, ht, turn(reading + 180), 360 - zenith, slope));
    }
    setups.add(new Setup(station, hi, targets[0], azimuth, circle, sights));
  }

  String write(Format format) {
    text.setLength(0);
    switch (format) {
      case RW5 -> rw5();
      case JOBXML -> jobXml();
      case SDR33 -> sdr(16, 16);
      case SDR2X -> sdr(4, 10);
      case NIKON -> nikon();
      case GTS7 -> gts7();
    }
    return text.toString();
  }

  private void line(String form, Object... values) {
    text.append(String.format(Locale.ROOT, form, values)).append(seed % 2 == 0 ? "\r\n" : "\n");
  }

  /** Takes the seed's one of the first so many of metres, feet and US feet, and of the angles. */
  private void units(int lengths, double... angles) {
    metres = new double[] {1, 0.3048, 1200.0 / 3937}[seed % lengths];
    angleUnits = angles[seed / 2 % angles.length];
  }

  private String length(double value) {
    return String.format(Locale.ROOT, "%.5f", value / metres);
  }

  private String angle(double degrees) {
    if (angleUnits > 0) {
      return String.format(Locale.ROOT, "%.5f", turn(degrees) * angleUnits / 360);
    }
    long ticks = Math.round(turn(degrees) * 360_000) % 129_600_000;
    return String.format(
        Locale.ROOT, "%d.%02d%04d", ticks / 360_000, ticks / 6000 % 60, ticks % 6000);
  }

  private String vertical(Sighting sight) {
    return angle(fromHorizon ? 90 - sight.zenith() : sight.zenith());
  }

  private String coordinates(String form, String id, boolean eastBeforeNorth) {
    double[] p = at(id);
    int first = eastBeforeNorth ? 0 : 1;
    return String.format(Locale.ROOT, form, length(p[first]), length(p[1 - first]), length(p[2]));
  }

  private void rw5() {
    units(3, 0, 400);
    line("JB,NMTRUTH,DT01-02-2020,TM08:00:00");
    line("MO,AD0,UN%d,SF1.0,EC1,EO0.0,AU%d", new int[] {1, 0, 2}[seed % 3], angleUnits > 0 ? 1 : 0);
    KNOWN.forEach(id -> line("SP,PN%s,%s,--", id, coordinates("N %s,E %s,EL%s", id, false)));
    for (Setup s : setups) {
      line("OC,OP%s,%s,--peg", s.station(), coordinates("N %s,E %s,EL%s", s.station(), false));
      line("BK,OP%s,BP%s,BS%s,BC%s", s.station(), s.back(), angle(s.azimuth()), angle(s.circle()));
      for (Sighting o : s.sights()) {
        line("LS,HI%s,HR%s", length(s.hi()), length(o.ht()));
        line(
            "%s%s,OP%s,FP%s,AR%s,%s%s,SD%s,--peg, painted",
            o.target().equals(s.back()) ? "B" : "F",
            o.reversed() ? "R" : "D",
            s.station(),
            o.target(),
            angle(o.circle()),
            fromHorizon ? "VA" : "ZE",
            vertical(o),
            length(o.slope()));
      }
    }
  }

  private void sdr(int names, int numbers) {
    units(3, 360, 400, 6400);
    String id = "%" + names + "s";
    String real = "%-" + numbers + "." + numbers + "s";
    line(
        "\u000200NMSDR%s V04-04.02     02-Jan-20 08:00 %d%d11%d1",
        names == 4 ? "20" : "33", 1 + seed / 2 % 3, seed % 3 == 0 ? 1 : 2, eastFirst ? 2 : 1);
    if (seed % 3 == 2) {
      line("13DU3:US Feet:");
    }
    line("01NM:%-16s000000%-16s0000003%d", "", "", fromHorizon ? 2 : 1);
    KNOWN.forEach(p -> line("08KI" + id + "%s", p, coordinates(real.repeat(3), p, eastFirst)));
    for (Setup s : setups) {
      String place = coordinates(real.repeat(3), s.station(), eastFirst);
      line("02TP" + id + "%s" + real, s.station(), place, length(s.hi()));
      line(
          "07TP" + id + id + real + real,
          s.station(),
          s.back(),
          angle(s.azimuth()),
          angle(s.circle()));
      for (Sighting o : s.sights()) {
        line("03NM" + real, length(o.ht()));
        line(
            "09F%d" + id + id + real.repeat(3) + "peg",
            o.reversed() ? 2 : 1,
            s.station(),
            o.target(),
            length(o.slope()),
            vertical(o),
            angle(o.circle()));
      }
    }
    line("\u000312345");
  }

  /** The backsight's F1 and F2 count from zero, whatever the circle of the other sightings. */
  private void nikon() {
    units(3, 0, 400, 6400);
    line("CO,Nikon RAW data format V2.00");
    line("CO,Dist Units: %s", List.of("Metres", "Feet", "US Feet").get(seed % 3));
    line("CO,Angle Units: %s", List.of("DDDMMSS", "Gons", "Mils").get(seed / 2 % 3));
    line("CO,Zero VA: %s", fromHorizon ? "Horizontal" : "Zenith");
    line("CO,Coord Order: %s", eastFirst ? "ENZ" : "NEZ");
    KNOWN.forEach(id -> line("UP,%s,,%s,", id, coordinates("%s,%s,%s", id, eastFirst)));
    for (Setup s : setups) {
      line(
          "ST,%s,,%s,,%s,%s,%s",
          s.station(), s.back(), length(s.hi()), angle(s.azimuth()), angle(s.circle()));
      for (Sighting o : s.sights()) {
        boolean back = o.target().equals(s.back());
        line(
            "%s,%s,%s,%s,%s,%s,08:00:00,peg",
            back ? (o.reversed() ? "F2" : "F1") : o.reversed() ? "CP" : "SS",
            o.target() + (!back && o.reversed() ? "," : ""),
            length(o.ht()),
            length(o.slope()),
            angle(o.circle() - (back ? s.circle() : 0)),
            vertical(o));
      }
    }
  }

  private void gts7() {
    units(2, 0, 400);
    line("GTS-700 v3.0");
    line("UNITS   %s,%s", metres == 1 ? "M" : "F", angleUnits > 0 ? "G" : "D");
    for (Setup s : setups) {
      line("STN     %s,%s,peg", s.station(), length(s.hi()));
      line("XYZ     %s", coordinates("%s,%s,%s", s.station(), fromHorizon));
      line("BKB     %s,%s,%s", s.back(), angle(s.azimuth()), angle(s.circle()));
      line("XYZ     %s", coordinates("%s,%s,%s", s.back(), fromHorizon));
      for (Sighting o : s.sights()) {
        line(
            "%s      %s,%s", o.target().equals(s.back()) ? "BS" : "FS", o.target(), length(o.ht()));
        line("SD      %s,%s,%s", angle(o.circle()), angle(o.zenith()), length(o.slope()));
      }
    }
  }

  /** An element of JobXML, from the names and values of its children. */
  static String element(String name, Object id, Object... children) {
    StringBuilder xml = new StringBuilder("<" + name + (id.equals("") ? ">" : " ID='" + id + "'>"));
    for (int i = 0; i < children.length; i += 2) {
      xml.append(
          children[i].equals("")
              ? children[i + 1]
              : "<" + children[i] + ">" + children[i + 1] + "</" + children[i] + ">");
    }
    return xml + "</" + name + ">";
  }

  private void record(String name, Object id, Object... children) {
    line("%s", element(name, id, children));
  }

  private void jobXml() {
    double ppm = 90 - 37 * seed;
    double constant = -0.0344 + 0.011 * seed;
    line("<?xml version='1.0'?><JOBFile version='5.6'><FieldBook>");
    record("AtmosphereRecord", "air", "PPM", ppm, "ApplyPPMToRawDistances", eastFirst);
    for (String id : KNOWN) {
      String grid =
          element("Grid", "", "North", at(id)[1], "East", at(id)[0], "Elevation", at(id)[2]);
      record("PointRecord", id, "Name", id, "Method", "Coordinates", "", grid);
    }
    int n = 0;
    for (Setup s : setups) {
      int setup = ++n;
      record(
          "StationRecord",
          setup,
          "StationName",
          s.station(),
          "TheodoliteHeight",
          s.hi(),
          "AtmosphereID",
          "air");
      record(
          "BackBearingRecord", setup, "BackSight", s.back(), "Face1HorizontalCircle", s.circle());
      record("StartRoundRecord", setup, "Round", 1);
      for (Sighting o : s.sights()) {
        record("TargetRecord", ++n, "PrismConstant", constant, "TargetHeight", o.ht());
        double raw = (o.slope() - constant) / (1 + (eastFirst ? ppm * 1e-6 : 0));
        String circle =
            element(
                "Circle",
                "",
                "HorizontalCircle",
                o.circle(),
                "VerticalCircle",
                o.zenith(),
                "EDMDistance",
                raw);
        record(
            "PointRecord",
            n,
            "Name",
            o.target(),
            "",
            circle,
            "StationID",
            setup,
            "BackBearingID",
            setup,
            "TargetID",
            n);
      }
    }
    line("</FieldBook></JOBFile>");
  }
}
