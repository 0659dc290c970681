/**
 * The names that native code knows from the original's Android builds: of its runtime, of the code that it generates,
 * and of Android itself. Java fragments and extern declarations see these classes without a package.
 */
package org.monkeyc.lib.original;
