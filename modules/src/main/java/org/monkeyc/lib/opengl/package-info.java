/**
 * The Java half of the opengl modules: the calls of OpenGL ES that desktop OpenGL lacks or spells otherwise, and those
 * that take memory, whose bounds are checked here. All other calls go straight to LWJGL. Everything belongs to the
 * game's thread.
 */
package org.monkeyc.lib.opengl;
