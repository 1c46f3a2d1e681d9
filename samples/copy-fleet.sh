#!/bin/sh
# Usage: copy-fleet.sh en|ru FOLDER. Copies the made-up fleet into a new folder, in that language.
set -eu
language=$1 folder=$2
samples=$(dirname "$0")

case $language in
en) cp -R "$samples/fleet" "$folder" ;;
ru)
    export LC_ALL=C.UTF-8
    mkdir "$folder"
    (cd "$samples/fleet" && find registry inbox office -name '*.csv') | while read -r path; do
        case $path in
        inbox/*) copy=$folder/$(dirname "$path")/$(basename "$path" | sed -f "$samples/fleet-ru.sed") ;;
        *) copy=$folder/$path ;;
        esac
        mkdir -p "$(dirname "$copy")"
        # Excel needs the byte-order mark to show Cyrillic.
        sed -f "$samples/fleet-ru.sed" -e '1s/^\(\xEF\xBB\xBF\)\?/\xEF\xBB\xBF/' "$samples/fleet/$path" >"$copy"
    done
    ;;
*) echo "The language must be en or ru, not $language." >&2 && exit 2 ;;
esac
