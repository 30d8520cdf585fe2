lasal_pytest(wire.peer test_peer.py)
lasal_pytest(wire.client test_client.py)
