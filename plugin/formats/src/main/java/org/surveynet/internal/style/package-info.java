/** The styles that result layers carry. Not API. */
package org.surveynet.internal.style;
