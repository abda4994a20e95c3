/**
 * Processes and their parameters, declared once for GeoTools, the command line and QGIS. Not API.
 */
package org.surveynet.internal.declare;
