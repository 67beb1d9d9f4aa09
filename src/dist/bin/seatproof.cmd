@echo off
rem Starts seatproof with the Java in JAVA_HOME, or else the one on the PATH. SEATPROOF_OPTS adds options for Java.
setlocal
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto run
set "JAVA=java.exe"
where /q java.exe && goto run
echo seatproof: found no Java 1>&2
echo Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b 2

:run
rem seatproof prints UTF-8. The console gets its own code page back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" -Xlog:disable -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Djava.awt.headless=true %SEATPROOF_OPTS% -cp "%~dp0..\lib\seatproof.jar" org.seatproof.cli.Main %*
set "CODE=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul
exit /b %CODE%
