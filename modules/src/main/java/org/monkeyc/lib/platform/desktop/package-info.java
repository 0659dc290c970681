/**
 * What the desktop's side of the platform shares: the kind of system, a game's folder, and native libraries.
 */
package org.monkeyc.lib.platform.desktop;
