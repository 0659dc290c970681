@echo off
rem Starts monkeyc, from an unpacked archive or from a checkout, which it first builds if need be.
rem   JAVA_HOME      the Java to use; else the one on the PATH
rem   MONKEYC_OPTS   further options for the compiler's JVM, such as -Xmx4g
rem Paths travel in variables and stay in quotes, because "call" and blocks would mangle some of their characters.
setlocal EnableExtensions DisableDelayedExpansion
set ERRORLEVEL=

for %%F in ("%~dp0..") do set "home_folder=%%~fF"
set "place=%home_folder:\=_%"
set "cache=%LOCALAPPDATA%\monkeyc\%place::=%"
if not defined LOCALAPPDATA set "cache=%TEMP%\monkeyc\%place::=%"

call :find_java
if errorlevel 1 exit /b 70
call :find_compiler
if errorlevel 1 exit /b 70
call :find_archive
if errorlevel 1 exit /b 70

rem A JVM that is given two collectors refuses to start.
set "given=- %MONKEYC_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "given=%given:"=%"
set collector=
if "%given:GC=%"=="%given%" set collector=-XX:+UseParallelGC

rem A build is short, and nearly all that survives one collection lives to its end. So compile early, even a loop that
rem is entered only once, and promote at once.
set tuning=-XX:TieredStopAtLevel=1 -XX:Tier3InvocationThreshold=100 -XX:Tier3MinInvocationThreshold=50
set tuning=%tuning% -XX:Tier3CompileThreshold=500 -XX:Tier3BackEdgeThreshold=4000 -XX:Tier0InvokeNotifyFreqLog=5
set tuning=%tuning% -XX:Tier0BackedgeNotifyFreqLog=8 -XX:MaxTenuringThreshold=0 -XX:MaxNewSize=128m
rem The language server lives long, and nearly all that it makes is soon garbage.
if "%~1"=="lsp" set tuning=%tuning% -XX:MaxTenuringThreshold=4 -Xmn256m
set tuning=%tuning% -XX:-UsePerfData %collector% -Xshare:auto -Xlog:disable

rem The line is expanded before it runs, so a program that monkeyc starts sees none of these variables.
endlocal & "%java%" %tuning% %MONKEYC_OPTS% %sharing% %checkout% -cp "%lib%\*;%lib%\natives\*" org.monkeyc.cli.Main %*
exit /b %ERRORLEVEL%


:find_java
set java=
if not defined JAVA_HOME goto search_path
set "JAVA_HOME=%JAVA_HOME:"=%"
if not defined JAVA_HOME goto search_path
set "java=%JAVA_HOME%\bin\java.exe"
if exist "%java%" exit /b 0
>&2 echo monkeyc: error: JAVA_HOME is "%JAVA_HOME%", which has no bin\java.exe
exit /b 1

:search_path
for %%F in (java.exe) do set "java=%%~$PATH:F"
if defined java exit /b 0
>&2 echo monkeyc: error: no Java was found; install Java 17 or newer, or set JAVA_HOME
exit /b 1


rem This starts a JVM, so it is asked only on the way to something slow. No Java before 17 knows the option.
:require_recent_java
"%java%" --enable-native-access=ALL-UNNAMED -version <nul >nul 2>&1
if "%ERRORLEVEL%"=="0" exit /b 0
>&2 echo monkeyc: error: "%java%" is too old, or does not start; monkeyc needs Java 17 or newer
exit /b 1


:find_compiler
set checkout=
set "lib=%home_folder%\lib"
set "archives=%cache%"
if exist "%lib%\monkeyc-compiler.jar" exit /b 0
if exist "%home_folder%\pom.xml" goto find_build
>&2 echo monkeyc: error: "%home_folder%" is neither an installation of monkeyc nor a checkout
exit /b 1

rem A build is a folder with a copy of the sources, in which Maven has run. The file "current" names the latest.
:find_build
set checkout="-Dmonkeyc.checkout=%home_folder%"
set "builds=%home_folder%\target\launcher-windows"
md "%builds%" >nul 2>&1
if not exist "%builds%" set "builds=%cache%"
set build=none
if exist "%builds%\current" set /p build=<"%builds%\current"
set "archives=%builds%\%build%"
call :is_built
if errorlevel 1 call :build_compiler
if errorlevel 1 exit /b 1
set "lib=%archives%\compiler\target\lib"
exit /b 0


