#!/bin/sh
# Usage: install.sh install|uninstall DESTDIR PREFIX [PROGRAM]
set -eu
umask 022
action=$1 root=$2$3 prefix=$3

program=$root/bin/slowsteam
manual=$root/share/man/man1/slowsteam.1
completion=$root/share/bash-completion/completions/slowsteam
units=$root/lib/systemd/user
unit_names="slowsteam.service slowsteam.timer slowsteam-backup.service slowsteam-backup.timer"
docs=$root/share/doc/slowsteam
samples=$root/share/slowsteam

rm -f "$program" "$manual" "$completion"
for unit in $unit_names; do rm -f "$units/$unit"; done
rm -rf "$docs" "$samples"
[ "$action" = install ] || exit 0

install -D -m 755 "$4" "$program"
install -D -m 644 .packaging/slowsteam.1 "$manual"
install -D -m 644 .packaging/slowsteam.bash "$completion"
mkdir -p "$units" "$docs" "$samples"
for unit in $unit_names; do sed "s|@PREFIX@|$prefix|" ".packaging/$unit" >"$units/$unit"; done
cp -R --no-preserve=mode README.md docs "$docs"
# Without whatever a run in the checkout has left among them.
find samples -type f ! -name 'slowsteam.*' ! -path '*/reports/*' \
    -exec cp --parents --no-preserve=mode -t "$samples" {} +
chmod 755 "$samples"/samples/*.sh
