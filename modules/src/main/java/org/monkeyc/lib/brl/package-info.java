/** The Java half of the brl modules: byte buffers, open files, background work and the network. */
package org.monkeyc.lib.brl;
