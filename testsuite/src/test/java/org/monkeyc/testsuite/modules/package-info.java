/** Tests of the standard modules as a whole: their reference, and that the cases leave none of their members out. */
package org.monkeyc.testsuite.modules;
