#!/bin/sh
# Audits an archive, and keeps a report for each day. For cron: 0 2 * * * nightly-audit.sh ARCHIVE CONFIG REPORTS
set -u
mkdir -p "$3"
# It prints only if there is something to do, since cron mails whatever a job prints.
said=$(h5schema-native validate "$1" --config "$2" --timeout 3600 -o "$3/$(date +%F).html" 2>&1) && exit
status=$?
echo "$said"
exit "$status"
