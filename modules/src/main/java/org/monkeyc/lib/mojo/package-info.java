/**
 * The Java half of mojo, which reaches the machine only through {@link org.monkeyc.lib.platform}.
 *
 * <p>A process has one game, so the state here is static. It belongs to the thread that ran {@code Main}, unless a
 * class says otherwise. Nothing native is loaded until {@link org.monkeyc.lib.mojo.Game} opens the window.
 */
package org.monkeyc.lib.mojo;
