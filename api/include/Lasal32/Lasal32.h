// The Lasal32 API for LASAL controllers, name for name as the vendor's library has it. C99 or C++.
// This is an independent implementation, not SIGMATEK's.
//
// Results    A function that returns LSL_BOOL gives TRUE or FALSE. After a failure LslGetLastError() has
//            the code, and lasal_last_error() in lasal/lasal.h has a sentence that explains it.
// H forms    A function whose name ends in H works on the connection block ocbNum from OcbOpen().
//            The plain form works on block 0, which always exists.
// Peer only  A function so marked needs the protocol extension of this SDK's runtime, the peer. On a
//            stock controller it sends nothing and fails with ERROR_SIGMA32_UNSUPPORTED_CMD.
// Threads    Any thread may call any function, and so may a callback.
// Addresses  An address holds for one run of the controller's application, and a stock controller uses
//            it unchecked. Look the name up again after a restart or a download.
// Data       Numbers in buffers are little-endian. Text passes through as bytes, unconverted.
//
// Define these before the include if a name clashes with one of the program's:
//   LASAL32_NO_GETLASTERROR  leaves out GetLastError() on systems other than Windows
//   LASAL32_NO_EXTRA_NAMES   leaves out CPU states, operand prefixes, ACCESS_DENIED and function aliases
#pragma once

#ifndef __cplusplus
#include <stdbool.h>
#endif

#include "lsl_constants.h"
#include "lsl_cpu_states.h"
#include "lsl_errors.h"
#include "lsl_interpreter.h"
#include "lsl_linkage.h"
#include "lsl_modem.h"
#include "lsl_stdint.h"
#include "lsl_types.h"

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__) && defined(__ELF__)
#pragma GCC visibility push(default)
#endif

// ---- Library ----

/// Prepares the library. The call is optional; it is there for Linux programs that make it.
LSL_BOOL LASAL32_EXPORTS LslLibraryInit(void);

/// The counterpart of LslLibraryInit(), and as optional.
void LASAL32_EXPORTS LslLibraryExit(void);

/// Returns the code of this thread's last failure: an ERROR_SIGMA32_* or a code of the host system. On
/// Windows, GetLastError() has it too.
uint32_t LASAL32_EXPORTS LslGetLastError(void);
uint32_t LASAL32_EXPORTS LslGetError(void);

/// Returns the version of the API as major << 12 | minor << 8 | subversion.
uint32_t LASAL32_EXPORTS LslGetDllVersion(void);

/// Returns an XML-like description of the library. The text belongs to the library.
const char* LASAL32_EXPORTS LslGetDllInfo(void);

/// Sets the log level of the part that dwFlags names (DBGLEVELLOG_*; with both, only the library's) and
/// returns the level before. A negative level changes nothing.
int32_t LASAL32_EXPORTS LslSetDbgLevelEx(int32_t level, uint32_t dwFlags);

/// Sets items of the environment variable LASAL32_PARAM at run time, such as "TCP_RD_TIMEOUT=5". A semicolon
/// separates items.
LSL_BOOL LASAL32_EXPORTS LslSetEnvParam(const char* szParam);

/// Changes nothing: locks are per connection, so the library is always safe to use from several threads.
void LASAL32_EXPORTS SetMultiThreadSupport(uint32_t val);

/// Would ask a vendor PC's driver about power failures. It always fails, with *info 0 and *errcode 3 (not a
/// vendor PC).
LSL_BOOL LASAL32_EXPORTS GetPowerFailInfo(uint8_t* info, uint8_t* errcode);

// ---- Connections ----

/// Takes one of 64 connection blocks and returns its number, or -1.
int32_t LASAL32_EXPORTS OcbOpen(void);

/// Gives a connection block back, and ends its connection.
void LASAL32_EXPORTS OcbClose(int32_t ocbNum);

/// Connects to the controller that szComm names, such as "TCP:host[:port][;option...]"; the default port is
/// 1954. Over TCP, uBaudRate is the read timeout in seconds, with 0 for the default; on other links it picks
/// the speed. The stations are CAN node numbers. Pass 0 for uAutoInit. Call Offline() afterwards, also after
/// a failure. A controller drops a TCP connection that stays silent for 30 seconds or more.
LSL_BOOL LASAL32_EXPORTS Online(const char* szComm, uint8_t uBaudRate, uint8_t uPcStation,
                                uint8_t uSpsStation, uint8_t uAutoInit);
LSL_BOOL LASAL32_EXPORTS OnlineH(int32_t ocbNum, const char* szComm, uint8_t uBaudRate, uint8_t uPcStation,
                                 uint8_t uSpsStation, uint8_t uAutoInit);

/// Online() with a password; NULL or "" stands for none. A wrong one fails with
/// ERROR_SIGMA32_WRONG_ONLINE_PWD. If the controller has no password, the result is TRUE although the block
/// stays offline, and the last error is ERROR_SIGMA32_NO_PASSWORD_SET: ask IsOnline(). Peer only, if a
/// password is given.
LSL_BOOL LASAL32_EXPORTS OnlinePwd(const char* szComm, uint8_t uBaudRate, uint8_t uPcStation,
                                   uint8_t uSpsStation, uint8_t uAutoInit, const char* onlPwd);
LSL_BOOL LASAL32_EXPORTS OnlinePwdH(int32_t ocbNum, const char* szComm, uint8_t uBaudRate, uint8_t uPcStation,
                                    uint8_t uSpsStation, uint8_t uAutoInit, const char* onlPwd);

/// OnlinePwd() over TLS if bSSL_TLS is set; the default port is then 2054. The callback decides whether to
/// trust the controller's certificate, and must stay callable until Offline(). It may be NULL if szComm has
/// ;CA_FILE= or ;FINGERPRINT=. Without any of the three the connection fails.
LSL_BOOL LASAL32_EXPORTS OnlineSSL(const char* szComm, uint8_t uBaudRate, uint8_t uPcStation,
                                   uint8_t uSpsStation, uint8_t uAutoInit, const char* onlPwd,
                                   const bool bSSL_TLS, SSL_VerifyServerCert_FUNCTYPE* pSSL_TLS_Callback);
