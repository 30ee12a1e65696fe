@echo off
rem Runs accrue from the unpacked archive, wherever that is.
setlocal DisableDelayedExpansion

if defined JAVA_HOME goto home
set "ACCRUE_JAVA=java.exe"
where /q java.exe && goto run
>&2 echo Error: Java was not found. Install JDK 17 or later, or set JAVA_HOME.
exit /b 1

:home
set "ACCRUE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%ACCRUE_JAVA%" goto run
>&2 echo Error: JAVA_HOME has no bin\java.exe. Point it at JDK 17 or later, or unset it.
exit /b 1

:run
"%ACCRUE_JAVA%" %ACCRUE_JAVA_OPTS% -jar "%~dp0..\accrue.jar" %*
exit /b %ERRORLEVEL%
