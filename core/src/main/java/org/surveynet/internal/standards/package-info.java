/** Standards and their orders, and a network judged against one. */
package org.surveynet.internal.standards;
