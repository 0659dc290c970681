/** Where Java classes are found: in jars and folders, in the compiler's installation, and in the JDK. */
package org.monkeyc.jvm.classpath;
