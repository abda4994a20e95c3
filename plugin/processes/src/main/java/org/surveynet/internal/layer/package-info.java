/**
 * Tables with geometry, held by column or computed on demand, and their face as GeoTools feature
 * collections. Not API.
 */
package org.surveynet.internal.layer;