LSL_BOOL LASAL32_EXPORTS OnlineSSLH(int32_t ocbNum, const char* szComm, uint8_t uBaudRate, uint8_t uPcStation,
                                    uint8_t uSpsStation, uint8_t uAutoInit, const char* onlPwd,
                                    const bool bSSL_TLS, SSL_VerifyServerCert_FUNCTYPE* pSSL_TLS_Callback);

/// Sets an option for Online(). With LSL_ONLINE_TCP_CANCEL_CONNECT_FLAG, pData points to an LSL_BOOL that
/// another thread sets to give up connecting. The library keeps the pointer, so the flag must stay alive.
LSL_BOOL LASAL32_EXPORTS OnlineOptions(void* pData, uint32_t dOption);
LSL_BOOL LASAL32_EXPORTS OnlineOptionsH(int32_t ocbNum, void* pData, uint32_t dOption);

/// Ends the connection. It is harmless if there is none.
void LASAL32_EXPORTS Offline(void);
void LASAL32_EXPORTS OfflineH(int32_t ocbNum);

/// Tells whether the connection stands. The answer may rest on a recent exchange.
LSL_BOOL LASAL32_EXPORTS IsOnline(void);
LSL_BOOL LASAL32_EXPORTS IsOnlineH(int32_t ocbNum);

/// Returns the kind of link, a COMMUNICATION_*.
uint32_t LASAL32_EXPORTS GetBusType(void);
uint32_t LASAL32_EXPORTS GetBusTypeH(int32_t ocbNum);

/// Checks that host answers within dwReadTimeout milliseconds, and fills *pInfo, whose dwSize the caller
/// sets. Anything from a semicolon on is ignored. Returns 0 or a negative LSL_PING_ERROR_*.
int32_t LASAL32_EXPORTS LslPing(const char* host, uint32_t dwReadTimeout, SLslPingInfo* pInfo);

// ---- Objects, servers and clients ----

/// Finds the address and kind of "Object" or "Object.Channel". For an object, pszClsName gets the class name,
/// which is empty on a stock controller; pass 256 bytes or NULL. An unknown name fails with
/// ERROR_SIGMA32_INVALID_ADDRESS, and sets the address to 0 and the kind to _CH_NONE.
LSL_BOOL LASAL32_EXPORTS LslGetObject(const char* objName, uint32_t* objAddr, ChMode* pMode,
                                      char* pszClsName LASAL32_DEFAULT_NULL);
LSL_BOOL LASAL32_EXPORTS LslGetObjectH(int32_t ocbNum, const char* objName, uint32_t* objAddr, ChMode* pMode,
                                       char* pszClsName LASAL32_DEFAULT_NULL);

/// Like LslGetObject(). *pDataBufferFlag also becomes 4 for a string server and 0 otherwise; the pointer may
/// be NULL.
LSL_BOOL LASAL32_EXPORTS LslGetObjectEx(const char* objName, uint32_t* objAddr, ChMode* pMode,
                                        char* pszClsName LASAL32_DEFAULT_NULL,
                                        uint8_t* pDataBufferFlag LASAL32_DEFAULT_NULL);
LSL_BOOL LASAL32_EXPORTS LslGetObjectExH(int32_t ocbNum, const char* objName, uint32_t* objAddr,
                                         ChMode* pMode, char* pszClsName LASAL32_DEFAULT_NULL,
                                         uint8_t* pDataBufferFlag LASAL32_DEFAULT_NULL);

/// Finds the address of an object.
LSL_BOOL LASAL32_EXPORTS LslGetObjectID(const char* name, int32_t* adresse);
LSL_BOOL LASAL32_EXPORTS LslGetObjectIDH(int32_t ocbNum, const char* name, int32_t* adresse);

/// Peer only. Copies the class name of the object at objAddr to className; pass 256 bytes.
LSL_BOOL LASAL32_EXPORTS LslGetObjCls(const uint32_t objAddr, char* className);
LSL_BOOL LASAL32_EXPORTS LslGetObjClsH(int32_t ocbNum, const uint32_t objAddr, char* className);

/// Calls the read method of a numeric server. A REAL arrives as its bit pattern.
LSL_BOOL LASAL32_EXPORTS LslReadFromSvr(uint32_t objAddr, uint32_t* dValue);
LSL_BOOL LASAL32_EXPORTS LslReadFromSvrH(int32_t ocbNum, uint32_t objAddr, uint32_t* dValue);

/// Calls the write method of a numeric server. If the method refuses the value (0x80000010), the call fails
/// with ERROR_SIGMA32_READONLY.
LSL_BOOL LASAL32_EXPORTS LslWriteToSvr(uint32_t objAddr, uint32_t dValue);
LSL_BOOL LASAL32_EXPORTS LslWriteToSvrH(int32_t ocbNum, uint32_t objAddr, uint32_t dValue);

/// Like LslWriteToSvr(). *pResult also gets the interpreter's work state, which is 0 once the write is done.
LSL_BOOL LASAL32_EXPORTS LslWriteToSvrEx(uint32_t objAddr, uint32_t dValue, uint32_t* pResult);
LSL_BOOL LASAL32_EXPORTS LslWriteToSvrExH(int32_t ocbNum, uint32_t objAddr, uint32_t dValue,
                                          uint32_t* pResult);

/// Reads a string server into the dwLen bytes at pString, which need room for a terminator: one NUL, or two
/// for UTF-16. *pStringLen gets the length in bytes without it; the pointer may be NULL. With dwLen 0 only
/// the length is read. UTF-16 text starts with the bytes 00 02.
LSL_BOOL LASAL32_EXPORTS LslReadFromSvrStr(uint32_t objAddr, char* pString, uint32_t dwLen,
                                           uint32_t* pStringLen);
LSL_BOOL LASAL32_EXPORTS LslReadFromSvrStrH(int32_t ocbNum, uint32_t objAddr, char* pString, uint32_t dwLen,
                                            uint32_t* pStringLen);

