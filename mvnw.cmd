@echo off
rem Runs Maven: the installed one if it is 3.8 or newer, else the one pinned in .mvn\maven.properties,
rem which is downloaded once and must match its checksum.
rem   MVNW_ARCHIVE  a mirror of the Apache archive's maven-3 folder
rem   MVNW_HOME     where downloads are kept (default .m2\mvnw in the user's profile)
setlocal

call mvn -B -v 2>nul | findstr /r /c:"Apache Maven 3\.[89]\." /c:"Apache Maven 3\.[1-9][0-9]\." /c:"Apache Maven [4-9]\." >nul
if not errorlevel 1 goto installed

for /f "usebackq eol=# tokens=1,2 delims==" %%a in ("%~dp0.mvn\maven.properties") do set "MVNW_%%a=%%b"
if not defined MVNW_ARCHIVE set "MVNW_ARCHIVE=https://archive.apache.org/dist/maven/maven-3"
if not defined MVNW_HOME set "MVNW_HOME=%USERPROFILE%\.m2\mvnw"
set "MVNW_NAME=apache-maven-%MVNW_version%"
set "MVNW_URL=%MVNW_ARCHIVE%/%MVNW_version%/binaries/%MVNW_NAME%-bin.zip"
set "MVNW_MAVEN=%MVNW_HOME%\%MVNW_NAME%\bin\mvn.cmd"
if exist "%MVNW_MAVEN%" goto run

>&2 echo mvnw: downloading %MVNW_URL%
rem A module path inherited from PowerShell 7 would hide Get-FileHash from Windows PowerShell.
set "PSModulePath="
rem Unpacked aside and then moved, so that an interrupted run leaves no half of a Maven.
powershell -NoProfile -Command ^
  "$ErrorActionPreference = 'Stop'; $ProgressPreference = 'SilentlyContinue';" ^
  "$staging = Join-Path $env:MVNW_HOME ('staging.' + [guid]::NewGuid());" ^
  "$null = New-Item -ItemType Directory -Force -Path $staging;" ^
  "try {" ^
  "  $zip = Join-Path $staging 'maven.zip';" ^
  "  Invoke-WebRequest -UseBasicParsing -Uri $env:MVNW_URL -OutFile $zip;" ^
  "  if ((Get-FileHash -Algorithm SHA512 -LiteralPath $zip).Hash -ne $env:MVNW_zipSha512) {" ^
  "    throw ('mvnw: ' + $env:MVNW_URL + ' does not match the SHA-512 in .mvn\maven.properties') };" ^
  "  Expand-Archive -LiteralPath $zip -DestinationPath $staging;" ^
  "  Move-Item -LiteralPath (Join-Path $staging $env:MVNW_NAME) -Destination $env:MVNW_HOME" ^
  "} finally { Remove-Item -LiteralPath $staging -Recurse -Force }"
if errorlevel 1 exit /b 1

:run
call "%MVNW_MAVEN%" %*
exit /b %errorlevel%

:installed
rem Without quotes: found on the path by a quoted name, mvn.cmd would take this folder for its own.
call mvn %*
exit /b %errorlevel%
