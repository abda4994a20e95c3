package org.surveynet.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.process.ProcessException;
import org.geotools.process.ProcessFactory;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.SurveyException;
import org.surveynet.SurveyException.Problem;

/** The processes as a GeoTools program meets them: by name, with features of its own. */
class ProcessesTest {
  private static SimpleFeatureCollection features(
      String schema, CoordinateReferenceSystem crs, String... rows) throws Exception {
    SimpleFeatureType type =
        SimpleFeatureTypeBuilder.retype(DataUtilities.createType("layer", schema), crs);
    return new ListFeatureCollection(
        type, Arrays.stream(rows).map(row -> DataUtilities.createFeature(type, row)).toList());
  }

  private static Map<String, Object> polarPlan() throws Exception {
    return new HashMap<>(
        Map.of(
            "points",
            features(
                "geom:Point,id:String,role:String,owner:Integer",
                null,
                "POINT(0 0)|A|fixed|1",
                "POINT(400 0)|B|fixed|2",
                "POINT(0 500)|P|new|3"),
            "sides",
            features(
                "geom:LineString,measure:String",
                null,
                "LINESTRING(0 0, 400 0)|angles",
                "LINESTRING(0 0, 0 500)|angles+distance"),
            "sd_angle",
            2.0,
            "sd_distance",
            "3mm+2ppm"));
  }

  private static Map<String, Object> run(
      String name, Map<String, Object> input, ProgressListener listener) {
    return Processors.createProcess(new NameImpl("surveynet", name)).execute(input, listener);
  }

  private static List<SimpleFeature> list(Map<String, Object> result, String layer) {
    return DataUtilities.list((SimpleFeatureCollection) result.get(layer));
  }

  @Test
  void estimateGivesThePolarPointsEllipse() throws Exception {
    Map<String, Object> result = run("estimate", polarPlan(), null);
    SimpleFeature p = list(result, "points").get(2);
    double across = 500_000 * 2 / 206_264.806;
    assertThat((double) p.getAttribute("sd_n")).isCloseTo(4, within(1e-6));
    assertThat((double) p.getAttribute("sd_e")).isCloseTo(across, within(1e-6));
    assertThat((double) p.getAttribute("ell_az")).isCloseTo(90, within(1e-6));
    assertThat(p.getAttribute("owner")).isEqualTo(3L);
    assertThat(list(result, "sides"))
        .extracting(s -> s.getAttribute("verdict"))
        .containsExactly("not assessed", null);
    assertThat((double) list(result, "sides").get(1).getAttribute("rel_n"))
        .isCloseTo(125_000, within(1e-3));

    SimpleFeature ellipse = list(result, "ellipses").get(0);
    double metres = 2.4477468 * (double) ellipse.getAttribute("magnify") / 1000;
    Envelope drawn = ((Geometry) ellipse.getDefaultGeometry()).getEnvelopeInternal();
    assertThat(new double[] {drawn.getWidth(), drawn.getHeight()})
        .containsExactly(new double[] {2 * across * metres, 8 * metres}, within(1e-4));
  }

  @Test
  void featuresInANorthFirstCrsKeepTheirAxisOrder() throws Exception {
    CoordinateReferenceSystem crs = CRS.decode("EPSG:2180");
    Map<String, Object> result =
        run(
            "adjust",
            Map.of(
                "points",
                features(
                    "geom:Point,id:String,role:String",
                    crs,
                    "POINT(300000 500000)|A|fixed",
                    "POINT(300000 500400)|B|fixed",
                    "POINT(300290 500410)|P|new"),
                "observations",
                features(
                    "kind:String,station:String,backsight:String,target:String,value:Double,sd:Double",
                    null,
                    "angle|B|A|P|90|2",
                    "distance|B||P|300|2")),
            null);
    SimpleFeature p = list(result, "points").get(2);
    assertThat((double) p.getAttribute("north")).isCloseTo(300_300, within(1e-6));
    assertThat(((Geometry) p.getDefaultGeometry()).getCoordinate().x)
        .isCloseTo(300_300, within(1e-6));
    assertThat(p.getFeatureType().getCoordinateReferenceSystem()).isSameAs(crs);
  }

  @Test
  void reportsProgressAndCanBeCancelled() throws Exception {
    List<Float> heard = new ArrayList<>();
    Map<String, Object> plan = polarPlan();
    run(
        "estimate",
        plan,
        new NullProgressListener() {
          @Override
          public void progress(float percent) {
            heard.add(percent);
          }
        });
    assertThat(heard).hasSizeGreaterThan(3).isSorted();
    assertThatThrownBy(
            () ->
                run(
                    "estimate",
                    plan,
                    new NullProgressListener() {
                      @Override
                      public void progress(float percent) {
                        setCanceled(percent > 10);
                      }
                    }))
        .isInstanceOf(ProcessException.class)
        .hasCauseInstanceOf(CancellationException.class);
  }

  @Test
  void refusesUnknownParametersAndBadValues() throws Exception {
    for (Map.Entry<String, Object> wrong :
        Map.<String, Object>of(
                "sd_angel",
                2,
                "confidence",
                95,
                "method",
                "magic",
                "sd_angle",
                -1,
                "points",
                "points.shp")
            .entrySet()) {
      Map<String, Object> input = polarPlan();
      input.put(wrong.getKey(), wrong.getValue());
      assertThatThrownBy(() -> run("estimate", input, null))
          .isInstanceOf(ProcessException.class)
          .cause()
          .isInstanceOfSatisfying(
              SurveyException.class, e -> assertThat(e.problem()).isEqualTo(Problem.BAD_OPTION));
    }
  }

  @Test
  void everyParameterAndResultIsDescribed() {
    ProcessFactory factory = Processors.createProcessFactory(new NameImpl("surveynet", "adjust"));
    assertThat(factory.getNames())
        .hasSize(6)
        .allSatisfy(
            name -> {
              assertThat(factory.getParameterInfo(name).values())
                  .isNotEmpty()
                  .allSatisfy(p -> assertThat(p.description.toString()).endsWith("."));
              assertThat(factory.getResultInfo(name, Map.of())).containsKeys("points", "summary");
            });
  }
}
