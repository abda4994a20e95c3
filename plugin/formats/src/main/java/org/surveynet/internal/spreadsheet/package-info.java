/** Tables as people keep them, in CSV and in workbooks. Not API. */
package org.surveynet.internal.spreadsheet;
