// The enumerations, structures and callback types of the Lasal32 API. Programs include Lasal32.h.
#pragma once

#include "lsl_linkage.h"
#include "lsl_stdint.h"

#ifdef __cplusplus
extern "C" {
#endif

/// dOption of OnlineOptions().
typedef enum E_ONLINE_OPTIONS {
    LSL_ONLINE_TCP_CANCEL_CONNECT_FLAG = 0,
} E_ONLINE_OPTIONS;

/// What a name given to LslGetObject() stands for.
typedef enum ChMode {
    _CH_OBJ = 0,       ///< An object.
    _CH_CMD = 1,       ///< A command server, which includes string servers.
    _CH_SVR = 2,       ///< A data server.
    _CH_CLT_CMD = 3,   ///< A command client.
    _CH_CLT_DATA = 4,  ///< A data client.
    _CH_CLT_OBJ = 5,   ///< An object client.
    _CH_OBJ_DIR = 6,   ///< Used by the debugger.
    _CH_CNST = 7,      ///< A client that is not connected.
    _CH_NONE = 8,      ///< Nothing.
    _CH_CLT_EMB = 9,   ///< The channel to an embedded object.
    _CH_SVR_OBJ = 10,
    _CH_CLTSVR = 11,
    _CH_TEMP_VBI_OBJ = 12,
    _CH_TEMP_VBI_EMB = 13,
} ChMode;

/// The state of a method; see LslExecNewInstrEx().
typedef enum IPRSTATES {
    READY = 0,
    ERROR_IP = 1,
    ERROR_IP_BUSY = 2,
    BUSY = 3,
    QUIT = 4,
    STOP_BP = 5,
    SINGLESTEP = 6,
} IPRSTATES;

/// The memory areas of a controller.
typedef enum E_MEM_INFO_TYPE {
    MI_CODE = 0,
    MI_DATA = 1,
    MI_OS_HEAP = 2,
    MI_USER_HEAP = 3,
    MI_SRAM_USER = 4,
    MI_SRAM_RETAIN = 5,
    MI_SRAM_RET_RAM = 6,
    MI_SRAM_SYS = 7,
    MI_SRAM_COMPL = 8,
} E_MEM_INFO_TYPE;

/// One memory area; see LslGetMemInfo().
typedef struct S_MEM_INFO {
    E_MEM_INFO_TYPE type;
    uint32_t start;
    uint32_t size;
    uint32_t used;
    uint32_t attrib;  ///< MI_ATTRIB_*
} S_MEM_INFO;

/// The outcome of LslPing().
typedef struct SLslPingInfo {
    uint32_t dwSize;      ///< The caller sets this to sizeof(SLslPingInfo).
    uint32_t dwNeedTime;  ///< The round trip in milliseconds.
    uint32_t dwTTL;
} SLslPingInfo;

/// The certificate that OnlineSSL() shows its callback. The vendor's layout is unpublished and this one is
/// the SDK's own, so a callback that was compiled for the vendor's must not read it. Later releases may
/// append fields.
typedef struct SSvrCertInfo {
    char szSubject[512];  ///< As in "CN=plc7,O=Plant", in UTF-8; cut off if it is longer.
    char szIssuer[512];   ///< What the certificate claims. Only ;CA_FILE= checks it.
    int64_t nNotBefore;   ///< In seconds since 1970, UTC.
    int64_t nNotAfter;
    uint8_t aFingerprint[32];  ///< The SHA-256 of pDer.
    const uint8_t* pDer;       ///< The whole certificate, valid during the call.
    size_t nDerSize;
} SSvrCertInfo;

#pragma pack(push, 1)

/// A date and time, laid out like the SYSTEMTIME of Windows.
typedef struct LSL_SYSTEMTIME {
    uint16_t wYear;
    uint16_t wMonth;
    uint16_t wDayOfWeek;
    uint16_t wDay;
    uint16_t wHour;
    uint16_t wMinute;
    uint16_t wSecond;
    uint16_t wMilliseconds;
} LSL_SYSTEMTIME;

/// A variable as the refresh-list functions address it.
typedef struct SRLVarInfo {
    uint32_t dwAddr;
    uint32_t dwType;  ///< LSL_RL_TYPE_*
    uint32_t dwSize;  ///< In bytes; 0 stands for four. The caller sets it for a global variable.
} SRLVarInfo;

/// Identifies a symbol table.
typedef struct SRLSymTabInfo {
    uint32_t dwSize;
    uint32_t dwVersion;
    uint32_t dwCRC;
} SRLSymTabInfo;

typedef struct ExPrjStatus {
    char MsgCounter;  ///< The number of messages waiting.
    char Dummy1;
    char Dummy2;
    char Dummy3;
} ExPrjStatus;

/// The loaded project; see LslGetProjectInfo().
typedef struct PrjHeader {
    uint32_t Prjchk;      ///< The checksum.
    uint32_t ModEnabled;  ///< The number of active modules.
    ExPrjStatus Status;
    char PrjName[64];
} PrjHeader;

/// The progress of LslFormatDrive().
typedef struct LSL32_FORMAT_PROGRESS_INFO {
    char DeviceName[32];
    uint32_t Total;      ///< In sectors.
    uint32_t Completed;  ///< In sectors.
    uint32_t Status;     ///< LSL32_FORMAT_PROGRESS_*
} LSL32_FORMAT_PROGRESS_INFO;

/// A FAT time stamp.
typedef struct _DDE_DATIM {
    uint32_t Second2 : 5;  ///< Half the seconds.
    uint32_t Minute : 6;
    uint32_t Hour : 5;
    uint32_t Day : 5;
    uint32_t Month : 4;
    uint32_t Year1980 : 7;  ///< The year minus 1980.
} _DDE_DATIM;

/// What FileInfo() delivers. The two parts of the name need not end with a NUL.
typedef struct LSL_FILE_INFO {
    char FileName[8];
    char Extension[3];
    uint8_t cAttributes;    ///< LSL32_ATTR_*
    _DDE_DATIM dtDateTime;  ///< The last change.
    uint32_t lFileSize;
} LSL_FILE_INFO;

/// A FAT directory entry; see LslFindFirst(). The two parts of the name need not end with a NUL.
typedef struct _DDE_INFO {
    char FileName[8];
    char Extension[3];
    uint8_t Attributes;  ///< LSL32_ATTR_*
    uint8_t NTReserved;
    uint8_t CreateTimeTenthSecond;
    _DDE_DATIM CreateDateTime;
    uint16_t LastAccessDate;
    uint16_t FirstClusterHi;
    _DDE_DATIM DateTime;  ///< The last change.
    uint16_t FirstCluster;
    uint32_t FileSize;
} _DDE_INFO;

#pragma pack(pop)

// The callback types are function types, so a parameter is a pointer to one.

/// Called before each block of a transfer with the number of blocks left. Returns a CBRETURN_*.
typedef uint32_t LASAL32_CALLBACK CB_FUNCTYPE(uint32_t val);

/// Reports a transfer's progress; state is a CBSTATE_* and says what val holds. Returns a CBRETURN_*.
typedef uint32_t LASAL32_CALLBACK CB_FUNCTYPE2(void* pUser, uint32_t val, uint32_t state);

/// Reports the progress of LslFormatDrive(). After a negative result it is not called again.
typedef int32_t LASAL32_CALLBACK CB_FORMAT_FUNCTYPE(LSL32_FORMAT_PROGRESS_INFO* info);

/// Gets the messages of LslCheckDisk(). After a negative result it is not called again.
typedef int32_t LASAL32_CALLBACK CB_CHKDSK_FUNCTYPE(char* text, uint32_t length);

/// Called on a thread of the library when an entry of a started refresh list changes. nData is the new
/// value; for a string or more than four bytes it is a checksum, and LslRefreshListGetData() gets the data.
typedef void LASAL32_CALLBACK CB_RLADD_FUNCTYPE(void* pCallbackData, uint32_t dwAddr, uint32_t dwVarID,
                                                int32_t nData);

/// Gets an SSvrCertInfo and its size, and returns TRUE if the program trusts that certificate.
typedef LSL_BOOL LASAL32_CALLBACK SSL_VerifyServerCert_FUNCTYPE(void* pCertInfo, uint32_t nSize);

/// Reports the progress of loading a symbol table.
typedef LSL_BOOL LASAL32_CALLBACK CB_RL_FUNCTYPE(void* pData, uint32_t nCurrent, uint32_t nMax);

/// Gets the packets of a direct connection, and its end; nType is an LSL_DOCALLBACK_TYPE_*.
/// pData is valid only during the call.
typedef void LASAL32_CALLBACK DO_CALLBACK_FUNCTYPE(void* pCookie, uint32_t nType, uint32_t nCmd,
                                                   const uint8_t* pData, uint32_t nLen);

#ifdef __cplusplus
}
#endif
