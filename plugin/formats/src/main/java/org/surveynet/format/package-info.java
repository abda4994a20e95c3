/** Files for GeoTools programs: reading and writing layers, and the processes import and export. */
package org.surveynet.format;
