/** The processes that read and write other programs' files. Not API. */
package org.surveynet.internal.transfer;
