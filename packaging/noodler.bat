@echo off
rem Starts an installed Noodler on Windows. See docs\install.md.
rem Paths may hold brackets, so none is expanded inside a bracketed block.
setlocal EnableExtensions DisableDelayedExpansion
set "NoDefaultCurrentDirectoryInExePath=1"
set "root=%~dp0"
if not exist "%root%lib\noodler-cli*.jar" goto incomplete

if exist "%root%runtime\bin\java.exe" set "JAVA_HOME=%root%runtime"
if not defined JAVA_HOME goto version
set "JAVA_HOME=%JAVA_HOME:"=%"
if not exist "%JAVA_HOME%\bin\java.exe" goto wrong_home
set "PATH=%JAVA_HOME%\bin;%PATH%"

:version
rem This prints a line such as: openjdk full version "17.0.15+6"
set "version=0"
for /f "tokens=3,4" %%a in ('java -fullversion 2^>^&1') do if "%%a"=="version" set "version=%%~b"
for /f "delims=.+-" %%a in ("%version%") do set "major=%%a"
if %major% lss 17 goto no_java

rem The options are those of scripts\lib\jvm.sh, which gives the reasons.
set options=-XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Xlog:disable "-Xlog:all=warning,cds*=off:stderr"
if %major% geq 24 set options=%options% --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow
if not "%~1"=="" if "%~x1"=="" if not exist "%~1" set options=%options% -XX:TieredStopAtLevel=1
set options=%options% -Djava.awt.headless=true "-Dnoodler.root=%root%." -cp "%root%lib\*;%root%lib\windows-x86_64\*"

if not defined LOCALAPPDATA goto start
set "built=%~t0"
set "built=%built:/=-%"
set "archives=%LOCALAPPDATA%\Noodler\classes\%root::=%"
set "archive=%archives%%version% %built::=-%.jsa"
if exist "%archive%" goto share
mkdir "%archives%" 2>nul
del /f /q "%archives%*.jsa" >nul 2>nul
rem An empty archive stays if this Java makes none, so that it is asked only once.
copy nul "%archive%" >nul 2>nul
if not exist "%archive%" goto start
set "draft=%archives%%random%.tmp"
java "-XX:ArchiveClassesAtExit=%draft%" %options% dev.noodler.cli.command.Rehearsal <nul >nul 2>nul
if exist "%draft%" move /y "%draft%" "%archive%" >nul 2>nul

:share
for %%f in ("%archive%") do set "size=%%~zf"
if not "%size%"=="0" set options=%options% "-XX:SharedArchiveFile=%archive%"

:start
java %options% dev.noodler.cli.command.Main %*
exit /b %errorlevel%

:incomplete
>&2 echo noodler: error: there is no Noodler in "%root%lib". Unpack the whole archive first.
goto failed

:wrong_home
>&2 echo noodler: error: JAVA_HOME is "%JAVA_HOME%", which has no bin\java.exe. Point it at Java 17 or newer, or unset it.
goto failed

:no_java
>&2 echo noodler: error: cannot go on without Java 17 or newer. Set JAVA_HOME to one, or install it:
>&2 echo   winget install EclipseAdoptium.Temurin.21.JDK

:failed
rem After a double click, the window would close before the message could be read.
if "%~1"=="" pause >&2
exit /b 1
