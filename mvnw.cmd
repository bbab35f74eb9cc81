@echo off
rem Runs the pinned Maven. It is taken from the cache, else fetched by its coordinates through an
rem installed Maven (so that your mirrors and credentials apply), else from MVNW_REPOURL.
setlocal
set "MVNW_VERSION=3.9.16"
set "MVNW_SHA512=831a8591fe20c8243b1dbe7d71e3244f31d1665b0804b2e825e38cbbe5ce0cafb8338851f90780735568773e0a6cd07bbec107cda0b896b008b861075358b6f6"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
set "MVNW_CACHE=%MAVEN_USER_HOME%\wrapper\ansigate"
set "MVNW_HOME=%MVNW_CACHE%\apache-maven-%MVNW_VERSION%"
set "MVNW_ARCHIVE=apache-maven-%MVNW_VERSION%-bin.tar.gz"
set "MVNW_WORK=%MVNW_CACHE%\fetch.%RANDOM%%RANDOM%"
if exist "%MVNW_HOME%\bin\mvn.cmd" goto run

mkdir "%MVNW_WORK%"
pushd "%MVNW_WORK%"
type nul >log
where mvn >nul 2>&1 && call mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy "-Dartifact=org.apache.maven:apache-maven:%MVNW_VERSION%:tar.gz:bin" "-DoutputDirectory=." >>log 2>&1
if not exist "%MVNW_ARCHIVE%" if defined MVNW_REPOURL curl -fsSL -o "%MVNW_ARCHIVE%" "%MVNW_REPOURL%/org/apache/maven/apache-maven/%MVNW_VERSION%/%MVNW_ARCHIVE%" >>log 2>&1
if not exist "%MVNW_ARCHIVE%" (
  type log >&2
  echo mvnw: could not get Maven %MVNW_VERSION%. >&2
  echo mvnw: Install any Maven 3.6.3 or newer, or set MVNW_REPOURL to the address of a Maven repository. >&2
  goto failed
)
certutil -hashfile "%MVNW_ARCHIVE%" SHA512 | findstr /i /c:"%MVNW_SHA512%" >nul
if errorlevel 1 (
  echo mvnw: %MVNW_ARCHIVE% does not have the expected SHA-512 checksum. >&2
  goto failed
)
tar -xzf "%MVNW_ARCHIVE%" || goto failed
if not exist "%MVNW_HOME%" move "apache-maven-%MVNW_VERSION%" "%MVNW_HOME%" >nul
popd
rmdir /s /q "%MVNW_WORK%"

:run
set "MVNW_COLOR="
if defined NO_COLOR set "MVNW_COLOR=--color=never"
call "%MVNW_HOME%\bin\mvn.cmd" %MVNW_COLOR% %*
exit /b %ERRORLEVEL%

:failed
popd
rmdir /s /q "%MVNW_WORK%"
exit /b 1
