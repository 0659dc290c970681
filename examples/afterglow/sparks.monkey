'Glowing particles. They live in a ring, so the newest replaces the oldest and nothing is allocated in play.
Strict

Import scenery

Class Sparks
	Method New()
		For Local i:=0 Until ring.Length
			ring[i]=New Spark
		Next
	End

	Method Burst:Void( x:Float,y:Float,rgb:Int )
		For Local i:=0 Until 36
			Local angle:=Rnd( 360 ),speed:=Rnd( .5,4.5 )
			Add x,y,Cos( angle )*speed,Sin( angle )*speed,rgb,Rnd( .01,.025 )
		Next
	End

	Method Trail:Void( x:Float,y:Float )
		Add x,y,Rnd( -.2,.2 ),Rnd( -.6,-.2 ),$b06a30,.06
	End

	Method Update:Void()
		For Local spark:=Eachin ring
			spark.x+=spark.dx
			spark.y+=spark.dy
			spark.dy+=.06
			spark.life-=spark.fade
		Next
	End

	Method Draw:Void()
		For Local spark:=Eachin ring
			If spark.life>0 DrawGlow spark.x,spark.y,4+spark.life*8,4+spark.life*8,spark.rgb,Min( 1.0,spark.life*2 )
		Next
	End

	Private

	Field ring:Spark[800]
	Field newest:Int

	Method Add:Void( x:Float,y:Float,dx:Float,dy:Float,rgb:Int,fade:Float )
		newest=(newest+1) Mod ring.Length
		Local spark:=ring[newest]
		spark.x=x
		spark.y=y
		spark.dx=dx
		spark.dy=dy
		spark.rgb=rgb
		spark.fade=fade
		spark.life=1
	End
End

Private

Class Spark
	Field x:Float,y:Float,dx:Float,dy:Float
	Field rgb:Int,life:Float,fade:Float
End
