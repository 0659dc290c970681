@echo off
rem Starts monkeyc from an unpacked archive, or from a checkout after "mvn package".
rem JAVA_HOME chooses the Java, and MONKEYC_OPTS holds further options for it.
setlocal

set "MONKEYC_LIB=%~dp0..\lib"
if not exist "%MONKEYC_LIB%\monkeyc-compiler.jar" set "MONKEYC_LIB=%~dp0..\compiler\target\lib"
if not exist "%MONKEYC_LIB%\monkeyc-compiler.jar" (
    echo monkeyc: error: the compiler is not built; run "mvn package -DskipTests" in the checkout 1>&2
    exit /b 70
)

set "MONKEYC_JAVA=java"
if defined JAVA_HOME set "MONKEYC_JAVA=%JAVA_HOME%\bin\java"

"%MONKEYC_JAVA%" -XX:TieredStopAtLevel=1 -XX:-UsePerfData %MONKEYC_OPTS% -cp "%MONKEYC_LIB%\*;%MONKEYC_LIB%\natives\*" org.monkeyc.cli.Main %*
exit /b %ERRORLEVEL%
