// The constants of the Lasal32 API. Programs include Lasal32.h.
#pragma once

// Results of GetBusType().
#define COMMUNICATION_NONE 0
#define COMMUNICATION_V24 1
#define COMMUNICATION_CAN 2
#define COMMUNICATION_TCP 3
#define COMMUNICATION_MODEM 4
#define COMMUNICATION_CANUSB 5
#define COMMUNICATION_CANUSB_FT 6
#define COMMUNICATION_VARAN32 7
#define COMMUNICATION_LAST 8

// uBaudRate of Online() on a CAN bus. BAUD20L is the vendor's spelling of 20 kbit/s.
#define LSL_ONLINE_CAN_BAUD615K 0
#define LSL_ONLINE_CAN_BAUD500K 1
#define LSL_ONLINE_CAN_BAUD250K 2
#define LSL_ONLINE_CAN_BAUD125K 3
#define LSL_ONLINE_CAN_BAUD100K 4
#define LSL_ONLINE_CAN_BAUD50K 5
#define LSL_ONLINE_CAN_BAUD20L 6
#define LSL_ONLINE_CAN_BAUD1M 7

// Results of LslPing().
#define LSL_PING_ERROR_NO 0
#define LSL_PING_ERROR_TIMEOUT (-1)
#define LSL_PING_ERROR_ICMP_CREATE (-2)
#define LSL_PING_ERROR_INIT (-4)
#define LSL_PING_ERROR_HOST_NOT_FOUND (-5)
#define LSL_PING_ERROR_WSA (-6)
#define LSL_PING_ERROR_GETSTATE (-7)
#define LSL_PING_ERROR_SHUTDOWN (-8)
#define LSL_PING_ERROR_RECEIVE_DATA (-9)
#define LSL_PING_ERROR_RECEIVE_STATUS (-10)
#define LSL_PING_ERROR_RECEIVE_SIZE (-11)
#define LSL_PING_ERROR_RECEIVE_PACKETS (-12)

// Module types, for GetChkByType() and LslSetDfltModTypeParams().
#define LSLMODTYPE_LOADER 0x00000001
#define LSLMODTYPE_APPL 0x00010000

// Bits of S_MEM_INFO.attrib: which of start, size and used hold a value.
#define MI_ATTRIB_START 0x1
#define MI_ATTRIB_LENGTH 0x2
#define MI_ATTRIB_USED 0x4

// dwFlags of LslSetDbgLevelEx(). The vendor's values are not public; these are our own.
#define DBGLEVELLOG_LASAL32 0x1
#define DBGLEVELLOG_REFRESHLIST 0x2

// What a CB_FUNCTYPE or CB_FUNCTYPE2 returns.
#define CBRETURN_CONTINUE 0
#define CBRETURN_ABORT 1

// The state given to a CB_FUNCTYPE2, and what val then holds.
#define CBSTATE_INIT 0         // Once, before the data: the size in bytes.
#define CBSTATE_STATE 1        // The bytes done so far.
#define CBSTATE_FINISHED 2     // The bytes done in all.
#define CBSTATE_ERROR 3        // The error code.
#define CBSTATE_CANCELED 4     // Nothing; the callback asked to stop.
#define CBSTATE_STATE_BEGIN 5  // Once, before the data: the number of blocks.

// direction of LslFileTransfer().
#define LSL_FILETRANSFER_DIRECTION_TOPLC 1
#define LSL_FILETRANSFER_DIRECTION_FROMPLC 2

// flags of LslFileTransfer() and LslFileTransferToPlcBuf().
#define LSL_OPENFLAGS_RDONLY 0x1
#define LSL_OPENFLAGS_WRONLY 0x2
#define LSL_OPENFLAGS_CREATE 0x4
// The vendor reserves these two and does not offer them.
#define LSL_OPENFLAGS_CREATE_ALWAYS 0x10
#define LSL_OPENFLAGS_APPEND 0x20
// Leaves flushing to LslFileTransferFlush(). The vendor's value is not public; this is our own.
#define LSL_FILETRANSFER_DONT_USE_AUTO_FLUSH 0x100

