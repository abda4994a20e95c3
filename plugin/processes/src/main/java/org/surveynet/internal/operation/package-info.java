/**
 * Each process: its parameters, and the way from its layers to a job and from the result to layers.
 * Not API.
 */
package org.surveynet.internal.operation;
