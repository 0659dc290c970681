' Not available: this module is for phones.
#Error "brl.gamecenter (Game Center) is for phones and is not available on the JVM; put its import under #If TARGET<>~qjvm~q"
