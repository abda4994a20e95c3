/** Tables with geometry, held by column or computed on demand. Not API. */
package org.surveynet.internal.table;
