#!/bin/sh
# Runs Maven: the one on the PATH, or else the release named in .mvn/wrapper, downloaded once and checked.
set -eu

if command -v mvn >/dev/null 2>&1; then
    exec mvn "$@"
fi

setting() {
    sed -n "s/^$1=//p" "$(dirname "$0")/.mvn/wrapper/maven-wrapper.properties" | tr -d '\r'
}

url=$(setting distributionUrl)
release=$(basename "$url" -bin.tar.gz)
store=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/dists

if [ ! -x "$store/$release/bin/mvn" ]; then
    echo "Downloading $url" >&2
    mkdir -p "$store"
    scratch=$(mktemp -d "$store/download.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
    if command -v curl >/dev/null 2>&1; then
        curl --fail --location --silent --show-error --output "$scratch/maven.tar.gz" "$url"
    else
        wget --quiet --output-document "$scratch/maven.tar.gz" "$url"
    fi
    sum=$( (sha256sum 2>/dev/null || shasum -a 256) <"$scratch/maven.tar.gz" | cut -d ' ' -f 1)
    if [ "$sum" != "$(setting distributionSha256Sum)" ]; then
        echo "The download has the wrong checksum, $sum. Try again, or install Maven yourself." >&2
        exit 1
    fi
    tar -xzf "$scratch/maven.tar.gz" -C "$scratch"
    mv "$scratch/$release" "$store/"
    rm -rf "$scratch"
fi

exec "$store/$release/bin/mvn" "$@"
