/** Planned sides to observations, and seeded measurements for a plan. */
package org.surveynet.internal.plan;
