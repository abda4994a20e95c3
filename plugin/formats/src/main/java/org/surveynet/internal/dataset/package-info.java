/** The layers of one input, and what a format must do to give them. Not API. */
package org.surveynet.internal.dataset;