// File attributes.
#define LSL32_ATTR_READ_ONLY 0x01
#define LSL32_ATTR_HIDDEN 0x02
#define LSL32_ATTR_SYSTEM 0x04
#define LSL32_ATTR_VOLUME 0x08
#define LSL32_ATTR_DIR 0x10
#define LSL32_ATTR_ARCHIVE 0x20

// ulOption of LslFileDelete() and of LslCheckDisk().
#define LSL32_DELETE_FILE 0
#define LSL32_REMOVE_DIR 1
#define LSL32_CHKDSK_OPTION_CORRECT 0x01

// LSL32_FORMAT_PROGRESS_INFO.Status.
#define LSL32_FORMAT_PROGRESS_READY 0
#define LSL32_FORMAT_PROGRESS_BUSY 1
#define LSL32_FORMAT_PROGRESS_DONE 2
#define LSL32_FORMAT_PROGRESS_ERROR 3

// ulOption of LslGetDriveListShort(): what to report.
#define DRIVELIST_OPT_MOUNTED 0x1
#define DRIVELIST_OPT_MOUNTSTATE 0x2
#define DRIVELIST_OPT_TYPE 0x4
#define DRIVELIST_OPT_DRIVER 0x8

// An entry of the drive list holds the kind of drive, its mount state (MS) and its driver (DRV).
#define DRIVELIST_FLOPPY 0x1
#define DRIVELIST_FDISK 0x2
#define DRIVELIST_MOUNTED 0x4
#define DRIVELIST_GI_MASK 0x7
#define DRIVELIST_DRIVER_MASK 0x70000
#define DRIVELIST_MS_INITIALIZED 0x100
#define DRIVELIST_MS_MOUNTED 0x200
#define DRIVELIST_MS_ACCESSIBLE 0x400
#define DRIVELIST_MS_HASFILESYSTEM 0x800
#define DRIVELIST_MS_MASK 0xF00
#define DRIVELIST_DRV_FLOPPY 0x10000
#define DRIVELIST_DRV_IDE 0x20000
#define DRIVELIST_DRV_USB 0x30000
#define DRIVELIST_DRV_CME221 0x40000
#define DRIVELIST_DRV_SMARTMEDIA 0x50000
#define DRIVELIST_DRV_UDRAM 0x60000

// dwFlag of the refresh-list functions. Bit 0 picks the list; NOANSWER may be added to either.
#define LSL_RL_FLAG_DYNAMIC_LIST 0x0
#define LSL_RL_FLAG_PERMANENT_LIST 0x1
#define LSL_RL_FLAGADD_NOANSWER 0x00010000

// SRLVarInfo.dwType: the kind of entry,
#define LSL_RL_TYPE_SERVER 0
#define LSL_RL_TYPE_STRINGSERVER 1
#define LSL_RL_TYPE_CLIENT 2
#define LSL_RL_TYPE_GLOBAL 3
#define LSL_RL_TYPE_OBJECT 4
#define LSL_RL_TYPE_MASK 0xF
// flags for a command channel, an entry from the symbol table and a path that leads through a pointer,
#define LSL_RL_TYPE_COMMAND 0x10
#define LSL_RL_TYPE_SYMTAB 0x20
#define LSL_RL_TYPE_REPARSE 0x40
// and fields for an LSL_TYPE_T_* and for the bit number of an LSL_TYPE_T_BIT.
#define LSL_RL_TYPE_T_MASK 0x00FF0000
#define LSL_RL_TYPE_BITNO_MASK 0xFF000000

// Features of a controller's refresh lists.
#define LSL_RL_SF_APPLID 0x1
#define LSL_RL_SF_VARSIZE_1_255 0x2