/// Writes iLen bytes to a string server, or with -1 the bytes up to the first NUL. NULL writes an empty
/// string. A refused write fails with ERROR_SIGMA32_READONLY.
LSL_BOOL LASAL32_EXPORTS LslWriteToSvrStr(uint32_t objAddr, const char* pString, int32_t iLen);
LSL_BOOL LASAL32_EXPORTS LslWriteToSvrStrH(int32_t ocbNum, uint32_t objAddr, const char* pString,
                                           int32_t iLen);

/// Peer only. Reads the server to which the client at objAddr is connected.
LSL_BOOL LASAL32_EXPORTS LslReadFromClt(uint32_t objAddr, uint32_t* dValue);
LSL_BOOL LASAL32_EXPORTS LslReadFromCltH(int32_t ocbNum, uint32_t objAddr, uint32_t* dValue);

/// Peer only. Writes the server to which the client at objAddr is connected.
LSL_BOOL LASAL32_EXPORTS LslWriteToClt(uint32_t objAddr, uint32_t dValue);
LSL_BOOL LASAL32_EXPORTS LslWriteToCltH(int32_t ocbNum, uint32_t objAddr, uint32_t dValue);

/// Calls a server's NewInst method with the command wCmd and dwParaCnt 32-bit parameters. The result is a
/// 16-bit length that counts itself, then the data; pResult may be NULL. With useLenField 0, exactly
/// dwResultCnt bytes are copied and a shorter result fails. Otherwise the whole result is copied, and fails
/// if it is longer than dwResultCnt.
LSL_BOOL LASAL32_EXPORTS LslExecNewInstr(uint32_t dwSrvAddress, uint16_t wCmd, uint32_t* adwParas,
                                         uint32_t dwParaCnt, uint8_t* pResult, uint32_t dwResultCnt,
                                         uint32_t useLenField);
LSL_BOOL LASAL32_EXPORTS LslExecNewInstrH(int32_t ocbNum, uint32_t dwSrvAddress, uint16_t wCmd,
                                          uint32_t* adwParas, uint32_t dwParaCnt, uint8_t* pResult,
                                          uint32_t dwResultCnt, uint32_t useLenField);

/// Like LslExecNewInstr(). With returnState set, pResult starts with the method's state, a four-byte
/// IPRSTATES, and the result follows. While the state is BUSY, the same call again asks for the progress.
LSL_BOOL LASAL32_EXPORTS LslExecNewInstrEx(uint32_t dwSrvAddress, uint16_t wCmd, uint32_t* adwParas,
                                           uint32_t dwParaCnt, uint8_t* pResult, uint32_t dwResultCnt,
                                           uint32_t useLenField, uint32_t returnState);
LSL_BOOL LASAL32_EXPORTS LslExecNewInstrExH(int32_t ocbNum, uint32_t dwSrvAddress, uint16_t wCmd,
                                            uint32_t* adwParas, uint32_t dwParaCnt, uint8_t* pResult,
                                            uint32_t dwResultCnt, uint32_t useLenField, uint32_t returnState);

/// Peer only. Calls a server's Kill method, to end a NewInst that is BUSY. The result is as for
/// LslExecNewInstrEx().
LSL_BOOL LASAL32_EXPORTS LslExecKill(uint32_t dwSrvAddress, uint8_t* pResult, uint32_t dwResultCnt,
                                     uint32_t useLenField, uint32_t returnState);
LSL_BOOL LASAL32_EXPORTS LslExecKillH(int32_t ocbNum, uint32_t dwSrvAddress, uint8_t* pResult,
                                      uint32_t dwResultCnt, uint32_t useLenField, uint32_t returnState);

/// Gives one instruction to the controller's interpreter. paras holds a 16-bit length, an I_* byte, the
/// operands and P_EOL. result gets at most resultSize bytes: the 32-bit state as the controller sent it (only
/// 0 is success), a 16-bit length that counts itself, and the data. A stock controller is
/// sent only instructions whose layout is publicly confirmed.
LSL_BOOL LASAL32_EXPORTS ExecIpr(void* paras, void* result, uint32_t resultSize);
LSL_BOOL LASAL32_EXPORTS ExecIprH(int32_t ocbNum, void* paras, void* result, uint32_t resultSize);

// ---- Memory ----

/// Finds the address of a global variable. For an unknown name the call succeeds and the address is 0.
LSL_BOOL LASAL32_EXPORTS LslGetAdressVar(const char* name, int32_t* adresse);
LSL_BOOL LASAL32_EXPORTS LslGetAdressVarH(int32_t ocbNum, const char* name, int32_t* adresse);

/// Copies nCount bytes from the controller's address addr0 to pBuffer.
LSL_BOOL LASAL32_EXPORTS GetData(void* pBuffer, uint32_t addr0, uint16_t nCount);
LSL_BOOL LASAL32_EXPORTS GetDataH(int32_t ocbNum, void* pBuffer, uint32_t addr0, uint16_t nCount);

/// Copies nCount bytes from pBuffer to the controller's address addr0.
LSL_BOOL LASAL32_EXPORTS SetData(const void* pBuffer, uint32_t addr0, uint16_t nCount);
LSL_BOOL LASAL32_EXPORTS SetDataH(int32_t ocbNum, const void* pBuffer, uint32_t addr0, uint16_t nCount);

/// Like GetData(), with a 32-bit count. A large block takes several requests, between which it may change.
LSL_BOOL LASAL32_EXPORTS LslGetDataEx(uint8_t* pBuffer, uint32_t addr0, uint32_t nCount);
LSL_BOOL LASAL32_EXPORTS LslGetDataExH(int32_t ocbNum, uint8_t* pBuffer, uint32_t addr0, uint32_t nCount);

/// Like SetData(), with a 32-bit count. A large block takes several requests, so a failure may leave part of
/// it written.
LSL_BOOL LASAL32_EXPORTS LslSetDataEx(const uint8_t* pBuffer, uint32_t addr0, uint32_t nCount);
LSL_BOOL LASAL32_EXPORTS LslSetDataExH(int32_t ocbNum, const uint8_t* pBuffer, uint32_t addr0,
                                       uint32_t nCount);

