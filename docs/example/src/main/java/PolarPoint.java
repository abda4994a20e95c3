import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.SchemaException;
import org.geotools.process.Processors;

/** Estimates the precision of a point fixed by one angle and one distance. */
public final class PolarPoint {
  private PolarPoint() {}

  public static void main(String[] args) throws SchemaException {
    SimpleFeatureCollection points =
        layer(
            "geom:Point,id:String,role:String",
            "POINT(0 0)|A|fixed",
            "POINT(400 0)|B|fixed",
            "POINT(0 500)|P|new");
    SimpleFeatureCollection sides =
        layer(
            "geom:LineString,measure:String",
            "LINESTRING(0 0, 400 0)|angles",
            "LINESTRING(0 0, 0 500)|angles+distance");

    Map<String, Object> result =
        Processors.createProcess(new NameImpl("surveynet", "estimate"))
            .execute(
                Map.of("points", points, "sides", sides, "sd_angle", 2, "sd_distance", "3mm+2ppm"),
                null);

    SimpleFeature p = DataUtilities.list((SimpleFeatureCollection) result.get("points")).get(2);
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f mm north, %.2f mm east%n",
        p.getAttribute("id"),
        p.getAttribute("sd_n"),
        p.getAttribute("sd_e"));
  }

  private static SimpleFeatureCollection layer(String fields, String... rows)
      throws SchemaException {
    SimpleFeatureType type = DataUtilities.createType("layer", fields);
    return new ListFeatureCollection(
        type, Arrays.stream(rows).map(row -> DataUtilities.createFeature(type, row)).toList());
  }
}
