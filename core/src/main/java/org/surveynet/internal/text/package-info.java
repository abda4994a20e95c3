/**
 * What is said to people: messages as keys with typed arguments, their catalogue, and the spelling
 * of numbers and angles.
 */
package org.surveynet.internal.text;
