#!/bin/sh
# Usage: fetch.sh FOLDER PACKAGE ARCHITECTURE [SUFFIX]
# Unpacks a foreign kernel into FOLDER/root, from the Debian mirror that this machine uses. SUFFIX
# picks a companion of the machine's release, such as `-backports`. apt keeps its state in FOLDER,
# so nothing is installed and root is not needed.
set -eu
folder=$1 package=$2 architecture=$3 suffix=${4-}
. /etc/os-release

mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
if [ -z "$mirror" ]; then
    echo "apt knows no Debian mirror; on Debian, run \`apt-get update\`" >&2
    exit 1
fi

rm -rf "$folder"
mkdir -p "$folder/apt/lists/partial" "$folder/apt/no-parts"
cd "$folder/apt"
touch status
keyring=/usr/share/keyrings/debian-archive-keyring.gpg
echo "deb [signed-by=$keyring] $mirror $VERSION_CODENAME$suffix main" > sources.list
set -- -qq -o Dir::State="$PWD" -o Dir::State::status="$PWD/status" -o Dir::Cache="$PWD" \
    -o Dir::Etc::SourceList="$PWD/sources.list" -o Dir::Etc::SourceParts="$PWD/no-parts" \
    -o APT::Architecture="$architecture" -o APT::Architectures="$architecture" \
    -o APT::Sandbox::User="$(id -un)"
apt-get "$@" update --error-on=any

# The package is only a name for the latest kernel, on which it depends.
latest=$(apt-cache "$@" show --no-all-versions "$package" |
    sed -n 's/^Depends:.*\(linux-image-[^ ,]*\).*/\1/p')
apt-get "$@" download "$latest"
mkdir unpacked
dpkg-deb --fsys-tarfile ./*.deb | tar -x -C unpacked --exclude='*.ko*'
mv unpacked ../root
cd ..
rm -rf apt
