/** Shoo's built-in functions. */
package org.monkeyc.runtime.shoo;
