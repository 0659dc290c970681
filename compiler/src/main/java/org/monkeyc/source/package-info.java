/** Source text, positions in it, and the one door through which a compilation reads files. */
package org.monkeyc.source;
