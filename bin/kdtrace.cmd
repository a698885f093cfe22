@echo off
rem Runs kdtrace on Windows, from an unpacked release or from a checkout that has been built.
setlocal
set "KDTRACE_JAR=%~dp0..\lib\kdtrace.jar"
if not exist "%KDTRACE_JAR%" set "KDTRACE_JAR=%~dp0..\grader\target\kdtrace.jar"
if not exist "%KDTRACE_JAR%" (
  echo kdtrace: the jar is missing. In the checkout, run: mvn -DskipTests package 1>&2
  exit /b 1
)
set "KDTRACE_JAVA=java"
if defined JAVA_HOME set "KDTRACE_JAVA=%JAVA_HOME%\bin\java"
set "KDTRACE_TUNING=-XX:TieredStopAtLevel=1"
if "%~1"=="serve" set "KDTRACE_TUNING="
if "%~1"=="grade" set KDTRACE_TUNING="@%~dp0class.options"
if "%~1"=="generate" set KDTRACE_TUNING="@%~dp0class.options"
"%KDTRACE_JAVA%" %KDTRACE_TUNING% %KDTRACE_JAVA_OPTS% -jar "%KDTRACE_JAR%" %*
exit /b %ERRORLEVEL%
