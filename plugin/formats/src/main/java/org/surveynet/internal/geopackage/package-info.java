/** GeoPackages: reading, writing, and replacing a result among the user's own layers. Not API. */
package org.surveynet.internal.geopackage;
