/** Other programs' files as our layers: GNU Gama, COSA, STAR*NET and Leica GSI. Not API. */
package org.surveynet.internal.foreign;
