/**
 * Message boxes and file dialogs, and how a player hears of a failure.
 */
package org.monkeyc.lib.platform.dialog;