rem xcopy lists what is newer or missing on the other side, so asking both ways also finds files that were deleted.
:is_built
if not exist "%archives%\compiler\target\lib\monkeyc-compiler.jar" exit /b 1
set "changes=%TEMP%\monkeyc-%RANDOM%-%TIME::=%.txt"
xcopy "%home_folder%\pom.xml" "%archives%" /l /d /y >"%changes%" 2>&1
for %%M in (runtime modules compiler) do (
    xcopy "%home_folder%\%%M\pom.xml" "%archives%\%%M" /l /d /y >>"%changes%" 2>&1
    xcopy "%home_folder%\%%M\src\main" "%archives%\%%M\src\main" /l /d /y /s /i >>"%changes%" 2>&1
    xcopy "%archives%\%%M\src\main" "%home_folder%\%%M\src\main" /l /d /y /s /i >>"%changes%" 2>&1
)
set stale=0
for /f "usebackq tokens=2 delims=\" %%F in ("%changes%") do set stale=1
del "%changes%"
exit /b %stale%


rem Each launcher builds in a folder of its own, so that two at once need no lock.
:build_compiler
set maven=
for %%F in (mvn.cmd) do set "maven=%%~$PATH:F"
if defined maven goto have_maven
>&2 echo monkeyc: error: the compiler has to be built, which needs Maven; install it, and try again
exit /b 1

:have_maven
call :require_recent_java
if errorlevel 1 exit /b 1
>&2 echo monkeyc: building the compiler, which is missing or older than its sources
rem Windows refuses to rename a folder that is in use, and such a build stays.
for /d %%B in ("%builds%\build-*") do if not "%%~nxB"=="%build%" (
    ren "%%B" unused >nul 2>&1
    rd /s /q "%builds%\unused" >nul 2>&1
)
set "parent=%builds%"
call :make_work_folder build
if not errorlevel 1 goto copy_sources
>&2 echo monkeyc: error: cannot write in "%builds%"
exit /b 1

:copy_sources
pushd "%home_folder%"
copy pom.xml "%work%" >nul
for /d %%M in (* plugins\* tools\*) do if exist "%%M\pom.xml" xcopy "%%M\pom.xml" "%work%\%%M\" /y >nul
for %%M in (.mvn runtime\src\main modules\src\main compiler\src\main) do xcopy %%M "%work%\%%M" /y /s /i >nul
popd
pushd "%work%"
set "MAVEN_OPTS=-XX:TieredStopAtLevel=1 %MAVEN_OPTS%"
call mvn.cmd -B -q -pl compiler -am -Dmaven.test.skip=true package <nul >log 2>&1
if errorlevel 1 goto build_failed
popd
for %%B in ("%work%") do >"%work%\current" echo %%~nxB
move /y "%work%\current" "%builds%\current" >nul
set "archives=%work%"
exit /b 0

:build_failed
>&2 type log
popd
rd /s /q "%work%"
>&2 echo monkeyc: error: the compiler could not be built; that needs a JDK 17 or newer
exit /b 1


rem A class-data archive more than halves the time of a small build. It fits one Java and one installation.
:find_archive
for %%F in ("%java%") do set "key=%%~zF%%~tF"
for %%F in ("%lib%\monkeyc-compiler.jar") do set "key=%key%-%%~zF%%~tF"
set "key=%key:/=%"
set "key=%key::=%"
set "archive=%archives%\classes-%key: =%.jsa"
call :use_archive
if defined sharing exit /b 0
call :require_recent_java
if errorlevel 1 exit /b 1
if not exist "%archive%" call :make_archive <nul >nul 2>&1
call :use_archive
exit /b 0

:use_archive
set sharing=
if not exist "%archive%" exit /b 0
for %%F in ("%archive%") do if "%%~zF"=="0" exit /b 0
set sharing="-XX:SharedArchiveFile=%archive%" "-Dmonkeyc.archive=%archive%"
exit /b 0


rem It is written aside and then renamed, so that other launchers never see a part of one. If it cannot be made, an
rem empty file stops further tries. Of the earlier ones, the latest three stay, for those who switch between Javas.
:make_archive
set "parent=%archives%"
call :make_work_folder work
if errorlevel 1 exit /b 0
dir /b /o-d "%archives%\*.jsa" >"%work%\earlier"
for /f "usebackq skip=3 delims=" %%F in ("%work%\earlier") do del /f "%archives%\%%F"
"%java%" -Xshare:off -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=%work%\classes" -cp "%lib%\*" ^
    org.monkeyc.cli.ClassArchive "%work%"
if "%ERRORLEVEL%"=="0" "%java%" -Xshare:dump "-XX:SharedClassListFile=%work%\classes" ^
    "-XX:SharedArchiveFile=%work%\archive" -cp "%lib%\*"
if "%ERRORLEVEL%"=="0" move /y "%work%\archive" "%archive%"
if not exist "%archive%" type nul >"%archive%"
rd /s /q "%work%"
exit /b 0


rem Makes a new folder in "parent", and names it in "work". Launchers that start together draw the same numbers.
:make_work_folder
set "work=%parent%\%1-%RANDOM%"
md "%work%" >nul 2>&1 && exit /b 0
if exist "%work%" goto make_work_folder
exit /b 1
