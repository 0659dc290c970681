/**
 * All that mojo needs of the machine: a window, input, OpenGL ES, sound output, decoding and storage. The code here is
 * the desktop's, on LWJGL.
 *
 * <p>Its public classes are static, and take little but numbers, strings and arrays, because a web build puts the
 * page's script in their place. So what they hold beside their public methods is the desktop's alone.
 */
package org.monkeyc.lib.platform;
