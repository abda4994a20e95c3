/**
 * The list of input formats, the folders and zips that hold several, and the choice of a format for
 * reading or writing layers. Not API.
 */
package org.surveynet.internal.formats;
