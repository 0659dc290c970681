/** The IR as text, for people to read. */
package org.monkeyc.ir.text;
