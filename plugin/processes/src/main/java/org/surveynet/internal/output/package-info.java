/** Results to layers. Not API. */
package org.surveynet.internal.output;
