@echo off
rem Runs surveynet.jar. JAVA_HOME chooses Java; JAVA_OPTS adds options, such as -Xmx8g.
setlocal
set "JAR=%~dp0..\lib\surveynet.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto found
where /q java && set "JAVA=java" && goto found
echo error: Surveynet needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
exit /b 1

:found
rem The first run records the loaded classes, which halves the start-up of later ones.
set "CACHE=%LOCALAPPDATA%\surveynet"
for %%F in ("%JAR%") do set "ARCHIVE=%CACHE%\classes-%%~zF.jsa"
if not exist "%CACHE%" mkdir "%CACHE%"
if exist "%ARCHIVE%" goto run
"%JAVA%" "-XX:ArchiveClassesAtExit=%ARCHIVE%" -XX:+UseParallelGC -jar "%JAR%" warm-up >nul 2>&1
if not exist "%ARCHIVE%" type nul >"%ARCHIVE%"

:run
"%JAVA%" "-XX:SharedArchiveFile=%ARCHIVE%" -Xlog:disable -XX:+UseParallelGC -XX:MaxRAMPercentage=70 %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
