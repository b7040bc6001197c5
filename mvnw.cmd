@echo off
rem Runs Maven: the one on the PATH, or else the release named in .mvn\wrapper, downloaded once and checked.
rem Untested: it follows mvnw step by step, but has not been run on Windows. It needs Windows 10 or later.
setlocal

set "MAVEN="
for %%m in (mvn.cmd) do set "MAVEN=%%~$PATH:m"
if defined MAVEN goto run

for /f "usebackq tokens=1,* delims==" %%a in ("%~dp0.mvn\wrapper\maven-wrapper.properties") do set "%%a=%%b"
for %%u in ("%distributionUrl%") do set "RELEASE=%%~nxu"
set "RELEASE=%RELEASE:-bin.tar.gz=%"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
set "STORE=%MAVEN_USER_HOME%\wrapper\dists"
set "MAVEN=%STORE%\%RELEASE%\bin\mvn.cmd"
if exist "%MAVEN%" goto run

echo Downloading %distributionUrl% 1>&2
set "SCRATCH=%STORE%\download.%RANDOM%"
mkdir "%SCRATCH%" || exit /b 1
curl.exe --fail --location --silent --show-error --output "%SCRATCH%\maven.tar.gz" "%distributionUrl%" || goto failed
certutil -hashfile "%SCRATCH%\maven.tar.gz" SHA256 | findstr /i /c:"%distributionSha256Sum%" >nul || goto mismatch
"%SystemRoot%\System32\tar.exe" -xzf "%SCRATCH%\maven.tar.gz" -C "%SCRATCH%" || goto failed
move "%SCRATCH%\%RELEASE%" "%STORE%" >nul || goto failed
rmdir /s /q "%SCRATCH%"

:run
call "%MAVEN%" %*
exit /b %ERRORLEVEL%

:mismatch
echo The download has the wrong checksum. Try again, or install Maven yourself. 1>&2
:failed
rmdir /s /q "%SCRATCH%"
exit /b 1
