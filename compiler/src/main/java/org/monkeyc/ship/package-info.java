/** Turns a program's jar into a folder that runs with no Java installed. {@code Packager} lists the steps. */
package org.monkeyc.ship;
