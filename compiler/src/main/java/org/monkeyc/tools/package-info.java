/** Finds the optional tools, each of which is a Maven module under {@code tools/} with libraries of its own. */
package org.monkeyc.tools;