/// Sets the ranges that GetDataList() reads. The length0 bytes at data0 hold a 16-bit count, then for each
/// range a 32-bit address and a 16-bit length, without padding. callback may be NULL.
LSL_BOOL LASAL32_EXPORTS SendDataList(uint16_t length0, char* data0, CB_FUNCTYPE* callback);
LSL_BOOL LASAL32_EXPORTS SendDataListH(int32_t ocbNum, uint16_t length0, char* data0, CB_FUNCTYPE* callback);

/// Reads the ranges of the last SendDataList(). data0 gets the 16-bit count and then the bytes of every
/// range; the caller makes it large enough.
LSL_BOOL LASAL32_EXPORTS GetDataList(char* data0);
LSL_BOOL LASAL32_EXPORTS GetDataListH(int32_t ocbNum, char* data0);

/// Reads dwCount ranges, each pLen[i] bytes at pAddr[i], into pResult, one straight after another.
LSL_BOOL LASAL32_EXPORTS LslGetDataListEx(const uint32_t dwCount, const uint32_t* pAddr, const uint32_t* pLen,
                                          uint8_t* pResult);
LSL_BOOL LASAL32_EXPORTS LslGetDataListExH(int32_t ocbNum, const uint32_t dwCount, const uint32_t* pAddr,
                                           const uint32_t* pLen, uint8_t* pResult);
LSL_BOOL LASAL32_EXPORTS LslGetDataListSpecial(const uint32_t dwCount, const uint32_t* pAddr,
                                               const uint32_t* pLen, char* pResult);
LSL_BOOL LASAL32_EXPORTS LslGetDataListSpecialH(int32_t ocbNum, const uint32_t dwCount, const uint32_t* pAddr,
                                                const uint32_t* pLen, char* pResult);

// ---- State and control ----

/// Gets the CPU state, a CS_*. The answer may rest on a recent exchange.
LSL_BOOL LASAL32_EXPORTS GetCpuStatus(uint8_t* pStatus);
LSL_BOOL LASAL32_EXPORTS GetCpuStatusH(int32_t ocbNum, uint8_t* pStatus);

/// Like GetCpuStatus(), but always asks the controller if direct is not 0.
LSL_BOOL LASAL32_EXPORTS GetCpuStatus2(uint8_t* pStatus, uint8_t direct);
LSL_BOOL LASAL32_EXPORTS GetCpuStatus2H(int32_t ocbNum, uint8_t* pStatus, uint8_t direct);

/// Gets the loaded project's checksum, module count and name.
LSL_BOOL LASAL32_EXPORTS LslGetProjectInfo(PrjHeader* pRetData0);
LSL_BOOL LASAL32_EXPORTS LslGetProjectInfoH(int32_t ocbNum, PrjHeader* pRetData0);

/// Like LslGetProjectInfo(). Straight after the name's NUL, unaligned, follow a 32-bit error count and the
/// 32-bit module types. bufferSize is at least sizeof(PrjHeader); 8 more hold any name in full. *nRead gets
/// the bytes written; the pointer may be NULL.
LSL_BOOL LASAL32_EXPORTS LslGetProjectInfoEx(PrjHeader* pRetData0, uint32_t bufferSize, uint32_t* nRead);
LSL_BOOL LASAL32_EXPORTS LslGetProjectInfoExH(int32_t ocbNum, PrjHeader* pRetData0, uint32_t bufferSize,
                                              uint32_t* nRead);

/// Stores the project's checksum in the uint32_t at pChk. It covers the modules that
/// LslSetDfltModTypeParams() selects.
LSL_BOOL LASAL32_EXPORTS GetChk(void* pChk);
LSL_BOOL LASAL32_EXPORTS GetChkH(int32_t ocbNum, void* pChk);

/// Like GetChk(), for the modules whose (type & modTypeMask) equals modTypeEq; see LSLMODTYPE_*.
LSL_BOOL LASAL32_EXPORTS GetChkByType(void* pChk, uint32_t modTypeMask, uint32_t modTypeEq);
LSL_BOOL LASAL32_EXPORTS GetChkByTypeH(int32_t ocbNum, void* pChk, uint32_t modTypeMask, uint32_t modTypeEq);

/// Selects the modules for GetChk() and LslGetProjectInfoEx(), in the way of GetChkByType(). Both values
/// start as 0, which selects all modules.
LSL_BOOL LASAL32_EXPORTS LslSetDfltModTypeParams(uint32_t modTypeMask, uint32_t modTypeEq);
LSL_BOOL LASAL32_EXPORTS LslSetDfltModTypeParamsH(int32_t ocbNum, uint32_t modTypeMask, uint32_t modTypeEq);

/// Peer only. Describes the controller in at most maxsize0 bytes. Five uint32_t come first: code start, code
/// length, data start, data length and one reserved. NUL-terminated strings follow: name, graphics mode,
/// version in hex ("1144" is 1.1.68), boot image type, and "LSE" or three blanks.
LSL_BOOL LASAL32_EXPORTS LslGetPLCInfo(uint8_t* infostr, uint32_t maxsize0);
LSL_BOOL LASAL32_EXPORTS LslGetPLCInfoH(int32_t ocbNum, uint8_t* infostr, uint32_t maxsize0);

/// Peer only. Describes the memory areas in at most len bytes: an int32_t count, negative for an error, then
/// that many S_MEM_INFO.
LSL_BOOL LASAL32_EXPORTS LslGetMemInfo(uint8_t* pData, uint32_t len);
LSL_BOOL LASAL32_EXPORTS LslGetMemInfoH(int32_t ocbNum, uint8_t* pData, uint32_t len);

/// Peer only. Gets a serial number as NUL-terminated text; outLen is at least 20. iCmd 1 asks for the
/// controller's, 2 for that of the drive whose letter is at pInput (inLen 1).
LSL_BOOL LASAL32_EXPORTS LslSyssernumCommand(int32_t iCmd, void* pInput, int32_t inLen, void* pOutput,
                                             int32_t outLen);
