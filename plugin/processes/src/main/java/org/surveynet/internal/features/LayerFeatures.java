package org.surveynet.internal.features;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.LayerBuilder;
import org.surveynet.internal.text.Message;

/**
 * A layer as a GeoTools feature collection. The schema and the features are made only when someone
 * asks, so the command line, which unwraps the layer again, never pays for them.
 */
public final class LayerFeatures extends BaseSimpleFeatureCollection {
  private final String name;
  private final Layer layer;

  public LayerFeatures(String name, Layer layer) {
    super(null);
    this.name = name;
    this.layer = layer;
  }

  /** The layer behind a collection, or a copy of a foreign one. */
  public static Layer toLayer(String name, SimpleFeatureCollection features) {
    if (features instanceof LayerFeatures own) {
      return own.layer;
    }
    SimpleFeatureType type = features.getSchema();
    List<AttributeDescriptor> fields =
        type.getAttributeDescriptors().stream()
            .filter(d -> !Geometry.class.isAssignableFrom(d.getType().getBinding()))
            .toList();
    Crs crs = Crs.of(type.getCoordinateReferenceSystem());
    LayerBuilder builder =
        new LayerBuilder(
            Message.verbatim(name),
            fields.stream().map(AttributeDescriptor::getLocalName).toList(),
            fields.stream().map(d -> typeOf(d.getType().getBinding())).toList());
    try (SimpleFeatureIterator rows = features.features()) {
      while (rows.hasNext()) {
        SimpleFeature feature = rows.next();
        builder.beginRow(
            builder.size() + 1L, inAxisOrder((Geometry) feature.getDefaultGeometry(), crs));
        for (int c = 0; c < fields.size(); c++) {
          builder.set(c, plain(feature.getAttribute(fields.get(c).getName())));
        }
      }
    }
    return builder.build(crs);
  }

  private static Column.Type typeOf(Class<?> binding) {
    if (Number.class.isAssignableFrom(binding)) {
      return Set.of(Long.class, Integer.class, Short.class, Byte.class).contains(binding)
          ? Column.Type.INTEGER
          : Column.Type.REAL;
    }
    return binding == Boolean.class
        ? Column.Type.BOOLEAN
        : binding == byte[].class ? Column.Type.BLOB : Column.Type.TEXT;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value == null) {
      return null;
    }
    return switch (typeOf(value.getClass())) {
      case INTEGER -> (Object) ((Number) value).longValue();
      case REAL -> Double.valueOf(value.toString());
      case BOOLEAN, BLOB -> value;
      default -> value.toString();
    };
  }

  /** GeoTools keeps coordinates in the order of the CRS's axes; layers keep east first. */
  private static @Nullable Geometry inAxisOrder(@Nullable Geometry geometry, Crs crs) {
    return geometry == null || !crs.featuresNorthFirst()
        ? geometry
        : new AffineTransformation(0, 1, 0, 1, 0, 0).transform(geometry);
  }

  @Override
  public synchronized SimpleFeatureType getSchema() {
    if (schema == null) {
      SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
      builder.setName(name);
      builder.setCRS(layer.crs().forFeatures());
      if (layer.shape() != Layer.Shape.NONE) {
        builder.add("the_geom", layer.geometryType().binding());
      }
      layer.columns().forEach(c -> builder.add(c.name(), c.type().binding));
      schema = builder.buildFeatureType();
    }
    return schema;
  }

  @Override
  public int size() {
    return layer.size();
  }

  @Override
  public SimpleFeatureIterator features() {
    SimpleFeatureBuilder builder = new SimpleFeatureBuilder(getSchema());
    return new SimpleFeatureIterator() {
      private int row;

      @Override
      public boolean hasNext() {
        return row < layer.size();
      }

      @Override
      public SimpleFeature next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        if (layer.shape() != Layer.Shape.NONE) {
          Geometry geometry = inAxisOrder(layer.geometry().apply(row), layer.crs());
          builder.add(geometry == null ? null : layer.geometryType().conform(geometry));
        }
        layer.columns().forEach(c -> builder.add(c.get(row)));
        return builder.buildFeature(name + "." + ++row);
      }

      @Override
      public void close() {}
    };
  }
}
