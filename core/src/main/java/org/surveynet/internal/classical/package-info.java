/**
 * The classical methods: adjustment by conditions, the approximate adjustments and the closed
 * formulas, each with a computation sheet.
 */
package org.surveynet.internal.classical;
