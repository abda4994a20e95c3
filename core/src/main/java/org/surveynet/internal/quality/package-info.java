/** What a solution says about quality: ellipses, side errors and statistical tests. */
package org.surveynet.internal.quality;
