/** The raw files of data collectors and field software. Not API. */
package org.surveynet.internal.collector;
