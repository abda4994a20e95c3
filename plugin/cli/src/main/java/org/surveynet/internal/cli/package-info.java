/** The command line. Its options are derived from the processes' declarations. Not API. */
package org.surveynet.internal.cli;
