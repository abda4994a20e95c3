/**
 * The GeoTools processes. Find them through {@code Processors} in the namespace {@code surveynet}.
 */
package org.surveynet.process;
