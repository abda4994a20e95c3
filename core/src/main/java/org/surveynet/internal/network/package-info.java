/**
 * Points, observations and their models. Immutable, in metres and radians; NaN stands for a value
 * that is not given.
 */
package org.surveynet.internal.network;
