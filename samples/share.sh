#!/bin/sh
# Usage, as root: share.sh WORKSPACE
# Gives each group its rights in a workspace that belongs to the user slowsteam.
set -eu
cd "$1"

# The default entries pass the rights on to new files, and let the program read what others save.
grant() {
    rights=$1
    shift
    setfacl -R -m "u:slowsteam:rwX,$rights" "$@"
    setfacl -R -d -m "u:slowsteam:rwX,$rights" "$@"
}

install -d -o slowsteam -g slowsteam -m 770 payroll
chmod -R o= .
setfacl -m g:heat:rx,g:payroll:rx .
grant g:heat:rwX inbox registry layouts
grant g:heat:rwX,g:payroll:rwX office
grant g:heat:rX,g:deciders:rwX decisions
grant g:heat:rX,g:payroll:rX reports templates
grant g:payroll:rwX payroll
