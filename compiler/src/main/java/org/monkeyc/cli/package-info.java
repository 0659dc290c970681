/** The command line, built on the public API alone. */
package org.monkeyc.cli;
