#!/usr/bin/env bash
# Checks the C interfaces against api/abi.xml; with --update, records them there.
source scripts/common.sh

need abigail-tools gcc python3
/usr/bin/python3 scripts/abi.py api "$@"
