/** Layers as GeoTools feature collections, and back. Not API. */
package org.surveynet.internal.features;
