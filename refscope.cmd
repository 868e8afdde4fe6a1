@echo off
rem Builds Refscope when its sources have changed, then runs it. Works from any directory.
setlocal
set "REFSCOPE_ROOT=%~dp0"
set "REFSCOPE_BUILD=%~dp0app\target\quick"
set "REFSCOPE_ARCHIVE=%REFSCOPE_BUILD%\classes.jsa"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%REFSCOPE_BUILD%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:REFSCOPE_ROOT; $built = (Get-Item app\target\quick\built).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-ChildItem -Recurse codec\src\main, analyzer-ui\src\main, app\src\main, resources\samples); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo refscope: building... 1>&2
del /f /q "%REFSCOPE_ARCHIVE%" >nul 2>&1
pushd "%REFSCOPE_ROOT%"
call mvnw.cmd --quiet --batch-mode -Dquick package 1>&2
set "BUILD_STATUS=%ERRORLEVEL%"
popd
if not "%BUILD_STATUS%"=="0" exit /b %BUILD_STATUS%
rem Archives the classes that a rehearsal loads, which shortens every start. All works without it.
"%JAVA%" "@%REFSCOPE_ROOT%app\jvm.options" "-XX:ArchiveClassesAtExit=%REFSCOPE_BUILD%\unfinished.jsa" -cp "%REFSCOPE_BUILD%\refscope.jar" org.refscope.app.tools.Rehearsal "%REFSCOPE_ROOT%resources\samples" >nul 2>&1
if not errorlevel 1 move /y "%REFSCOPE_BUILD%\unfinished.jsa" "%REFSCOPE_ARCHIVE%" >nul 2>&1
echo built>"%REFSCOPE_BUILD%\built"

:run
set "REFSCOPE_SHARING="
if exist "%REFSCOPE_ARCHIVE%" set REFSCOPE_SHARING="-XX:SharedArchiveFile=%REFSCOPE_ARCHIVE%"
"%JAVA%" "@%REFSCOPE_ROOT%app\jvm.options" %REFSCOPE_SHARING% %REFSCOPE_JAVA_OPTIONS% -jar "%REFSCOPE_BUILD%\refscope.jar" %*
exit /b %ERRORLEVEL%
