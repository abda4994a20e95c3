package org.surveynet.internal.quality;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.solve.Solution;

/**
 * What an estimator made of a network.
 *
 * @param tested least squares with the stated precisions, without what was rejected. The tests
 *     judge this one, so that neither robust weights nor variance components can make a job pass.
 * @param solution the coordinates and precisions to give
 * @param outliers the observations that robust weights have set aside
 * @param varianceFactors by the name of each kind, the factor on its standard deviations
 * @param rivals for a rejected group, those that would explain the residuals about as well
 */
public record Estimation(
    Estimator estimator,
    Solution tested,
    Solution solution,
    BitSet outliers,
    Map<String, Double> varianceFactors,
    Map<Integer, List<Integer>> rivals) {}
