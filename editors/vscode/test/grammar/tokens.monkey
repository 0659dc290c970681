' SYNTAX TEST "source.monkey"
  Import brl.string
' ^^^^^^ keyword.control.import.monkey
'        ^^^^^^^^^^ entity.name.namespace.monkey
  #GLFW_WINDOW_WIDTH=800
' ^^^^^^^^^^^^^^^^^^ variable.other.constant.monkey
  #Else If TARGET="jvm"
' ^^^^^^^^ keyword.control.directive.monkey
'                 ^^^^^ string.quoted.double.monkey
  CLASS Ship extends Thing Final
' ^^^^^ storage.type.monkey
'       ^^^^ entity.name.type.monkey
'                    ^^^^^ entity.name.type.monkey
'                          ^^^^^ storage.modifier.monkey
  Method Move:Void( by#,to2:Vec )
'        ^^^^ entity.name.function.monkey
'             ^^^^ support.type.monkey
'                       ^^^ - keyword.control.monkey constant.numeric.monkey
'                           ^^^ entity.name.type.monkey
  If Not Self.ending Say( "it's~n" ) ' "why"
' ^^ keyword.control.monkey
'    ^^^ keyword.operator.expression.monkey
'        ^^^^ variable.language.monkey
'             ^^^^^^ - keyword.control.monkey
'                    ^^^ entity.name.function.monkey
'                         ^^^^^^^^ string.quoted.double.monkey
'                              ^^ constant.character.escape.monkey
'                                    ^^^^^^^ comment.line.apostrophe.monkey
  x=$fF+%10+.5e-3+s[1..2]+@end+enumerate
'   ^^^ constant.numeric.monkey
'       ^^^ constant.numeric.monkey
'           ^^^^^ constant.numeric.monkey
'                    ^^ keyword.operator.monkey
'                         ^^^^^^^^^^^^^^ - keyword.control.monkey storage.type.cerberus
  #Rem
  #If x
  #Else
  #End
  Return
' ^^^^^^ comment.block.monkey
  #End
  Return
' ^^^^^^ keyword.control.monkey - comment.block.monkey
