/** MonkeyScript 0.1.0: integers, booleans and closures. */
package org.monkeyc.siblings.monkeyscript;
