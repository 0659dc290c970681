/** What the Monkey front end is asked to do, for each of its steps to read. */
package org.monkeyc.monkey.options;
