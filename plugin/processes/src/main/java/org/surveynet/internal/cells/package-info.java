/** Fields and cells as people name and spell them. Not API. */
package org.surveynet.internal.cells;
