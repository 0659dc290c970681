/** Tests of Shoo, Book Monkey and MonkeyScript that a case file cannot express. */
package org.monkeyc.testsuite.siblings;
