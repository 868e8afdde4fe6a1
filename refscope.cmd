@echo off
rem Builds Refscope when its sources have changed, then runs it. Works from any directory.
setlocal
set "REFSCOPE_ROOT=%~dp0"
set "REFSCOPE_BUILD=%~dp0app\target\quick"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Unlike -version, -fullversion starts no JVM. It prints: openjdk full version "21.0.5+11"
set "JAVA_VERSION="
for /f "tokens=2,4" %%a in ('call "%JAVA%" -fullversion 2^>^&1') do if "%%a"=="full" set "JAVA_VERSION=%%~b"
set "PROBLEM=no Java found"
if not defined JAVA_VERSION goto need_jdk
for /f "delims=.+-" %%a in ("%JAVA_VERSION%") do set "JAVA_MAJOR=%%a"
if "%JAVA_MAJOR%"=="1" set "JAVA_MAJOR=%JAVA_VERSION:~2,1%"
set "PROBLEM=Java %JAVA_MAJOR% is too old"
if %JAVA_MAJOR% LSS 17 goto need_jdk

rem One jar serves every JDK, but a class-data archive fits only the JDK that made it.
set "REFSCOPE_ARCHIVE=%REFSCOPE_BUILD%\archives\%JAVA_VERSION%.jsa"

set "STALE=yes"
if not exist "%REFSCOPE_BUILD%\built" goto prepare
powershell -NoProfile -Command "Set-Location -LiteralPath $env:REFSCOPE_ROOT; $built = (Get-Item app\target\quick\built).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-ChildItem -Recurse codec\src\main, analyzer-ui\src\main, app\src\main, resources\samples, resources\lessons); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if errorlevel 1 goto prepare
set "STALE="
if exist "%REFSCOPE_ARCHIVE%.tried" goto run

:prepare
rem The JVM is asked for its folder, since the java on the path may be a link to it.
set "JAVA_FOLDER="
for /f "tokens=1,2,*" %%a in ('call "%JAVA%" -XshowSettings:properties -version 2^>^&1') do if "%%a"=="java.home" set "JAVA_FOLDER=%%c"
set "PROBLEM=Java %JAVA_MAJOR% is a JRE, which has no compiler"
if not exist "%JAVA_FOLDER%\bin\javac.exe" goto need_jdk
if defined STALE goto build
echo refscope: preparing for Java %JAVA_MAJOR%... 1>&2
goto share_classes

:build
echo refscope: building... 1>&2
rmdir /s /q "%REFSCOPE_BUILD%\archives" >nul 2>&1
pushd "%REFSCOPE_ROOT%"
call mvnw.cmd --quiet --batch-mode -Dquick package 1>&2
set "BUILD_STATUS=%ERRORLEVEL%"
popd
if not "%BUILD_STATUS%"=="0" exit /b %BUILD_STATUS%
echo built>"%REFSCOPE_BUILD%\built"

:share_classes
rem Archives the classes that a rehearsal loads, which shortens every start. All works without it.
mkdir "%REFSCOPE_BUILD%\archives" >nul 2>&1
"%JAVA%" "@%REFSCOPE_ROOT%app\jvm.options" "-XX:ArchiveClassesAtExit=%REFSCOPE_ARCHIVE%.unfinished" -cp "%REFSCOPE_BUILD%\refscope.jar" org.refscope.app.tools.Rehearsal "%REFSCOPE_ROOT%resources\samples" >nul 2>&1
if not errorlevel 1 move /y "%REFSCOPE_ARCHIVE%.unfinished" "%REFSCOPE_ARCHIVE%" >nul 2>&1
echo tried>"%REFSCOPE_ARCHIVE%.tried"

:run
set "REFSCOPE_SHARING="
if exist "%REFSCOPE_ARCHIVE%" set REFSCOPE_SHARING="-XX:SharedArchiveFile=%REFSCOPE_ARCHIVE%"
"%JAVA%" "@%REFSCOPE_ROOT%app\jvm.options" %REFSCOPE_SHARING% %REFSCOPE_JAVA_OPTIONS% -jar "%REFSCOPE_BUILD%\refscope.jar" %*
exit /b %ERRORLEVEL%

:need_jdk
echo refscope: %PROBLEM%. Install a JDK 17 or later (https://adoptium.net), or set JAVA_HOME to one. 1>&2
exit /b 127
