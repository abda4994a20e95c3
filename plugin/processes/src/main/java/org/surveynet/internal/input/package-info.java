/** Layers to networks and plans. Not API. */
package org.surveynet.internal.input;
