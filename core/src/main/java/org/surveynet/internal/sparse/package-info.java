/**
 * Sparse least squares: ordering, factorisation and the selected inverse. Knows nothing of
 * surveying.
 */
package org.surveynet.internal.sparse;
