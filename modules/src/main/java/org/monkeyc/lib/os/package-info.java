/** Files, folders and processes, with the one current folder and environment that all modules share. */
package org.monkeyc.lib.os;
