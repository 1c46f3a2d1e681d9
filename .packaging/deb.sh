#!/bin/sh
# Usage: deb.sh BUILD VERSION. Leaves BUILD/slowsteam_VERSION_ARCHITECTURE.deb, checked by lintian.
set -eu
umask 022
build=$1 version=$2
maintainer=${DEB_MAINTAINER:-slowsteam developers <slowsteam@example.org>}
architecture=$(dpkg --print-architecture)
stage=$build/deb
root=$stage/debian/slowsteam
docs=$root/usr/share/doc/slowsteam

rm -rf "$stage"
sh .packaging/install.sh install "$root" /usr "$build/slowsteam"
strip --remove-section=.comment --remove-section=.note "$root/usr/bin/slowsteam"
cp .packaging/copyright "$docs/copyright"
printf 'slowsteam (%s) stable; urgency=medium\n\n  * Version %s.\n\n -- %s  %s\n' \
    "$version" "$version" "$maintainer" "$(date -R -r "$build/slowsteam")" >"$docs/changelog"
chmod 644 "$docs/copyright"
gzip -9n "$docs/changelog" "$root/usr/share/man/man1/slowsteam.1"

mkdir "$root/DEBIAN"
touch "$stage/debian/control"
# The schema needs a newer SQLite, for STRICT and ->>, than the program's symbols show.
depends=$(cd "$stage" && dpkg-shlibdeps -O -xlibsqlite3-0 debian/slowsteam/usr/bin/slowsteam)
cat >"$root/DEBIAN/control" <<CONTROL
Package: slowsteam
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk "$root/usr" | cut -f1)
Depends: ${depends#shlibs:Depends=}, libsqlite3-0 (>= 3.38.0)
Recommends: libreoffice-calc
Suggests: cron | cron-daemon, sqlite3
Section: misc
Priority: optional
Description: accounts of the fuel that ships save by economy-mode steaming
 slowsteam reads ships' engine logs, works out the time gained and the fuel
 saved under RD 31.21.12-83, totals them by group and fleet, and writes XLSX
 workbooks in English or Russian. It keeps every imported file, so that an
 auditor can trace a bonus back to the lines of a log.
CONTROL
(cd "$root" && find usr -type f -exec md5sum {} +) >"$root/DEBIAN/md5sums"

package=$build/slowsteam_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$root" "$package"
lintian --allow-root --fail-on error "$package"
