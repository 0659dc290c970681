/** Gathers a program's classes with all that they need, and writes them as a jar or a folder, whole or not at all. */
package org.monkeyc.pack;
