/** The bytes and text of input files, and outputs that appear whole or not at all. Not API. */
package org.surveynet.internal.file;
