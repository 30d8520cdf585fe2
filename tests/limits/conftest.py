"""These tests speak through the second implementations of the protocols that other folders have."""
import sys

from programs import ROOT

sys.path += [str(ROOT / "tests" / folder) for folder in ("wire", "repeater")]