LSL_BOOL LASAL32_EXPORTS LslSyssernumCommandH(int32_t ocbNum, int32_t iCmd, void* pInput, int32_t inLen,
                                              void* pOutput, int32_t outLen);

/// Peer only. Reads the controller's clock.
LSL_BOOL LASAL32_EXPORTS LslReadDateTime(LSL_SYSTEMTIME* pSysTime);
LSL_BOOL LASAL32_EXPORTS LslReadDateTimeH(int32_t ocbNum, LSL_SYSTEMTIME* pSysTime);

/// Peer only. Sets the controller's clock.
LSL_BOOL LASAL32_EXPORTS LslSetDateTime(LSL_SYSTEMTIME* pSysTime);
LSL_BOOL LASAL32_EXPORTS LslSetDateTimeH(int32_t ocbNum, LSL_SYSTEMTIME* pSysTime);

/// Peer only. Resets the application (uCommand 3) or runs it (4).
LSL_BOOL LASAL32_EXPORTS SetCommand(uint8_t uCommand);
LSL_BOOL LASAL32_EXPORTS SetCommandH(int32_t ocbNum, uint8_t uCommand);

/// Peer only. Runs a line of the controller's command language, such as "EXEC LSLSAVE". Case does not matter,
/// and & joins commands.
LSL_BOOL LASAL32_EXPORTS ServiceProvider(char* cmd);
LSL_BOOL LASAL32_EXPORTS ServiceProviderH(int32_t ocbNum, char* cmd);

/// Peer only. Like ServiceProvider(), and stores the answer in the respLen bytes at pResponse.
LSL_BOOL LASAL32_EXPORTS ServiceProviderResponse(char* cmd, char* pResponse, uint32_t respLen);
LSL_BOOL LASAL32_EXPORTS ServiceProviderResponseH(int32_t ocbNum, char* cmd, char* pResponse,
                                                  uint32_t respLen);

// ---- Project and operating system download ----
// The order for a project is SetCommand(3), LoadPrj(), LoadModul() for each module, LinkModules(), LslSave()
// and SetCommand(4). Every callback may be NULL.

/// Peer only. Starts a download. pProg is the project's name, NUL-terminated.
LSL_BOOL LASAL32_EXPORTS LoadPrj(const void* pProg);
LSL_BOOL LASAL32_EXPORTS LoadPrjH(int32_t ocbNum, const void* pProg);

/// Peer only. Sends the wCount bytes of one module.
LSL_BOOL LASAL32_EXPORTS LoadModul(const void* pProg, uint32_t wCount, CB_FUNCTYPE* callback);
LSL_BOOL LASAL32_EXPORTS LoadModulH(int32_t ocbNum, const void* pProg, uint32_t wCount,
                                    CB_FUNCTYPE* callback);

/// Peer only. Links the modules that were sent.
LSL_BOOL LASAL32_EXPORTS LinkModules(void);
LSL_BOOL LASAL32_EXPORTS LinkModulesH(int32_t ocbNum);

/// Peer only. Has the controller store the loaded project.
LSL_BOOL LASAL32_EXPORTS LslSave(void);
LSL_BOOL LASAL32_EXPORTS LslSaveH(int32_t ocbNum);

/// Peer only. Downloads a whole project from the image at pData, which states its own size. The vendor's
/// image format is not public; an image that is not understood fails with ERROR_SIGMA32_INVALID_DATA.
LSL_BOOL LASAL32_EXPORTS LslLoadProjectSingleObjFile(const char* lpProjectName, void* pData,
                                                     CB_FUNCTYPE* callback);
LSL_BOOL LASAL32_EXPORTS LslLoadProjectSingleObjFileH(int32_t ocbNum, const char* lpProjectName, void* pData,
                                                      CB_FUNCTYPE* callback);

/// Peer only. Sends the operating system image in the local file fileSrc to the controller.
LSL_BOOL LASAL32_EXPORTS LslDownloadOS(const char* fileSrc, CB_FUNCTYPE2* callback, void* pUser);
LSL_BOOL LASAL32_EXPORTS LslDownloadOSH(int32_t ocbNum, const char* fileSrc, CB_FUNCTYPE2* callback,
                                        void* pUser);

// ---- Files and drives ----
// A path on the controller is absolute, such as "C:\\DATA\\LOG.TXT". Every callback may be NULL. Where there
// is an int32_t* pResult, the return value tells only whether the exchange worked, and *pResult tells how
// the operation went: negative is an error.

/// Stores an LSL_FILE_INFO for the controller's file dest in the buflen bytes at RXbuf.
LSL_BOOL LASAL32_EXPORTS FileInfo(char* RXbuf, const char* dest, uint32_t buflen);
LSL_BOOL LASAL32_EXPORTS FileInfoH(int32_t ocbNum, char* RXbuf, const char* dest, uint32_t buflen);

/// Reads datalen bytes of the controller's file dest, from position offs on, into RXbuf. It fails if the file
/// is too short.
LSL_BOOL LASAL32_EXPORTS FileLoad(char* RXbuf, const char* dest, uint32_t datalen, CB_FUNCTYPE* callback,
                                  int32_t offs);
LSL_BOOL LASAL32_EXPORTS FileLoadH(int32_t ocbNum, char* RXbuf, const char* dest, uint32_t datalen,
                                   CB_FUNCTYPE* callback, int32_t offs);

/// Peer only. Makes the len bytes at pData the content of the controller's file dest. attrib holds
/// LSL32_ATTR_*, which current controllers ignore.
LSL_BOOL LASAL32_EXPORTS FileSave(const char* dest, char* pData, uint32_t len, CB_FUNCTYPE* callback,
                                  uint32_t attrib);
LSL_BOOL LASAL32_EXPORTS FileSaveH(int32_t ocbNum, const char* dest, char* pData, uint32_t len,
                                   CB_FUNCTYPE* callback, uint32_t attrib);

/// Peer only. Like FileSave(). After ERROR_SIGMA32_REMOTE_ERROR, *errCodeRemote has the cause, an LSLOS_*.
LSL_BOOL LASAL32_EXPORTS FileSaveEx(const char* dest, const char* pData, uint32_t len, CB_FUNCTYPE* callback,
                                    int32_t* errCodeRemote);
