/** The reduction of field readings as layers. Not API. */
package org.surveynet.internal.readings;
