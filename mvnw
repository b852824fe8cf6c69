#!/bin/sh
# Runs Maven: the installed one if it is 3.8 or newer, else the one pinned in .mvn/maven.properties,
# which is downloaded once and must match its checksum.
#   MVNW_ARCHIVE  a mirror of the Apache archive's maven-3 folder
#   MVNW_HOME     where downloads are kept (default ~/.m2/mvnw)
set -eu

fail() {
  echo "mvnw: $*" >&2
  exit 1
}

has() {
  command -v "$1" >/dev/null 2>&1
}

pinned() {
  sed -n "s/^$1=//p" "$(dirname "$0")/.mvn/maven.properties" | tr -d '\r'
}

installed_maven_will_do() {
  has mvn && mvn -B -v 2>/dev/null | grep -Eq 'Apache Maven (3\.([89]|[1-9][0-9])|[4-9])\.'
}

download() {
  if has curl; then
    curl -fsSL --retry 2 -o "$2" "$1"
  elif has wget; then
    wget -q -O "$2" "$1"
  else
    fail "install Maven 3.8 or newer, or curl or wget to download it"
  fi
}

sha512() {
  if has sha512sum; then sha512sum; else shasum -a 512; fi <"$1" | cut -d ' ' -f 1
}

install_pinned_maven() {
  archive=${MVNW_ARCHIVE:-https://archive.apache.org/dist/maven/maven-3}
  url=$archive/$version/binaries/$name-bin.tar.gz
  mkdir -p "$downloads"
  # Unpacked aside and then moved, so that an interrupted run leaves no half of a Maven.
  staging=$(mktemp -d "$downloads/staging.XXXXXX")
  trap 'rm -rf "$staging"' EXIT
  trap 'exit 130' INT TERM
  echo "mvnw: downloading $url" >&2
  download "$url" "$staging/maven.tar.gz" || fail "cannot download $url"
  [ "$(sha512 "$staging/maven.tar.gz")" = "$(pinned tarSha512)" ] ||
    fail "$url does not match the SHA-512 in .mvn/maven.properties"
  tar -xzf "$staging/maven.tar.gz" -C "$staging"
  [ -d "$downloads/$name" ] || mv "$staging/$name" "$downloads/"
  rm -rf "$staging"
}

if installed_maven_will_do; then
  exec mvn "$@"
fi

version=$(pinned version)
[ -n "$version" ] || fail ".mvn/maven.properties names no version"
name=apache-maven-$version
downloads=${MVNW_HOME:-$HOME/.m2/mvnw}
[ -d "$downloads/$name" ] || install_pinned_maven
exec "$downloads/$name/bin/mvn" "$@"
