/** Shapefiles and dBASE tables, and a folder of them as a result. Not API. */
package org.surveynet.internal.shapefile;
