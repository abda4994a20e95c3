package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.format.LayerFiles;

/** Heights, parts and holes come out as they went in. GDAL makes the input and reads the output. */
class GeometryKeptTest extends Bench {
  private List<String> shapes(String file) {
    return tool("ogrinfo -q " + file + " sides")
        .lines()
        .map(String::strip)
        .filter(line -> line.matches("[A-Z]+( Z)? \\(.*"))
        .toList();
  }

  private void draw(String type, String... shapes) {
    write("drawn/points.csv", POINTS);
    write(
        "drawn/sides.csv",
        "WKT,n\n"
            + Arrays.stream(shapes).map(wkt -> '"' + wkt + "\",1\n").collect(Collectors.joining()));
    tool("ogr2ogr @in.gpkg @drawn -nlt " + type + " -oo KEEP_GEOM_COLUMNS=NO");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POINTZ           | POINT Z (1 2 3)
          MULTIPOINTZ      | MULTIPOINT Z ((1 2 3),(4 5 6))
          LINESTRINGZ      | LINESTRING Z (0 0 1,5 0 2,5 5 -3)
          MULTILINESTRING  | MULTILINESTRING ((0 0,5 0),(7 7,8 9,9 9))
          MULTILINESTRINGZ | MULTILINESTRING Z ((0 0 1,5 0 2),(7 7 3,8 9 4))
          POLYGON          | POLYGON ((0 0,0 9,9 9,9 0,0 0),(1 1,2 1,2 2,1 1))
          MULTIPOLYGONZ    | MULTIPOLYGON Z (((0 0 1,0 9 2,9 9 3,0 0 1)),((20 0 4,20 9 5,29 9 6,20 0 4)))
          """)
  void throughShapefilesAndBack(String type, String wkt) {
    draw(type, wkt);
    ok("import @in.gpkg -o @shapes");
    assertThat(shapes("@shapes")).containsExactly(wkt);
    ok("import @shapes");
    assertThat(shapes("@out.gpkg")).containsExactly(wkt);
    assertThat(tool("/usr/bin/python3 -m osgeo_utils.samples.validate_gpkg --extra @out.gpkg"))
        .isEmpty();
  }

  @Test
  void singleAndMultiPartLinesMakeOneMultiPartLayer() {
    draw("GEOMETRY", "LINESTRING (0 0,1 1)", "MULTILINESTRING ((0 0,5 0),(7 7,8 9))");
    ok("import @in.gpkg");
    assertThat(shapes("@out.gpkg"))
        .containsExactly("MULTILINESTRING ((0 0,1 1))", "MULTILINESTRING ((0 0,5 0),(7 7,8 9))");
    try (SimpleFeatureIterator features =
        LayerFiles.read(dir.resolve("in.gpkg"), warning -> {}).get("sides").features()) {
      assertThat(List.of(features.next(), features.next()))
          .extracting(feature -> ((Geometry) feature.getDefaultGeometry()).getNumGeometries())
          .containsExactly(1, 2);
    }
  }

  @Test
  void mixedShapesAreRefusedAsAShapefile() {
    draw("GEOMETRY", "LINESTRING (0 0,1 1)", "POINT (1 2)");
    assertThat(run("import @in.gpkg -o @shapes").err()).contains("in.gpkg, layer sides mixes");
    ok("import @in.gpkg");
    assertThat(shapes("@out.gpkg")).containsExactly("LINESTRING (0 0,1 1)", "POINT (1 2)");
  }
}
