/** What the passes know about a whole program: who calls whom and when, what code stores, and where objects get to. */
package org.monkeyc.opt.analysis;
