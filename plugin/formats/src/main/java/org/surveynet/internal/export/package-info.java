/** Adjusted coordinates and networks in other programs' formats. Not API. */
package org.surveynet.internal.export;
