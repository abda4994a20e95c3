/**
 * The figures in a network (triangles, poles, traverses, loops), their conditions and their
 * misclosures.
 */
package org.surveynet.internal.figures;
