/**
 * The Java half of mojo2, which is otherwise written in Monkey on opengl.gles20: the parts that handle raw memory.
 * Everything belongs to the game's thread.
 */
package org.monkeyc.lib.mojo2;
