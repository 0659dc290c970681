/**
 * OpenGL ES 2.0, on a desktop driver of OpenGL 2.1. Everything belongs to the game's thread.
 *
 * <p>Without a context LWJGL aborts the JVM. So a class asks for the window in its static initialiser, which runs at
 * the first call and costs the later ones nothing.
 */
package org.monkeyc.lib.platform.gl;
