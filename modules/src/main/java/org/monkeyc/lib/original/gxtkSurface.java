package org.monkeyc.lib.original;

import org.monkeyc.lib.mojo.Surface;

/** The base of the surfaces of a program's own graphics device. */
public class gxtkSurface extends Surface {}
