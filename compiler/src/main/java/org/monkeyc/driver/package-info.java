/** Takes a program through every stage of the compiler. Start reading at {@link org.monkeyc.driver.Driver}. */
package org.monkeyc.driver;
