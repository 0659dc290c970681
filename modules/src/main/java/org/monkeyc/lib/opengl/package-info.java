/**
 * The Java half of the opengl modules: the calls of OpenGL ES that desktop OpenGL lacks or spells otherwise, and those
 * that take memory, whose bounds are checked here. The others are passed on to LWJGL. Everything belongs to the game's
 * thread.
 *
 * <p>Without a context LWJGL aborts the JVM. So a class asks for the window in its static initialiser, which runs at
 * the first call and costs the later ones nothing.
 */
package org.monkeyc.lib.opengl;
