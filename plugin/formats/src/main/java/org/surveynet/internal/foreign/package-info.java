/** Other programs' files as our layers: GNU Gama, COSA, STAR*NET, and GNSS baselines. Not API. */
package org.surveynet.internal.foreign;
