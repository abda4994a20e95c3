/** The summary in words and the HTML report, made from a result's layers alone. Not API. */
package org.surveynet.internal.report;
