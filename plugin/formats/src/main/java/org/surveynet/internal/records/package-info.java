/**
 * What an instrument's or another program's file holds, as typed records and as layers. Not API.
 */
package org.surveynet.internal.records;
