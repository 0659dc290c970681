/**
 * The three small languages: {@code shoo}, {@code bookmonkey} and {@code monkeyscript}. They share error recovery in
 * {@code grammar} and closure conversion in {@code closure}, and the last two are compiled by {@code dynamic}.
 */
package org.monkeyc.siblings;
