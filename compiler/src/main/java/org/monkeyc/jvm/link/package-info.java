/**
 * Binds a program's foreign symbols to real Java classes, by reading their class files and never by running them. What
 * the JVM would refuse at run time is an error here, at the declaration.
 */
package org.monkeyc.jvm.link;
