/** Finds what names and written types stand for, and explains those that stand for nothing. */
package org.monkeyc.monkey.check.resolve;
