/** Builds and runs whole programs for the tests, and judges the cases under {@code testsuite/cases}. */
package org.monkeyc.testsuite.harness;