LSL_BOOL LASAL32_EXPORTS FileSaveExH(int32_t ocbNum, const char* dest, const char* pData, uint32_t len,
                                     CB_FUNCTYPE* callback, int32_t* errCodeRemote);

/// Copies a file from or to the controller, as direction says (LSL_FILETRANSFER_DIRECTION_*). flags holds the
/// LSL_OPENFLAGS_* for the destination. Copying to the controller: Peer only.
LSL_BOOL LASAL32_EXPORTS LslFileTransfer(uint32_t direction, const char* fileSrc, const char* fileDest,
                                         uint32_t flags, CB_FUNCTYPE2* callback, void* pUser);
LSL_BOOL LASAL32_EXPORTS LslFileTransferH(int32_t ocbNum, uint32_t direction, const char* fileSrc,
                                          const char* fileDest, uint32_t flags, CB_FUNCTYPE2* callback,
                                          void* pUser);

/// Reads the controller's file fileSrc into the size bytes at destBuf. *getsize gets the bytes read; the
/// pointer may be NULL.
LSL_BOOL LASAL32_EXPORTS LslFileTransferFromPlcBuf(const char* fileSrc, uint8_t* destBuf, uint32_t size,
                                                   uint32_t* getsize, CB_FUNCTYPE2* callback, void* pUser);
LSL_BOOL LASAL32_EXPORTS LslFileTransferFromPlcBufH(int32_t ocbNum, const char* fileSrc, uint8_t* destBuf,
                                                    uint32_t size, uint32_t* getsize, CB_FUNCTYPE2* callback,
                                                    void* pUser);

/// Peer only. Writes the size bytes at srcData to the controller's file fileDest. flags is as for
/// LslFileTransfer().
LSL_BOOL LASAL32_EXPORTS LslFileTransferToPlcBuf(const void* srcData, uint32_t size, const char* fileDest,
                                                 uint32_t flags, CB_FUNCTYPE2* callback, void* pUser);
LSL_BOOL LASAL32_EXPORTS LslFileTransferToPlcBufH(int32_t ocbNum, const void* srcData, uint32_t size,
                                                  const char* fileDest, uint32_t flags,
                                                  CB_FUNCTYPE2* callback, void* pUser);

/// Peer only. Has the controller write its cached file data out, after transfers with
/// LSL_FILETRANSFER_DONT_USE_AUTO_FLUSH.
LSL_BOOL LASAL32_EXPORTS LslFileTransferFlush(void);
LSL_BOOL LASAL32_EXPORTS LslFileTransferFlushH(int32_t ocbNum);

/// Peer only. Creates a directory. In flags, 0x1 creates missing parents too, and 0x2 skips the flush.
LSL_BOOL LASAL32_EXPORTS LslFileTransferMakeDir(const char* dirName, uint32_t flags);
LSL_BOOL LASAL32_EXPORTS LslFileTransferMakeDirH(int32_t ocbNum, const char* dirName, uint32_t flags);

/// Peer only. Gives a file the LSL32_ATTR_* in iAttrib and clears the others.
LSL_BOOL LASAL32_EXPORTS FileSetAttributes(const char* dest, const uint32_t iAttrib);
LSL_BOOL LASAL32_EXPORTS FileSetAttributesH(int32_t ocbNum, const char* dest, const uint32_t iAttrib);

/// Peer only. Tells the controller that an update of its files starts (type 0), is cancelled (1) or is over
/// (2).
LSL_BOOL LASAL32_EXPORTS FileUpdateInfo(uint32_t type);
LSL_BOOL LASAL32_EXPORTS FileUpdateInfoH(int32_t ocbNum, uint32_t type);

/// Peer only. Deletes a file (ulOption LSL32_DELETE_FILE) or a directory (LSL32_REMOVE_DIR).
LSL_BOOL LASAL32_EXPORTS LslFileDelete(const char* ccFileDirectoryName, uint32_t ulOption, int32_t* pResult);
LSL_BOOL LASAL32_EXPORTS LslFileDeleteH(int32_t ocbNum, const char* ccFileDirectoryName, uint32_t ulOption,
                                        int32_t* pResult);

/// Peer only. Renames a file or directory. Pass 0 for ulOption.
LSL_BOOL LASAL32_EXPORTS LslRenameFileDir(const char* ccFileDirectoryName, const char* ccNewName,
                                          uint32_t ulOption, int32_t* pResult);
LSL_BOOL LASAL32_EXPORTS LslRenameFileDirH(int32_t ocbNum, const char* ccFileDirectoryName,
                                           const char* ccNewName, uint32_t ulOption, int32_t* pResult);

/// Peer only. Starts a search, ending the one before, and gets its first entry. The last part of namePattern
/// may hold * and ?. An entry must have every attribute in attr and none of the others in attrMask. fileName
/// gets the name without its path; names that do not fit maxLength bytes with their NUL are passed over.
/// fileInfo may be NULL. *pResult is negative if nothing matches.
LSL_BOOL LASAL32_EXPORTS LslFindFirst(const char* namePattern, uint8_t attr, uint8_t attrMask,
                                      int32_t* pResult, _DDE_INFO* fileInfo, char* fileName,
                                      uint32_t maxLength);
LSL_BOOL LASAL32_EXPORTS LslFindFirstH(int32_t ocbNum, const char* namePattern, uint8_t attr,
                                       uint8_t attrMask, int32_t* pResult, _DDE_INFO* fileInfo,
                                       char* fileName, uint32_t maxLength);

/// Peer only. Gets the search's next entry, in the way of LslFindFirst(). *pResult is negative after the
/// last.
LSL_BOOL LASAL32_EXPORTS LslFindNext(int32_t* pResult, _DDE_INFO* fileInfo, char* fileName,
                                     uint32_t maxLength);
LSL_BOOL LASAL32_EXPORTS LslFindNextH(int32_t ocbNum, int32_t* pResult, _DDE_INFO* fileInfo, char* fileName,
                                      uint32_t maxLength);

