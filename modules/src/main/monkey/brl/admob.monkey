' Not available: this module is for phones.
#Error "brl.admob (advertising) is for phones and is not available on the JVM; put its import under #If TARGET<>~qjvm~q"
