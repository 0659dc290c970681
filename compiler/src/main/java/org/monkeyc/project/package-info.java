/** A project's {@code monkey.toml}, and the modules and Java libraries that it names. */
package org.monkeyc.project;
