/** The parameters that several processes share. Not API. */
package org.surveynet.internal.options;
