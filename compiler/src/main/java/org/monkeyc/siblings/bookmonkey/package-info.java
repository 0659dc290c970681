/** Book Monkey: the language of "Writing an Interpreter in Go", in the chimpanzee dialect. */
package org.monkeyc.siblings.bookmonkey;
