@echo off
rem Starts Termwright. JAVA_HOME chooses the Java, and TERMWRIGHT_OPTS adds options to it.
setlocal EnableExtensions DisableDelayedExpansion

for %%d in ("%~dp0..") do set "TW_HOME=%%~fd"

set "TW_JAVA=java.exe"
if defined JAVA_HOME set "TW_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%TW_JAVA%" goto missing) else (where /q java.exe || goto missing)

rem Java refuses a second collector, so the choice is left to a user who gives it any options.
set "TW_MEMORY=-XX:+UseParallelGC -Xmn96m"
for %%v in (JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS TERMWRIGHT_OPTS) do if defined %%v set "TW_MEMORY="

rem Java's own warnings go to standard output unless they are told otherwise.
"%TW_JAVA%" %TW_MEMORY% -XX:-UsePerfData -Xlog:disable "-Dtermwright.home=%TW_HOME%" %TERMWRIGHT_OPTS% -cp "%TW_HOME%\lib\termwright-cli.jar" termwright.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo error: Termwright needs Java 17 or later 1>&2
exit /b 1
