/** Rewrites the IR until each function is a JVM method and each class a class file, within the JVM's limits. */
package org.monkeyc.jvm.fit;
