/** Monkey's directives and config variables: decides which lines of a file count, and meets its imports in order. */
package org.monkeyc.monkey.preprocess;
