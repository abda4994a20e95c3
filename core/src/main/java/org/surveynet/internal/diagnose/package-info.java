/**
 * Why a network fails or misfits. It works on networks alone, and offers a guess only where that
 * cures the very failure seen.
 */
package org.surveynet.internal.diagnose;
