/** Chooses what the JVM calls each class and member. */
package org.monkeyc.jvm.names;
