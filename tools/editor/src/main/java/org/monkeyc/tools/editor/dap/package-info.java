/** The debug adapter: the Debug Adapter Protocol on one side, and JDI on the other. */
package org.monkeyc.tools.editor.dap;
