/** The IR that stands for symbols: their functions and fields, and the helpers that the source does not declare. */
package org.monkeyc.monkey.check.code;
