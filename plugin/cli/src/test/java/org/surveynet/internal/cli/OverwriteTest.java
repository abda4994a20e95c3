package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Replacing a result costs the user nothing of their own. */
class OverwriteTest extends Bench {
  @Test
  void theUsersLayersSurvive() {
    job(POINTS, OBSERVATIONS);
    write("parcels.csv", "name,area\nfirst,1\nsecond,2\n");
    tool("ogr2ogr @out.gpkg @parcels.csv -nln parcels");
    assertThat(run("adjust @in -o @out.gpkg --overwrite").err()).contains("parcels");
    assertThat(column("SELECT name FROM parcels")).containsExactly("first", "second");
  }
}
