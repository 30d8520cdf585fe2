# test_packages.py is for ./sdk package, which first fills dist/.
lasal_pytest(packaging.abi test_abi.py)
