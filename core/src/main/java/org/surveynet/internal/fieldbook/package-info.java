/**
 * Field books and their reduction to observations: means, rounds on two faces, repetition angles
 * and taped baselines.
 */
package org.surveynet.internal.fieldbook;
