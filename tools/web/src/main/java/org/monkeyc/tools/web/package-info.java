/** Makes a site of a program: translates its classes with TeaVM, and writes the page around them. */
package org.monkeyc.tools.web;
