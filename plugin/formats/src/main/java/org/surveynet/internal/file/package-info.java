/** Reading and writing GeoPackages, shapefiles, CSV and workbooks. Not API. */
package org.surveynet.internal.file;
