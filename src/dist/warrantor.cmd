@echo off
rem Runs warrantor from any folder. WARRANTOR_OPTS holds extra options for the JVM, such as -Xmx2g.
setlocal DisableDelayedExpansion
set "java=java.exe"
if defined JAVA_HOME goto home
where /q java.exe && goto run
goto missing

:home
set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto run

:missing
>&2 echo warrantor: needs Java 17 or later, on the PATH or in JAVA_HOME
exit /b 1

:run
rem The output is UTF-8, so the console takes that code page for the length of the run.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul <nul
"%java%" -XX:+UseSerialGC -XX:-UsePerfData -XX:Tier3DelayOn=1 -XX:Tier3DelayOff=0 %WARRANTOR_OPTS% -cp "%~dp0lib\warrantor.jar" org.warrantor.cli.Main %*
set "status=%ERRORLEVEL%"
chcp %page% >nul <nul
exit /b %status%
