#!/usr/bin/env bash
# Starts a peer and runs the main job against it over TCP.
source scripts/common.sh

build release lasal-peer lasal sample_main_job

coproc PEER { exec build/release/bin/lasal-peer --port 0; }
peer=$PEER_PID
trap 'kill "$peer"; wait "$peer"' EXIT
read -r -t 30 listening <&"${PEER[0]}"
echo "lasal-peer: $listening"
read -r _ _ address _ <<<"$listening"

build/release/bin/lasal info "$address"
build/release/bin/sample_main_job "TCP:$address"
