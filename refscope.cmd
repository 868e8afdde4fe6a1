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

rem With no build this fails too, as it should.
set "STALE="
"%JAVA%" -XX:TieredStopAtLevel=1 -cp "%REFSCOPE_BUILD%\refscope.jar" org.refscope.app.tools.Freshness "%REFSCOPE_ROOT%." >nul 2>&1
if not "%ERRORLEVEL%"=="0" set "STALE=yes"
if not defined STALE if exist "%REFSCOPE_ARCHIVE%.size" goto run

set "PROBLEM=Java %JAVA_MAJOR% is a JRE, which has no compiler"
"%JAVA%" --describe-module jdk.compiler >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto need_jdk

rem Two first runs at once must not build over each other, and only one can write to this file.
mkdir "%REFSCOPE_BUILD%" >nul 2>&1
set "BUILD_STATUS="
call :prepare >"%REFSCOPE_BUILD%\lock"
if not defined STALE goto run
if "%BUILD_STATUS%"=="0" goto run
if defined BUILD_STATUS exit /b %BUILD_STATUS%
echo refscope: it cannot be built now: another run is building it, or the folder is read-only. 1>&2
exit /b 1

:run
rem The JVM passes over an archive that is stale, but crashes on one that is cut short.
set "REFSCOPE_SHARING="
set "ARCHIVE_SIZE=none"
if exist "%REFSCOPE_ARCHIVE%.size" set /p ARCHIVE_SIZE=<"%REFSCOPE_ARCHIVE%.size"
for %%f in ("%REFSCOPE_ARCHIVE%") do if "%%~zf"=="%ARCHIVE_SIZE%" set REFSCOPE_SHARING="-XX:SharedArchiveFile=%%~f"

rem The dot keeps the variable defined. Quotes are taken out, since they would break the comparison.
set FIRST=.%1
set "FIRST=%FIRST:"=%"
set "REFSCOPE_TUNING="
for %%c in (info pictures packets) do if "%FIRST%"==".%%c" set REFSCOPE_TUNING="@%REFSCOPE_ROOT%app\headers-only.options"

rem By this Refscope can tell, without a native call, that its arguments reached it whole.
set REFSCOPE_TYPED=%*

rem Refscope writes UTF-8. The console has that code page until Refscope ends.
set "CODE_PAGE="
for /f "tokens=2 delims=:." %%a in ('chcp 2^>nul') do set /a CODE_PAGE=%%a
if "%CODE_PAGE%"=="65001" set "CODE_PAGE="
if defined CODE_PAGE chcp 65001 >nul 2>&1 <nul
"%JAVA%" "@%REFSCOPE_ROOT%app\jvm.options" %REFSCOPE_SHARING% %REFSCOPE_TUNING% %REFSCOPE_JAVA_OPTIONS% -jar "%REFSCOPE_BUILD%\refscope.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% >nul 2>&1 <nul
exit /b %STATUS%

:prepare
if defined STALE goto build
echo refscope: preparing for Java %JAVA_MAJOR%... 1>&2
goto share_classes

:build
echo refscope: building... 1>&2
rem The build is dated from its start, so that a change made meanwhile is not missed.
echo building>"%REFSCOPE_BUILD%\building"
rmdir /s /q "%REFSCOPE_BUILD%\archives" >nul 2>&1
pushd "%REFSCOPE_ROOT%"
call .\mvnw.cmd --quiet --batch-mode -Dquick package 1>&2
set "BUILD_STATUS=%ERRORLEVEL%"
popd
if not "%BUILD_STATUS%"=="0" exit /b
move /y "%REFSCOPE_BUILD%\building" "%REFSCOPE_BUILD%\built" >nul

:share_classes
rem Archives the classes that a rehearsal loads, which shortens every start. All works without it.
mkdir "%REFSCOPE_BUILD%\archives" >nul 2>&1
rem Unlike -XX:ArchiveClassesAtExit, a dump of listed classes also takes picocli's, on JDK 17.
"%JAVA%" "@%REFSCOPE_ROOT%app\jvm.options" "-XX:DumpLoadedClassList=%REFSCOPE_ARCHIVE%.classes" "-Drefscope.rehearsal=%REFSCOPE_ROOT%resources" -jar "%REFSCOPE_BUILD%\refscope.jar" >nul 2>&1
if "%ERRORLEVEL%"=="0" "%JAVA%" "@%REFSCOPE_ROOT%app\jvm.options" -Xshare:dump "-XX:SharedClassListFile=%REFSCOPE_ARCHIVE%.classes" "-XX:SharedArchiveFile=%REFSCOPE_ARCHIVE%.unfinished" -cp "%REFSCOPE_BUILD%\refscope.jar" >nul 2>&1
if "%ERRORLEVEL%"=="0" move /y "%REFSCOPE_ARCHIVE%.unfinished" "%REFSCOPE_ARCHIVE%" >nul 2>&1
rem The size is written even after a failure, so that each JDK tries only once.
set "ARCHIVE_SIZE=none"
if exist "%REFSCOPE_ARCHIVE%" for %%f in ("%REFSCOPE_ARCHIVE%") do set "ARCHIVE_SIZE=%%~zf"
>"%REFSCOPE_ARCHIVE%.size" echo %ARCHIVE_SIZE%
exit /b

:need_jdk
echo refscope: %PROBLEM%. Install a JDK 17 or later (https://adoptium.net), or set JAVA_HOME to one. 1>&2
exit /b 127