/// Peer only. Ends the search.
LSL_BOOL LASAL32_EXPORTS LslFindClose(int32_t* pResult);
LSL_BOOL LASAL32_EXPORTS LslFindCloseH(int32_t ocbNum, int32_t* pResult);

/// Peer only. Stores one word of DRIVELIST_* for each of the 26 drives from A on, or 0 if there is nothing to
/// report. ulSize is the list's size in bytes, and ulOption holds DRIVELIST_OPT_*.
LSL_BOOL LASAL32_EXPORTS LslGetDriveListShort(uint32_t* pDriveList, uint32_t ulSize, uint32_t ulOption,
                                              int32_t* pResult);
LSL_BOOL LASAL32_EXPORTS LslGetDriveListShortH(int32_t ocbNum, uint32_t* pDriveList, uint32_t ulSize,
                                               uint32_t ulOption, int32_t* pResult);

/// Peer only. Gets a drive's size and free space as clusters, and the two factors that turn clusters into
/// bytes. Pass 0 for ulOption.
LSL_BOOL LASAL32_EXPORTS LslGetDiskSpace(const char* ccDrive, uint32_t* pBytesPerSector,
                                         uint32_t* pSectorsPerCluster, uint32_t* pTotalClusters,
                                         uint32_t* pFreeClusters, uint32_t ulOption, int32_t* pResult);
LSL_BOOL LASAL32_EXPORTS LslGetDiskSpaceH(int32_t ocbNum, const char* ccDrive, uint32_t* pBytesPerSector,
                                          uint32_t* pSectorsPerCluster, uint32_t* pTotalClusters,
                                          uint32_t* pFreeClusters, uint32_t ulOption, int32_t* pResult);

/// Peer only. Checks a drive's file system and stores the number of faults in *pErrors. With ulOption
/// LSL32_CHKDSK_OPTION_CORRECT it also repairs them. Pass 0 for ulFlags.
LSL_BOOL LASAL32_EXPORTS LslCheckDisk(const char* DriveName, uint32_t ulOption, uint32_t ulFlags,
                                      CB_CHKDSK_FUNCTYPE* CheckDiskProgressInfo, uint32_t* pErrors,
                                      int32_t* pResult);
LSL_BOOL LASAL32_EXPORTS LslCheckDiskH(int32_t ocbNum, const char* DriveName, uint32_t ulOption,
                                       uint32_t ulFlags, CB_CHKDSK_FUNCTYPE* CheckDiskProgressInfo,
                                       uint32_t* pErrors, int32_t* pResult);

/// Peer only. Erases the drive with the given letter, such as 'E'. Pass 0 for ulOption.
LSL_BOOL LASAL32_EXPORTS LslFormatDrive(uint8_t ucDriveLetter, uint32_t ulOption, int32_t* pResult,
                                        CB_FORMAT_FUNCTYPE* FormatInfoCallback);
LSL_BOOL LASAL32_EXPORTS LslFormatDriveH(int32_t ocbNum, uint8_t ucDriveLetter, uint32_t ulOption,
                                         int32_t* pResult, CB_FORMAT_FUNCTYPE* FormatInfoCallback);

// ---- Refresh lists ----
// The controller watches the entries of a refresh list and reports each change. An id iRLB stands for a
// connection of its own, which needs no Online(), with two lists: dwFlag picks LSL_RL_FLAG_DYNAMIC_LIST or
// LSL_RL_FLAG_PERMANENT_LIST.

/// Returns a new id, which is not yet online, or 0.
int32_t LASAL32_EXPORTS LslRefreshListCreate(void);

/// Creates an id, connects it, sets its callback and, unless lpcName is NULL, calls
/// LslRefreshListSymbolTableInit(). If dwTimeoutMS is not 0, the controller must be reachable within that
/// time and its application must be running. Returns the id, or 0.
int32_t LASAL32_EXPORTS LslRefreshListCreateExt(const char* szComm, uint8_t uBaudRate, uint8_t uPcStation,
                                                uint8_t uSpsStation, const char* lpcName,
                                                CB_RLADD_FUNCTYPE* pCallback, void* pCallbackData,
                                                uint32_t dwTimeoutMS);

/// Ends the connection and frees the id. Returns 0 on success.
int32_t LASAL32_EXPORTS LslRefreshListDestroy(int32_t iRLB);

/// Connects to the controller that szComm names, as in Online(). The option ";ApplID=n" tells several
/// connections of one host apart. The other three arguments are unused.
LSL_BOOL LASAL32_EXPORTS LslRefreshListOnline(int32_t iRLB, const char* szComm, uint8_t uBaudRate,
                                              uint8_t uPcStation, uint8_t uSpsStation);

/// Ends the connection and empties both lists. The id and its callback remain.
LSL_BOOL LASAL32_EXPORTS LslRefreshListOffline(int32_t iRLB);

/// Tells whether the connection stands; FALSE for an unknown id.
LSL_BOOL LASAL32_EXPORTS LslRefreshListIsOnline(int32_t iRLB);

/// Sets the function that is told of changes. pCallbackData is handed to it untouched.
LSL_BOOL LASAL32_EXPORTS LslRefreshListSetCallback(int32_t iRLB, CB_RLADD_FUNCTYPE* pCallback,
                                                   void* pCallbackData);

/// Checks that the symbol table object lpcName exists, and nothing more: the controller goes on resolving
/// names. Returns 0 on failure.
uint32_t LASAL32_EXPORTS LslRefreshListSymbolTableInit(int32_t iRLB, const char* lpcName);

/// Returns the version of the controller's loader, coded as in LslGetDllVersion(), or 0.
uint32_t LASAL32_EXPORTS LslRefreshListGetLoaderVersion(int32_t iRLB);

/// Fills *pVarInfo for "Object.Server" or a global variable. For a global the caller then sets dwSize.
LSL_BOOL LASAL32_EXPORTS LslRefreshListGetVarInfo(int32_t iRLB, const char* lpcName, SRLVarInfo* pVarInfo);

