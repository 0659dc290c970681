/** What a Java class declares, and how that is read from its class file. */
package org.monkeyc.jvm.classfile;
