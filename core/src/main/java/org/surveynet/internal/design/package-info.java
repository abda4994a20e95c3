/** Standards and targets, the precision an instrument needs, and the choice of sides. */
package org.surveynet.internal.design;
