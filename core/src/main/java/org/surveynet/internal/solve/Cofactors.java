package org.surveynet.internal.solve;

import org.surveynet.internal.sparse.SelectedInverse;

/** The a-priori covariances of the unknowns in the network's datum, by column. */
record Cofactors(SelectedInverse inverse, Datum.Transformation transformation) {
  double get(int a, int b) {
    return inverse.get(a, b) + transformation.correction(a, b);
  }
}