/// Fills *pVarInfo from its parts, without a controller. In byInfo, 0x80 is a string server, 0x40 a server,
/// 0x20 a path through a pointer and 0x1F the bit number. byType is an LSL_TYPE_T_*.
LSL_BOOL LASAL32_EXPORTS LslRefreshListMakeSRLVarInfo(SRLVarInfo* pVarInfo, uint32_t dwAddr, uint32_t dwSize,
                                                      uint8_t byInfo, uint8_t byType);

/// Appends an entry, to be checked every dwRefreshTime milliseconds (10 or more). The callback gets dwVarID
/// with each change. The entry is silent until the list is started.
LSL_BOOL LASAL32_EXPORTS LslRefreshListAdd(int32_t iRLB, const SRLVarInfo* pVarInfo, uint32_t dwVarID,
                                           uint32_t dwRefreshTime, uint32_t dwFlag);

/// Starts the reports for all entries of a list.
LSL_BOOL LASAL32_EXPORTS LslRefreshListStart(int32_t iRLB, uint32_t dwFlag);

/// Starts the reports for the first dwCount entries of a list. A count of 0 empties it.
LSL_BOOL LASAL32_EXPORTS LslRefreshListStartCount(int32_t iRLB, uint32_t dwCount, uint32_t dwFlag);

/// Empties a list.
LSL_BOOL LASAL32_EXPORTS LslRefreshListClear(int32_t iRLB, uint32_t dwFlag);

/// Reads a variable, which need not be in a list, into the dwSize bytes at pData. A string ends with a NUL.
LSL_BOOL LASAL32_EXPORTS LslRefreshListGetData(int32_t iRLB, const SRLVarInfo* pVarInfo, uint8_t* pData,
                                               uint32_t dwSize);

/// Like LslRefreshListGetData(). *pSize gets a string's full length without the NUL; the pointer may be NULL.
/// The call succeeds even if the string does not fit, so compare *pSize with dwSize.
LSL_BOOL LASAL32_EXPORTS LslRefreshListGetDataSize(int32_t iRLB, const SRLVarInfo* pVarInfo, uint32_t* pSize,
                                                   uint8_t* pData, uint32_t dwSize);

/// Writes the dwSize bytes at pData to a variable, which need not be in a list.
LSL_BOOL LASAL32_EXPORTS LslRefreshListSetData(int32_t iRLB, const SRLVarInfo* pVarInfo, const uint8_t* pData,
                                               uint32_t dwSize);

// ---- Direct connections ----
// A direct block nDOB exchanges packets, each a command number and data, with the controller's application.
// Unless said otherwise, these functions return 0 or an error code.

/// Peer only. Takes one of 100 direct blocks and returns its number, or -1.
int32_t LASAL32_EXPORTS LslDirectCreateDOB(void);

/// Peer only. Gives a direct block back, and ends its connection.
int32_t LASAL32_EXPORTS LslDirectDestroyDOB(int32_t nDOB);

/// Peer only. Connects to lpTcp ("TCP:host") at nPort; 0 means 1958, which is our own choice. Packets go to
/// pCallback, or queue up for LslDirectReceive() if it is NULL. Returns nDOB, or -1.
int32_t LASAL32_EXPORTS LslDirectOnline(int32_t nDOB, const char* lpTcp, uint32_t nPort,
                                        DO_CALLBACK_FUNCTYPE* pCallback, void* pCookie);

/// Peer only. Ends the connection and keeps the block.
int32_t LASAL32_EXPORTS LslDirectOffline(int32_t nDOB);

/// Peer only. Returns TRUE while the connection stands.
LSL_BOOL LASAL32_EXPORTS LslDirectIsOnline(int32_t nDOB);

/// Peer only. Sends the command nCmd with the nSendLen bytes at pSend.
int32_t LASAL32_EXPORTS LslDirectSend(int32_t nDOB, uint32_t nCmd, const uint8_t* pSend, uint32_t nSendLen);

/// Peer only. Gets the number of packets in the queue.
int32_t LASAL32_EXPORTS LslDirectReceiveCount(int32_t nDOB, uint32_t* pCount);

/// Peer only. Takes the oldest packet from the queue: its command, its length, and its data into the nBufSize
/// bytes at pBuffer. It waits up to the receive timeout, unless dwFlags holds an LSL_DO_RECEIVE_*.
int32_t LASAL32_EXPORTS LslDirectReceive(int32_t nDOB, uint32_t* pnCmd, uint32_t* pnRealSize,
                                         uint8_t* pBuffer, uint32_t nBufSize, uint32_t dwFlags);

/// Peer only. With nType LSL_DO_SET_TYPE_TIMEOUT_RECEIVE, sets the receive timeout to nData milliseconds. It
/// starts as 10 seconds.
int32_t LASAL32_EXPORTS LslDirectSetParam(int32_t nDOB, uint32_t nType, uint32_t nData);

#if defined(__GNUC__) && defined(__ELF__)
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#if !defined(_WIN32) && !defined(LASAL32_NO_GETLASTERROR) && !defined(GetLastError) && !defined(SWIG)
/// Lets error handling that was written for Windows compile elsewhere.
#define GetLastError LslGetLastError
#endif

// Other spellings, found in the vendor's manual. The library exports only the names on the right.
#if !defined(LASAL32_NO_EXTRA_NAMES) && !defined(SWIG)
#define LslGetAddressVar LslGetAdressVar
#define LslGetAddressVarH LslGetAdressVarH
#define SetDataList SendDataList
#define SetDataListH SendDataListH
#define LslReadFromSrv LslReadFromSvr
#define LslReadFromSrvH LslReadFromSvrH
#define LslReadFromSrvStr LslReadFromSvrStr
#define LslReadFromSrvStrH LslReadFromSvrStrH
#define LslWriteToSrv LslWriteToSvr
#define LslWriteToSrvH LslWriteToSvrH
#define LslWriteToSrvEx LslWriteToSvrEx
#define LslWriteToSrvExH LslWriteToSvrExH
#define LslWriteToSrvStr LslWriteToSvrStr
#define LslWriteToSrvStrH LslWriteToSvrStrH
#endif
