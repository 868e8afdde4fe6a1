@echo off
rem Runs an installed Refscope with the runtime that it came with.
"%~dp0..\..\runtime\bin\java" "@%~dp0..\jvm.options" %REFSCOPE_JAVA_OPTIONS% -jar "%~dp0..\refscope.jar" %*
exit /b %ERRORLEVEL%
