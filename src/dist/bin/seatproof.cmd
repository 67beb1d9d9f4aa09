@echo off
rem Starts seatproof with the Java in JAVA_HOME, or else the one on the PATH. SEATPROOF_OPTS adds options for Java.
setlocal DisableDelayedExpansion
set "JAR=%~dp0..\lib\seatproof.jar"
if not exist "%JAR%" goto incomplete

if not defined JAVA_HOME goto search
rem JAVA_HOME is often set with its quotation marks.
set "JAVA=%JAVA_HOME:"=%"
set "JAVA=%JAVA%\bin\java.exe"
if exist "%JAVA%" goto check
:search
set "JAVA=java.exe"
where /q java.exe && goto check
echo seatproof: found no Java 1>&2
goto install

:check
rem A Java that cannot run seatproof would exit with 1, which means a mismatch. Only Java 17 and later know this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version <nul >nul 2>&1 || goto old
if not defined SEATPROOF_OPTS goto run
"%JAVA%" -XX:+UseSerialGC %SEATPROOF_OPTS% -version <nul >nul 2>&1 && goto run
echo seatproof: Java does not start with the options in SEATPROOF_OPTS 1>&2
exit /b 2

:old
echo seatproof: "%JAVA%" is too old, or does not start 1>&2
:install
echo Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b 2

:incomplete
echo seatproof: cannot read "%JAR%" 1>&2
echo Unpack the whole archive, and start bin\seatproof.cmd from there. 1>&2
exit /b 2

:run
rem seatproof prints UTF-8. The console gets its own code page back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" -Xlog:disable -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Djava.awt.headless=true %SEATPROOF_OPTS% -cp "%JAR%" org.seatproof.cli.Main %*
set "CODE=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul
exit /b %CODE%
