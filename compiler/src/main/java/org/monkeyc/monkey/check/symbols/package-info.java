/** What names stand for, as plain data, and the tables that find it. Nothing here reports, checks or holds code. */
package org.monkeyc.monkey.check.symbols;
