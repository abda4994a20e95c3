/**
 * The error that every Surveynet process reports. The mathematics lives in the packages under
 * {@code internal}, which may change in any release; programs reach it through the processes.
 */
package org.surveynet;
