@echo off
rem Runs Certiprime. Quote an expression that holds a caret: certiprime prove "2^255-19"
setlocal DisableDelayedExpansion
set "CERTIPRIME_JAVA=java"
if defined JAVA_HOME set "CERTIPRIME_JAVA=%JAVA_HOME%\bin\java"
"%CERTIPRIME_JAVA%" "@%~dp0..\libexec\jvm.options" %CERTIPRIME_JAVA_OPTS% -jar "%~dp0..\libexec\certiprime-cli.jar" %*
if %ERRORLEVEL% neq 9009 exit /b %ERRORLEVEL%
echo certiprime: Java 17 or later is needed: put java on the PATH, or set JAVA_HOME 1>&2
exit /b 2
