/**
 * The work behind each process: a typed request in, a typed result out. No layers, files or words.
 */
package org.surveynet.internal.job;
