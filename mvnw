#!/bin/sh
# Runs the pinned Maven. It is taken from the cache, else fetched by its coordinates through an
# installed Maven (so that your mirrors and credentials apply), else from $MVNW_REPOURL.
set -eu

version=3.9.16
sha512=831a8591fe20c8243b1dbe7d71e3244f31d1665b0804b2e825e38cbbe5ce0cafb8338851f90780735568773e0a6cd07bbec107cda0b896b008b861075358b6f6
cache=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/ansigate
home=$cache/apache-maven-$version
archive=apache-maven-$version-bin.tar.gz

fail() {
  printf 'mvnw: %s\n' "$@" >&2
  exit 1
}

through_maven() {
  command -v mvn >/dev/null 2>&1 &&
    (cd "$work" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=.)
}

from_repository() {
  [ -n "${MVNW_REPOURL:-}" ] || return 1
  url=${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/$archive
  if command -v curl >/dev/null 2>&1; then
    curl -fsSL -o "$work/$archive" "$url"
  else
    wget -nv -O "$work/$archive" "$url"
  fi
}

if [ ! -x "$home/bin/mvn" ]; then
  mkdir -p "$cache"
  work=$(mktemp -d "$cache/fetch.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  if ! { through_maven || from_repository; } </dev/null >"$work/log" 2>&1; then
    tr -d '\033' <"$work/log" >&2
    fail "could not get Maven $version." \
      "Install any Maven 3.6.3 or newer, or set MVNW_REPOURL to the address of a Maven repository."
  fi
  actual=$({ sha512sum 2>/dev/null || shasum -a 512; } <"$work/$archive")
  [ "${actual%% *}" = "$sha512" ] || fail "$archive does not have the expected SHA-512 checksum."
  tar -xzf "$work/$archive" -C "$work"
  # Another mvnw may have finished first.
  [ -d "$home" ] || mv "$work/apache-maven-$version" "$home"
  rm -rf "$work"
fi

# Maven itself does not know NO_COLOR.
[ -z "${NO_COLOR:-}" ] || set -- --color=never "$@"
exec "$home/bin/mvn" "$@"
