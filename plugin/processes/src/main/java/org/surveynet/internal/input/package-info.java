/**
 * Layers to networks: field names, cell spellings, coordinate systems, and checks that the data fit
 * their units. Not API.
 */
package org.surveynet.internal.input;
