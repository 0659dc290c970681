/** The language server. It uses the compiler's front end, and has no parser or checker of its own. */
package org.monkeyc.tools.editor.lsp;
