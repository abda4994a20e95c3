package org.surveynet.internal.fieldbook;

import java.util.List;

/**
 * What the readings of one quantity, or of one direction set, come to.
 *
 * @param observations one for each target
 * @param residuals one for each reading
 */
record Means(List<ReducedObservation> observations, List<Residual> residuals) {}
