/**
 * The Java half of the opengl modules: the calls that take arrays, DataBuffers or files, whose bounds are checked here.
 */
package org.monkeyc.lib.opengl;
