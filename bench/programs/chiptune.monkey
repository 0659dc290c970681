Strict
' Renders a tracker's patterns to 16-bit samples, through oscillators, envelopes and effects.
Const ROUNDS:=200
Const NOTE_NAMES:="C-C#D-D#E-F-F#G-G#A-A#B-"
Const SQUARE:=0,SAW:=1,TRIANGLE:=2,NOISE:=3

Global sampleRate:Float=22050
Global rowLength:Int=2000
Global masterVolume:Float=0.3
Global voices:=New List<Voice>
Global effects:=New Stack<Effect>
Global notes:Int,clipped:Int

Class Envelope
	Field attack:Float=0.01,decay:Float=0.0004,sustain:Float=0.5,release:Float=0.0005
	Field level:Float
	Field stage:Int,hold:Int

	Method Finished:Bool() Property
		Return stage=4
	End

	Method Advance:Float()
		Select stage
		Case 0
			level+=attack
			If level>=1 Then stage=1
		Case 1
			level-=decay
			If level<=sustain Then stage=2
		Case 2
			hold-=1
			If hold<=0 Then stage=3
		Case 3
			level-=release
			If level<=0
				level=0
				stage=4
			End
		End
		Return level
	End
End

Class Voice
	Field wave:Int
	Field frequency:Float=32.703,phase:Float,volume:Float
	Field envelope:=New Envelope

	' A cell is a note, its octave, a wave and a volume: "C#3 1 48".
	Method New( cell:String )
		Local semitones:=NOTE_NAMES.Find( cell[..2] )/2+12*Int( cell[2..3] )
		For Local i:=1 To semitones
			frequency*=1.059463
		Next
		wave=Int( cell[4..5] )
		volume=Int( cell[6..] )/64.0
		envelope.hold=rowLength
	End

	Method Sample:Float()
		phase+=frequency/sampleRate
		If phase>=1 Then phase-=1
		Local value:Float
		Select wave
		Case SQUARE
			If phase<0.5 Then value=1 Else value=-1
		Case SAW
			value=phase*2-1
		Case TRIANGLE
			value=Abs( phase*4-2 )-1
		Case NOISE
			value=Rand( 256 )/128.0-1
		End
		Return value*envelope.Advance()*volume
	End
End

Class Effect Abstract
	Method Apply:Float( value:Float ) Abstract
End

Class LowPass Extends Effect
	Field cutoff:Float=0.3,low:Float,band:Float

	Method Apply:Float( value:Float )
		low+=cutoff*band
		band+=cutoff*(value-low-band*0.8)
		Return low
	End
End

Class Echo Extends Effect
	Field memory:Float[]
	Field cursor:Int

	Method New( seconds:Float )
		memory=New Float[Int( seconds*sampleRate )]
	End

	Method Apply:Float( value:Float )
		value+=memory[cursor]*0.35
		memory[cursor]=value
		cursor=(cursor+1) Mod memory.Length
		Return value
	End
End

Class Overdrive Extends Effect
	Method Apply:Float( value:Float )
		Return value*1.5/(1+Abs( value )*0.5)
	End
End

Function Compose:String[]()
	Local rows:String[32]
	For Local i:=0 Until rows.Length
		For Local channel:=0 To 3
			If channel>0 Then rows[i]+="|"
			If Rand( 2 )=0 And channel>0
				rows[i]+="..."
			Else
				Local note:=Rand( 12 )*2
				rows[i]+=NOTE_NAMES[note..note+2]+(1+Rand( 4 ))+" "+channel+" "+(16+Rand( 48 ))
			End
		Next
	Next
	Return rows
End

Function RenderRow:Void( row:String,samples:IntStack )
	For Local cell:=Eachin row.Split( "|" )
		If cell="..." Then Continue
		voices.AddLast New Voice( cell )
		notes+=1
	Next
	For Local i:=0 Until rowLength
		Local value:Float=0
		For Local voice:=Eachin voices
			value+=voice.Sample()
			If voice.envelope.Finished Then voices.RemoveEach voice
		Next
		For Local effect:=Eachin effects
			value=effect.Apply( value )
		Next
		value*=masterVolume*2
		If Abs( value )>1 Then clipped+=1
		samples.Push Int( Clamp( value,-1.0,1.0 )*32767 )
	Next
End

Function Main:Int()
	effects.Push New LowPass
	effects.Push New Echo( 0.25 )
	effects.Push New Overdrive
	For Local pattern:=1 To ROUNDS
		Local samples:=New IntStack
		For Local row:=Eachin Compose()
			RenderRow row,samples
		Next
		For Local sample:=Eachin samples
			Mix sample
		Next
	Next
	Print "notes "+notes
	Print "clipped "+clipped
	Print "checksum "+check
	Return 0
End

Global seed:Int=7741
Global check:Int

Function Rand:Int( n:Int )
	seed=seed*1664525+1013904223
	Return ((seed Shr 12) & $7ffff) Mod n
End

Function Mix:Void( v:Int )
	check=check*31+v
End
