/** Field readings from their table, and their reduction as layers. Not API. */
package org.surveynet.internal.readings;
