@echo off
rem Runs an installed Refscope with the runtime that it came with.
setlocal

rem The dot keeps the variable defined. Quotes are taken out, since they would break the comparison.
set FIRST=.%1
set "FIRST=%FIRST:"=%"
set "REFSCOPE_TUNING="
for %%c in (info pictures packets) do if "%FIRST%"==".%%c" set REFSCOPE_TUNING="@%~dp0..\headers-only.options"

rem By this Refscope can tell, without a native call, that its arguments reached it whole.
set REFSCOPE_TYPED=%*

rem Refscope writes UTF-8. The console has that code page until Refscope ends.
set "CODE_PAGE="
for /f "tokens=2 delims=:." %%a in ('chcp 2^>nul') do set /a CODE_PAGE=%%a
if "%CODE_PAGE%"=="65001" set "CODE_PAGE="
if defined CODE_PAGE chcp 65001 >nul 2>&1 <nul
"%~dp0..\..\runtime\bin\java" "@%~dp0..\jvm.options" %REFSCOPE_TUNING% %REFSCOPE_JAVA_OPTIONS% -jar "%~dp0..\refscope.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% >nul 2>&1 <nul
exit /b %STATUS%
