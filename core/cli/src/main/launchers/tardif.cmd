@echo off
rem Starts an installed Tardif. JAVA_HOME chooses the Java runtime, and TARDIF_JAVA_OPTIONS adds to its options.
setlocal
set "HOME_DIR=%~dp0."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "ARGUMENTS="
if "%~1"=="backup" set "ARGUMENTS=backup"
if "%~1"=="restore" set "ARGUMENTS=restore"
if defined ARGUMENTS goto next
if "%~1"=="serve" goto next
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=60 %TARDIF_JAVA_OPTIONS% "-Dtardif.home=%HOME_DIR%" -cp "%HOME_DIR%\lib\*" dev.tardif.cli.Main %*
exit /b %ERRORLEVEL%

:next
shift
if "%~1"=="" goto start
set ARGUMENTS=%ARGUMENTS% %1
goto next
:start
"%JAVA%" -XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=150000 %TARDIF_JAVA_OPTIONS% "-Dtardif.home=%HOME_DIR%" -jar "%HOME_DIR%\server\quarkus-run.jar" %ARGUMENTS%
exit /b %ERRORLEVEL%
