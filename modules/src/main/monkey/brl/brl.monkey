' Imports the buffer, stream and network modules in one go.
Strict

Import brl.asyncevent
Import brl.databuffer
Import brl.datastream
Import brl.filestream
Import brl.httprequest
Import brl.ringbuffer
Import brl.socket
Import brl.stream
Import brl.tcpstream
Import brl.url
