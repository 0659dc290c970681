'Modal dialogs. With no display, no dialogs on the desktop or in a game's test run, each acts as if it were cancelled.

Extern

'Shows a message. If it cannot be shown, it goes to standard error.
Function Notify:Void( title:String,text:String,serious:Bool=False )="org.monkeyc.lib.brl.Requesters.tell"

'Asks a question, and gives True for yes.
Function Confirm:Bool( title:String,text:String,serious:Bool=False )="org.monkeyc.lib.brl.Requesters.confirm"

'Asks a question, and gives 1 for yes, 0 for no and -1 for cancel.
Function Proceed:Int( title:String,text:String,serious:Bool=False )="org.monkeyc.lib.brl.Requesters.proceed"

'Asks for a file to open or save, and gives its path or "". Filters read "png,jpg" or "Images:png,jpg;All:*".
Function RequestFile:String( title:String,filters:String="",save:Bool=False,file:String="" )="org.monkeyc.lib.brl.Requesters.file"

'Asks for a folder, and gives its path or "".
Function RequestDir:String( title:String,dir:String="" )="org.monkeyc.lib.brl.Requesters.folder"

#If MONKEYC_DIALECT="cerberus"
'Asks for a colour, and gives it as $RRGGBB, or -1.
Function RequestColor:Int()="org.monkeyc.lib.brl.Requesters.color"
#End
