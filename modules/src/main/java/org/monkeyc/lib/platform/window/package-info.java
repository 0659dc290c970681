/**
 * The window, the loop that draws in it, and the keyboard, mouse and gamepads.
 */
package org.monkeyc.lib.platform.window;
