// The modem functions of the Lasal32 API. Programs include Lasal32.h.
#pragma once

#include "lsl_linkage.h"
#include "lsl_types.h"

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__) && defined(__ELF__)
#pragma GCC visibility push(default)
#endif

/// Reads the list of modems: the ports in the environment variable LASAL_MODEMS, or else those that the
/// system knows. Call it before the other modem functions.
LSL_BOOL LASAL32_EXPORTS ModemOpen(void);

/// Returns the number of modems; 0 before ModemOpen().
uint32_t LASAL32_EXPORTS ModemGetNumber(void);

/// Copies the name of a modem, counted from 0. Fails if the name and its terminator do not fit.
LSL_BOOL LASAL32_EXPORTS ModemGetName(uint32_t dModemID, char* pszName, uint16_t maxsize);

/// Dials, and waits up to nTimeout seconds (60 for 0) for the connection, which Online("COMM", ...) then
/// uses. uType must be 1, a direct connection. Bit 0 of dConfigBaud asks for pulse dialling. The number holds
/// up to 40 digits, * # , W and a leading +; spaces and - ( ) / . are dropped, and all else is refused.
LSL_BOOL LASAL32_EXPORTS ModemCall(uint32_t dModemID, uint8_t uType, uint32_t dConfigBaud, char* szTelNr,
                                   uint8_t nTimeout);

/// Hangs up, or ends a ModemCall() of another thread. The next call needs ModemOpen() again.
void LASAL32_EXPORTS ModemClose(void);

#if defined(__GNUC__) && defined(__ELF__)
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif
