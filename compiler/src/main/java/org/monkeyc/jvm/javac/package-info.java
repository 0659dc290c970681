/** Compiles the Java files that a program imports, and cuts out of them whatever needs Android. */
package org.monkeyc.jvm.javac;
