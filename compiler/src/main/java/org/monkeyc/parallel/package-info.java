/** Sharing work among threads. */
package org.monkeyc.parallel;
