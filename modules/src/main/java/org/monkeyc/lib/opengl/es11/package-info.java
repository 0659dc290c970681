/**
 * OpenGL ES 1.1's own calls. They go straight to LWJGL, because only the desktop has them.
 */
package org.monkeyc.lib.opengl.es11;
