' Not available: this module is for phones.
#Error "brl.monkeystore (in-app purchases) is for phones and is not available on the JVM; put its import under #If TARGET<>~qjvm~q"
