# test_packages.py is for ./sdk package, which first fills dist/.
# test_abi.py looks at the libraries as they are shipped, and runs none of their code.
if(NOT LASAL_SANITIZED)
  lasal_pytest(packaging.abi test_abi.py)
endif()
