/**
 * The files that Leica, Zeiss and Trimble instruments store: total stations and digital levels. Not
 * API.
 */
package org.surveynet.internal.instrument;
