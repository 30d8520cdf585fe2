#!/usr/bin/env bash
# Measures how soon a loss is announced and subscriptions are back, across network namespaces. Needs root.
source scripts/common.sh

need_list test
build release lasal lasal-peer
as_root env PYTHONPATH=tests/support PYTHONDONTWRITEBYTECODE=1 /usr/bin/python3 tests/limits/outages.py "$@"