// Data types.
#define LSL_TYPE_T_NONE 0
#define LSL_TYPE_T_BOOL 1
#define LSL_TYPE_T_SINT 2
#define LSL_TYPE_T_INT 3
#define LSL_TYPE_T_DINT 4
#define LSL_TYPE_T_USINT 6
#define LSL_TYPE_T_UINT 7
#define LSL_TYPE_T_UDINT 8
#define LSL_TYPE_T_REAL 10
#define LSL_TYPE_T_LREAL 11
#define LSL_TYPE_T_CHAR 20
#define LSL_TYPE_T_HSINT 21
#define LSL_TYPE_T_HINT 22
#define LSL_TYPE_T_HDINT 23
#define LSL_TYPE_T_BSINT 24
#define LSL_TYPE_T_BINT 25
#define LSL_TYPE_T_BDINT 26
#define LSL_TYPE_T_ENUMERATED 27
#define LSL_TYPE_T_ARRAY 28
#define LSL_TYPE_T_STRUCTURE 29
#define LSL_TYPE_T_POINTER 30
#define LSL_TYPE_T_BIT 32
#define LSL_TYPE_T_CLASS 33
#define LSL_TYPE_T_CHARARRAY 41

// Data types that the vendor reserves.
#define LSL_TYPE_T_LINT 5
#define LSL_TYPE_T_ULINT 9
#define LSL_TYPE_T_TIME 12
#define LSL_TYPE_T_DATE 13
#define LSL_TYPE_T_TOD 14
#define LSL_TYPE_T_DT 15
#define LSL_TYPE_T_BYTE 16
#define LSL_TYPE_T_WORD 17
#define LSL_TYPE_T_DWORD 18
#define LSL_TYPE_T_LWORD 19
#define LSL_TYPE_T_BITFELD 31
#define LSL_TYPE_T_FORWARD 34
#define LSL_TYPE_T_TEMP_INT 35
#define LSL_TYPE_T_TEMP_DINT 36
#define LSL_TYPE_T_TEMP_LINT 37
#define LSL_TYPE_T_TEMP_UINT 38
#define LSL_TYPE_T_TEMP_UDINT 39
#define LSL_TYPE_T_TEMP_ULINT 40

// nType given to a DO_CALLBACK_FUNCTYPE.
#define LSL_DOCALLBACK_TYPE_DATA 0
#define LSL_DOCALLBACK_TYPE_CONNECT_ABORTED 1

// dwFlags of LslDirectReceive().
#define LSL_DO_RECEIVE_NOWAIT 0x1
#define LSL_DO_RECEIVE_NOTIMEOUT 0x2

// nType of LslDirectSetParam().
#define LSL_DO_SET_TYPE_TIMEOUT_RECEIVE 0

// Other spellings, found in the vendor's manual.
#define COMMUNICATION_CAN_USB COMMUNICATION_CANUSB
#define COMMUNICATION_CAN_USB_FT COMMUNICATION_CANUSB_FT
#define LSL32_ATTR_READONLY LSL32_ATTR_READ_ONLY
#define CBRETURN_CONTINUOUS CBRETURN_CONTINUE
#define CBSTATE_FINISH CBSTATE_FINISHED
#define CBSTATE_CANCEL CBSTATE_CANCELED
#define CBSTATE_CANCELLED CBSTATE_CANCELED
#define LSL_RL_Type_SERVER LSL_RL_TYPE_SERVER
#define LSL_RL_Type_STRINGSERVER LSL_RL_TYPE_STRINGSERVER
#define LSL_RL_Type_CLIENT LSL_RL_TYPE_CLIENT
#define LSL_RL_Type_GLOBAL LSL_RL_TYPE_GLOBAL
#define LSL_RL_Type_OBJECT LSL_RL_TYPE_OBJECT
#define LSL_RL_Type_MASK LSL_RL_TYPE_MASK
