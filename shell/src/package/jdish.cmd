@echo off
rem Starts jdish on Windows. UNTESTED: jdish has been run only on Linux.
setlocal
set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" --list-modules 2>nul | findstr /b /r "jdk\.jshell@1[7-9] jdk\.jshell@[2-9][0-9]" >nul
if errorlevel 1 (
    echo jdish: error: jdish needs a full JDK, version 17 or later; install one, or set JAVA_HOME to one 1>&2
    exit /b 1
)
"%JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED -Djdish.terminal=true %JDISH_JAVA_OPTS% -cp "%~dp0..\jdish.jar;%~dp0..\lib\*" jdish.internal.shell.Main %*
exit /b %errorlevel%
