"""A plugin for pytest under AddressSanitizer.

Python starts with the sanitizer's runtime preloaded, so that tests can load the library, and without the
search for leaks, of which Python has many. The programs that the tests start inherit neither.
"""
import os

del os.environ["LD_PRELOAD"], os.environ["LSAN_OPTIONS"]
