<abi-corpus version='2.1' architecture='elf-amd-x86_64'>
  <elf-variable-symbols>
    <elf-symbol name='abi_CB_CHKDSK_FUNCTYPE' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_CB_FORMAT_FUNCTYPE' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_CB_FUNCTYPE' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_CB_FUNCTYPE2' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_CB_RLADD_FUNCTYPE' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_CB_RL_FUNCTYPE' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_ChMode' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_DO_CALLBACK_FUNCTYPE' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_E_MEM_INFO_TYPE' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_E_ONLINE_OPTIONS' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_ExPrjStatus' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_ExecIpr' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_ExecIprH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_FileInfo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_FileInfoH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_FileLoad' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_FileLoadH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_FileSave' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_FileSaveEx' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_FileSaveExH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_FileSaveH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_FileSetAttributes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_FileSetAttributesH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_FileUpdateInfo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_FileUpdateInfoH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetBusType' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetBusTypeH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetChk' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetChkByType' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetChkByTypeH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetChkH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetCpuStatus' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetCpuStatus2' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetCpuStatus2H' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetCpuStatusH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetData' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetDataH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetDataList' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetDataListH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_GetPowerFailInfo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_IPRSTATES' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_IsOnline' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_IsOnlineH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LSL32_FORMAT_PROGRESS_INFO' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LSL_BOOL' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LSL_CPU_STATE' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LSL_FILE_INFO' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LSL_HANDLE' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LSL_IPR_OPCODE' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LSL_IPR_PREFIX' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LSL_SYSTEMTIME' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LinkModules' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LinkModulesH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LoadModul' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LoadModulH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LoadPrj' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LoadPrjH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslCheckDisk' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslCheckDiskH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslDirectCreateDOB' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslDirectDestroyDOB' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslDirectIsOnline' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslDirectOffline' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslDirectOnline' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslDirectReceive' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslDirectReceiveCount' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslDirectSend' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslDirectSetParam' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslDownloadOS' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslDownloadOSH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslExecKill' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslExecKillH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslExecNewInstr' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslExecNewInstrEx' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslExecNewInstrExH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslExecNewInstrH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFileDelete' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFileDeleteH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFileTransfer' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFileTransferFlush' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFileTransferFlushH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFileTransferFromPlcBuf' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFileTransferFromPlcBufH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFileTransferH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFileTransferMakeDir' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFileTransferMakeDirH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFileTransferToPlcBuf' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFileTransferToPlcBufH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFindClose' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFindCloseH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFindFirst' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFindFirstH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFindNext' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFindNextH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFormatDrive' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslFormatDriveH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetAdressVar' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetAdressVarH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetDataEx' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetDataExH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetDataListEx' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetDataListExH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetDataListSpecial' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetDataListSpecialH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetDiskSpace' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetDiskSpaceH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetDllInfo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetDllVersion' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetDriveListShort' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetDriveListShortH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetError' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetLastError' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetMemInfo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetMemInfoH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetObjCls' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetObjClsH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetObject' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetObjectEx' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetObjectExH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetObjectH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetObjectID' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetObjectIDH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetPLCInfo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetPLCInfoH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetProjectInfo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetProjectInfoEx' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetProjectInfoExH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslGetProjectInfoH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslLibraryExit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslLibraryInit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslLoadProjectSingleObjFile' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslLoadProjectSingleObjFileH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslPing' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslReadDateTime' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslReadDateTimeH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslReadFromClt' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslReadFromCltH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslReadFromSvr' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslReadFromSvrH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslReadFromSvrStr' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslReadFromSvrStrH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListAdd' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListClear' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListCreate' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListCreateExt' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListDestroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListGetData' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListGetDataSize' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListGetLoaderVersion' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListGetVarInfo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListIsOnline' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListMakeSRLVarInfo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListOffline' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListOnline' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListSetCallback' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListSetData' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListStart' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListStartCount' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRefreshListSymbolTableInit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRenameFileDir' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslRenameFileDirH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslSave' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslSaveH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslSetDataEx' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslSetDataExH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslSetDateTime' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslSetDateTimeH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslSetDbgLevelEx' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslSetDfltModTypeParams' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslSetDfltModTypeParamsH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslSetEnvParam' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslSyssernumCommand' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslSyssernumCommandH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslWriteToClt' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslWriteToCltH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslWriteToSvr' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslWriteToSvrEx' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslWriteToSvrExH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslWriteToSvrH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslWriteToSvrStr' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_LslWriteToSvrStrH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_ModemCall' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_ModemClose' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_ModemGetName' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_ModemGetNumber' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_ModemOpen' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_OcbClose' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_OcbOpen' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_Offline' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_OfflineH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_Online' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_OnlineH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_OnlineOptions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_OnlineOptionsH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_OnlinePwd' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_OnlinePwdH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_OnlineSSL' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_OnlineSSLH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_PrjHeader' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_SLslPingInfo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_SRLSymTabInfo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_SRLVarInfo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_SSL_VerifyServerCert_FUNCTYPE' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_SSvrCertInfo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_S_MEM_INFO' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_SendDataList' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_SendDataListH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_ServiceProvider' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_ServiceProviderH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_ServiceProviderResponse' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_ServiceProviderResponseH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_SetCommand' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_SetCommandH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_SetData' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_SetDataH' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_SetMultiThreadSupport' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi__DDE_DATIM' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi__DDE_INFO' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_constants' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_call' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_can_frame' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_cancel_fn' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_change' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_change_fn' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_check_write' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_close' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_command' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_connect' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_cpu_state_name' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_decode_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_describe' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_download' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_driver' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_driver_error' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_driver_request' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_file' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_file_fn' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_file_info' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_get_capabilities' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_get_clock' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_get_info' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_get_skipped' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_info' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_last_error' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_last_remote_code' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_link_fn' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_list_files' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_log' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_log_fn' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_make_folder' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_member' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_name' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_on_link' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_on_log' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_add_client' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_add_global' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_add_object' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_add_server' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_address' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_call' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_command_fn' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_describe' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_direct_fn' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_get' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_get_bytes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_get_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_inject' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_last_error' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_load_demo' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_load_module' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_load_project' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_on_command' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_on_cycle' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_on_direct' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_on_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_on_log' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_on_read' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_on_write' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_port' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_query' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_read_fn' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_reset' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_run' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_send_direct' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_set' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_set_bytes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_set_flags' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_set_option' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_set_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_start' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_version' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_work_fn' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_peer_write_fn' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_ping' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_plc' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_progress_fn' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_project' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_project_close' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_project_image' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_project_open' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_project_server' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_project_size' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_project_unit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_read' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_read_file' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_read_file_part' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_read_many' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_read_memory' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_release_fn' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_remove' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_rename' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_reset' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_result' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_results_clear' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_run' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_server' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_set_cancel_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_set_clock' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_status' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_status_name' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_subscribe' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_subscription' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_time' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_type' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_type_get' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_type_info' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_type_member' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_unit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_unsubscribe' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_upload' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_value' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_value_clear' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_value_member' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_value_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_variable' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_version' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_write' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_write_file' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_write_many' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_lasal_write_memory' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_plcptr_t' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-variable-symbols>
  <abi-instr address-size='64' path='probe.c' language='LANG_C11'>
    <type-decl name='bool' size-in-bits='8' id='c894953d'/>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='1536' id='7577a471'>
      <subrange length='192' type-id='f0981eeb' id='3fea28a9'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='256' id='16dc656a'>
      <subrange length='32' type-id='f0981eeb' id='ae5bde82'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='24' id='4df9d64a'>
      <subrange length='3' type-id='f0981eeb' id='56f209d2'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='4096' id='9b924fd5'>
      <subrange length='512' type-id='f0981eeb' id='c11630dd'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='512' id='59daf3ef'>
      <subrange length='64' type-id='f0981eeb' id='b10be967'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='64' id='8e100159'>
      <subrange length='8' type-id='f0981eeb' id='56e0c0b1'/>
    </array-type-def>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <enum-decl name='ChMode' id='f8f92fcc'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='_CH_OBJ' value='0'/>
      <enumerator name='_CH_CMD' value='1'/>
      <enumerator name='_CH_SVR' value='2'/>
      <enumerator name='_CH_CLT_CMD' value='3'/>
      <enumerator name='_CH_CLT_DATA' value='4'/>
      <enumerator name='_CH_CLT_OBJ' value='5'/>
      <enumerator name='_CH_OBJ_DIR' value='6'/>
      <enumerator name='_CH_CNST' value='7'/>
      <enumerator name='_CH_NONE' value='8'/>
      <enumerator name='_CH_CLT_EMB' value='9'/>
      <enumerator name='_CH_SVR_OBJ' value='10'/>
      <enumerator name='_CH_CLTSVR' value='11'/>
      <enumerator name='_CH_TEMP_VBI_OBJ' value='12'/>
      <enumerator name='_CH_TEMP_VBI_EMB' value='13'/>
    </enum-decl>
    <enum-decl name='E_MEM_INFO_TYPE' id='9631323f'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='MI_CODE' value='0'/>
      <enumerator name='MI_DATA' value='1'/>
      <enumerator name='MI_OS_HEAP' value='2'/>
      <enumerator name='MI_USER_HEAP' value='3'/>
      <enumerator name='MI_SRAM_USER' value='4'/>
      <enumerator name='MI_SRAM_RETAIN' value='5'/>
      <enumerator name='MI_SRAM_RET_RAM' value='6'/>
      <enumerator name='MI_SRAM_SYS' value='7'/>
      <enumerator name='MI_SRAM_COMPL' value='8'/>
    </enum-decl>
    <enum-decl name='E_ONLINE_OPTIONS' id='18bd9b3a'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='LSL_ONLINE_TCP_CANCEL_CONNECT_FLAG' value='0'/>
    </enum-decl>
    <enum-decl name='IPRSTATES' id='2483da5b'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='READY' value='0'/>
      <enumerator name='ERROR_IP' value='1'/>
      <enumerator name='ERROR_IP_BUSY' value='2'/>
      <enumerator name='BUSY' value='3'/>
      <enumerator name='QUIT' value='4'/>
      <enumerator name='STOP_BP' value='5'/>
      <enumerator name='SINGLESTEP' value='6'/>
    </enum-decl>
    <enum-decl name='LSL_CPU_STATE' id='9b9383bc'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='CS_RUN_RAM' value='0'/>
      <enumerator name='CS_RUN_ROM' value='1'/>
      <enumerator name='CS_RUNTIME' value='2'/>
      <enumerator name='CS_POINTER' value='3'/>
      <enumerator name='CS_CHKSUM' value='4'/>
      <enumerator name='CS_WATCHDOG' value='5'/>
      <enumerator name='CS_ERROR' value='6'/>
      <enumerator name='CS_PROM_DEFECT' value='7'/>
      <enumerator name='CS_RESET' value='8'/>
      <enumerator name='CS_WD_DEFECT' value='9'/>
      <enumerator name='CS_STOP' value='10'/>
      <enumerator name='CS_BUSY_PROG' value='11'/>
      <enumerator name='CS_PGM_TOO_LONG' value='12'/>
      <enumerator name='CS_PROG_END' value='13'/>
      <enumerator name='CS_PROG_MEMO' value='14'/>
      <enumerator name='CS_STOP_BRKPT' value='15'/>
      <enumerator name='CS_CPU_STOP' value='16'/>
      <enumerator name='CS_INTERROR' value='17'/>
      <enumerator name='CS_SINGLESTEP' value='18'/>
      <enumerator name='CS_READY' value='19'/>
      <enumerator name='CS_LOAD' value='20'/>
      <enumerator name='CS_WRONG_MODULE' value='21'/>
      <enumerator name='CS_MEMORY_FULL' value='22'/>
      <enumerator name='CS_NOT_LINKED' value='23'/>
      <enumerator name='CS_DIV_BY' value='24'/>
      <enumerator name='CS_DIAS_ERROR' value='25'/>
      <enumerator name='CS_WAIT' value='26'/>
      <enumerator name='CS_OP_PROG' value='27'/>
      <enumerator name='CS_OP_INSTALLED' value='28'/>
      <enumerator name='CS_OP_TOO_LONG' value='29'/>
      <enumerator name='CS_NO_OPSYS' value='30'/>
      <enumerator name='CS_SEARCH_OPSYS' value='31'/>
      <enumerator name='CS_NO_DEVICE' value='32'/>
      <enumerator name='CS_UNUSED_CODE' value='33'/>
      <enumerator name='CS_MEMORY_ERROR' value='34'/>
      <enumerator name='CS_MAX_IO' value='35'/>
      <enumerator name='CS_LOADERROR' value='36'/>
      <enumerator name='CS_OSERROR' value='37'/>
      <enumerator name='CS_APPMEMERROR' value='38'/>
      <enumerator name='CS_OFFLINE' value='39'/>
      <enumerator name='CS_APPL_LOAD' value='40'/>
      <enumerator name='CS_APPL_SAVE' value='41'/>
      <enumerator name='CS_NC42' value='42'/>
      <enumerator name='CS_NC43' value='43'/>
      <enumerator name='CS_VARAN_MANAGER_ERROR' value='44'/>
      <enumerator name='CS_VARAN_ERROR' value='45'/>
      <enumerator name='CS_APPL_LOAD_LOADER' value='46'/>
      <enumerator name='CS_APPL_SAVE_ERROR' value='47'/>
      <enumerator name='CS_NC48' value='48'/>
      <enumerator name='CS_NC49' value='49'/>
      <enumerator name='CS_ACCESS' value='50'/>
      <enumerator name='CS_BND_EXCEED' value='51'/>
      <enumerator name='CS_PRIV_INSTR' value='52'/>
      <enumerator name='CS_FLOAT' value='53'/>
      <enumerator name='CS_DIAS_RISCERROR' value='60'/>
      <enumerator name='CS_OS_ERROR' value='64'/>
      <enumerator name='CS_FILE_ERROR' value='65'/>
      <enumerator name='CS_DEBUG_ASSERT_FAILED' value='66'/>
      <enumerator name='CS_RT_RUNTIME' value='67'/>
      <enumerator name='CS_BG_RUNTIME' value='68'/>
      <enumerator name='CS_LOADER_INIT' value='100'/>
      <enumerator name='CS_LOADER_RUNRAM' value='101'/>
      <enumerator name='CS_LOADER_RUNROM' value='102'/>
      <enumerator name='CS_LOADER_RUNTIME' value='103'/>
      <enumerator name='CS_LOADER_READY' value='104'/>
      <enumerator name='CS_LOADER_OK' value='105'/>
      <enumerator name='CS_LOADER_UNKNOWN_CID' value='106'/>
      <enumerator name='CS_LOADER_UNKNOWN_CONSTR' value='107'/>
      <enumerator name='CS_LOADER_UNKNOWN_OBJECT' value='108'/>
      <enumerator name='CS_LOADER_UNKNOWN_CHNL' value='109'/>
      <enumerator name='CS_LOADER_WRONG_CONNECT' value='110'/>
      <enumerator name='CS_LOADER_WRONG_ATTR' value='111'/>
      <enumerator name='CS_LOADER_SYNTAX_ERROR' value='112'/>
      <enumerator name='CS_LOADER_NO_FILE_OPEN' value='113'/>
      <enumerator name='CS_LOADER_OUTOF_NEAR' value='114'/>
      <enumerator name='CS_LOADER_OUTOF_FAR' value='115'/>
      <enumerator name='CS_LOADER_INCOMPATIBLE' value='116'/>
      <enumerator name='CS_LOADER_COMPATIBLE' value='117'/>
      <enumerator name='CP_LC2_STARTUP' value='208'/>
      <enumerator name='CP_LC2_INIT_FOR_CHANGED' value='209'/>
      <enumerator name='CS_LINKING' value='224'/>
      <enumerator name='CS_LINKERROR' value='225'/>
      <enumerator name='CS_LINKDONE' value='226'/>
      <enumerator name='CS_OP_BURN' value='230'/>
      <enumerator name='CS_OP_BURN_FAIL' value='231'/>
      <enumerator name='CS_OP_INSTALL' value='232'/>
      <enumerator name='CS_USVWAIT' value='240'/>
      <enumerator name='CS_REBOOT' value='241'/>
      <enumerator name='CS_LSLSAVE' value='242'/>
      <enumerator name='CS_LSLLOAD' value='243'/>
      <enumerator name='CS_CONTINUE' value='252'/>
      <enumerator name='CS_PRE_RUN' value='253'/>
      <enumerator name='CS_PRE_RESET' value='254'/>
      <enumerator name='CS_CONNECTIONBREAK' value='255'/>
    </enum-decl>
    <enum-decl name='LSL_IPR_OPCODE' id='87987e28'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='I_GET_OBJ' value='0'/>
      <enumerator name='I_GET_OBJ_CLS' value='1'/>
      <enumerator name='I_READ_CLASS' value='2'/>
      <enumerator name='I_WRITE' value='3'/>
      <enumerator name='I_WRITE_TO_CLNT' value='4'/>
      <enumerator name='I_READ_OBJECT' value='5'/>
      <enumerator name='I_READ_CHANNEL' value='6'/>
      <enumerator name='I_READ_METHOD' value='7'/>
      <enumerator name='I_READ' value='8'/>
      <enumerator name='I_STARTPROG' value='9'/>
      <enumerator name='I_RUNPROG' value='10'/>
      <enumerator name='I_CMD' value='11'/>
      <enumerator name='I_DELAY' value='12'/>
      <enumerator name='I_NOP' value='13'/>
      <enumerator name='I_LBL' value='14'/>
      <enumerator name='I_GOTO' value='15'/>
      <enumerator name='I_ENDPROG' value='16'/>
      <enumerator name='I_CALL' value='17'/>
      <enumerator name='I_RET' value='18'/>
      <enumerator name='I_FUNCTION' value='19'/>
      <enumerator name='I_ENDFUNCTION' value='20'/>
      <enumerator name='I_INC' value='21'/>
      <enumerator name='I_DEC' value='22'/>
      <enumerator name='I_START_LOAD_PR' value='23'/>
      <enumerator name='I_LOAD_PROG' value='24'/>
      <enumerator name='I_COMMENT' value='25'/>
      <enumerator name='I_JMPIF' value='26'/>
      <enumerator name='I_WAITFOR' value='27'/>
      <enumerator name='I_SETFORTIME' value='28'/>
      <enumerator name='I_GETPROG' value='29'/>
      <enumerator name='I_GETPROGSTATE' value='30'/>
      <enumerator name='I_CHECK_FOR_LOAD' value='31'/>
      <enumerator name='I_GET_DESC_CRC' value='32'/>
      <enumerator name='I_READ_CONNECT' value='33'/>
      <enumerator name='I_GET_CLS' value='34'/>
      <enumerator name='I_GET_OBJ_NAME' value='35'/>
      <enumerator name='I_READ_CLT' value='36'/>
      <enumerator name='I_STOPPROG' value='37'/>
      <enumerator name='I_GET_PROGNR' value='38'/>
      <enumerator name='I_GET_ACT_OFFSET' value='39'/>
      <enumerator name='I_GET_TRIGGER_COUNT' value='40'/>
      <enumerator name='I_GET_VERSION' value='41'/>
      <enumerator name='I_NEW_OBJ' value='42'/>
      <enumerator name='I_CONNECT' value='43'/>
      <enumerator name='I_SET_CYCLE' value='44'/>
      <enumerator name='I_DEL_OBJ' value='45'/>
      <enumerator name='I_STOP_IPR_CHEK_FOR_LOAD' value='46'/>
      <enumerator name='I_REGISTER' value='47'/>
      <enumerator name='I_RELEASE' value='48'/>
      <enumerator name='I_TRY_SOFTLOAD_IPR' value='49'/>
      <enumerator name='I_END_SOFTLOAD_IPR' value='50'/>
      <enumerator name='I_GET_CFL_CYCLE' value='51'/>
      <enumerator name='I_GET_CALLED_IPR' value='52'/>
      <enumerator name='I_GET_CALLED_FROM' value='53'/>
      <enumerator name='I_INIT' value='54'/>
      <enumerator name='I_GET_CLS_BY_NAME' value='55'/>
      <enumerator name='I_GET_NXT_DERIVED' value='56'/>
      <enumerator name='I_LOCK' value='57'/>
      <enumerator name='I_UNLOCK' value='58'/>
      <enumerator name='I_LSLCMD' value='59'/>
      <enumerator name='I_CMD_DEBUGIP' value='60'/>
      <enumerator name='I_CREATE_PROG' value='61'/>
      <enumerator name='I_LOAD_PROG2' value='62'/>
      <enumerator name='I_START_IPR' value='63'/>
      <enumerator name='I_GET_GLOBAL_ADDR' value='64'/>
      <enumerator name='I_GET_DATA' value='65'/>
      <enumerator name='I_GETPROGSTATE_ALL' value='66'/>
      <enumerator name='I_SET_DATA' value='67'/>
      <enumerator name='I_GET_STACKINFO' value='68'/>
      <enumerator name='I_GET_OBJ_LIST' value='69'/>
      <enumerator name='I_VISU_RDY' value='70'/>
      <enumerator name='I_RD_SVRLIST' value='71'/>
      <enumerator name='I_WR_SVRLIST' value='72'/>
      <enumerator name='I_ILLEGAL' value='73'/>
    </enum-decl>
    <enum-decl name='LSL_IPR_PREFIX' id='a81f42ba'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='P_IMMED' value='0'/>
      <enumerator name='P_VARIA' value='1'/>
      <enumerator name='P_SYS' value='2'/>
      <enumerator name='P_POPEN' value='3'/>
      <enumerator name='P_PCLOSE' value='4'/>
      <enumerator name='P_ADD' value='5'/>
      <enumerator name='P_SUB' value='6'/>
      <enumerator name='P_COMMA' value='7'/>
      <enumerator name='P_EOL' value='8'/>
      <enumerator name='P_EQ' value='9'/>
      <enumerator name='P_NEQ' value='10'/>
      <enumerator name='P_GT' value='11'/>
      <enumerator name='P_GEQ' value='12'/>
      <enumerator name='P_LT' value='13'/>
      <enumerator name='P_LEQ' value='14'/>
      <enumerator name='P_NOT' value='15'/>
      <enumerator name='P_AND' value='16'/>
      <enumerator name='P_OR' value='17'/>
      <enumerator name='P_XOR' value='18'/>
      <enumerator name='P_USER_STREAM' value='19'/>
      <enumerator name='P_MUL' value='20'/>
      <enumerator name='P_DIV' value='21'/>
      <enumerator name='P_ILLEGAL' value='22'/>
    </enum-decl>
    <enum-decl name='constants' id='71b97ec5'>
      <underlying-type type-id='94b8df49'/>
      <enumerator name='is_ACCESS_DENIED' value='2147483664'/>
      <enumerator name='is_BUSY' value='3'/>
      <enumerator name='is_CBRETURN_ABORT' value='1'/>
      <enumerator name='is_CBRETURN_CONTINUE' value='0'/>
      <enumerator name='is_CBSTATE_CANCELED' value='4'/>
      <enumerator name='is_CBSTATE_ERROR' value='3'/>
      <enumerator name='is_CBSTATE_FINISHED' value='2'/>
      <enumerator name='is_CBSTATE_INIT' value='0'/>
      <enumerator name='is_CBSTATE_STATE' value='1'/>
      <enumerator name='is_CBSTATE_STATE_BEGIN' value='5'/>
      <enumerator name='is_COMMUNICATION_CAN' value='2'/>
      <enumerator name='is_COMMUNICATION_CANUSB' value='5'/>
      <enumerator name='is_COMMUNICATION_CANUSB_FT' value='6'/>
      <enumerator name='is_COMMUNICATION_LAST' value='8'/>
      <enumerator name='is_COMMUNICATION_MODEM' value='4'/>
      <enumerator name='is_COMMUNICATION_NONE' value='0'/>
      <enumerator name='is_COMMUNICATION_TCP' value='3'/>
      <enumerator name='is_COMMUNICATION_V24' value='1'/>
      <enumerator name='is_COMMUNICATION_VARAN32' value='7'/>
      <enumerator name='is_CP_LC2_INIT_FOR_CHANGED' value='209'/>
      <enumerator name='is_CP_LC2_STARTUP' value='208'/>
      <enumerator name='is_CS_ACCESS' value='50'/>
      <enumerator name='is_CS_APPL_LOAD' value='40'/>
      <enumerator name='is_CS_APPL_LOAD_LOADER' value='46'/>
      <enumerator name='is_CS_APPL_SAVE' value='41'/>
      <enumerator name='is_CS_APPL_SAVE_ERROR' value='47'/>
      <enumerator name='is_CS_APPMEMERROR' value='38'/>
      <enumerator name='is_CS_BG_RUNTIME' value='68'/>
      <enumerator name='is_CS_BND_EXCEED' value='51'/>
      <enumerator name='is_CS_BUSY_PROG' value='11'/>
      <enumerator name='is_CS_CHKSUM' value='4'/>
      <enumerator name='is_CS_CONNECTIONBREAK' value='255'/>
      <enumerator name='is_CS_CONTINUE' value='252'/>
      <enumerator name='is_CS_CPU_STOP' value='16'/>
      <enumerator name='is_CS_DEBUG_ASSERT_FAILED' value='66'/>
      <enumerator name='is_CS_DIAS_ERROR' value='25'/>
      <enumerator name='is_CS_DIAS_RISCERROR' value='60'/>
      <enumerator name='is_CS_DIV_BY' value='24'/>
      <enumerator name='is_CS_ERROR' value='6'/>
      <enumerator name='is_CS_FILE_ERROR' value='65'/>
      <enumerator name='is_CS_FLOAT' value='53'/>
      <enumerator name='is_CS_INTERROR' value='17'/>
      <enumerator name='is_CS_LINKDONE' value='226'/>
      <enumerator name='is_CS_LINKERROR' value='225'/>
      <enumerator name='is_CS_LINKING' value='224'/>
      <enumerator name='is_CS_LOAD' value='20'/>
      <enumerator name='is_CS_LOADERROR' value='36'/>
      <enumerator name='is_CS_LOADER_COMPATIBLE' value='117'/>
      <enumerator name='is_CS_LOADER_INCOMPATIBLE' value='116'/>
      <enumerator name='is_CS_LOADER_INIT' value='100'/>
      <enumerator name='is_CS_LOADER_NO_FILE_OPEN' value='113'/>
      <enumerator name='is_CS_LOADER_OK' value='105'/>
      <enumerator name='is_CS_LOADER_OUTOF_FAR' value='115'/>
      <enumerator name='is_CS_LOADER_OUTOF_NEAR' value='114'/>
      <enumerator name='is_CS_LOADER_READY' value='104'/>
      <enumerator name='is_CS_LOADER_RUNRAM' value='101'/>
      <enumerator name='is_CS_LOADER_RUNROM' value='102'/>
      <enumerator name='is_CS_LOADER_RUNTIME' value='103'/>
      <enumerator name='is_CS_LOADER_SYNTAX_ERROR' value='112'/>
      <enumerator name='is_CS_LOADER_UNKNOWN_CHNL' value='109'/>
      <enumerator name='is_CS_LOADER_UNKNOWN_CID' value='106'/>
      <enumerator name='is_CS_LOADER_UNKNOWN_CONSTR' value='107'/>
      <enumerator name='is_CS_LOADER_UNKNOWN_OBJECT' value='108'/>
      <enumerator name='is_CS_LOADER_WRONG_ATTR' value='111'/>
      <enumerator name='is_CS_LOADER_WRONG_CONNECT' value='110'/>
      <enumerator name='is_CS_LSLLOAD' value='243'/>
      <enumerator name='is_CS_LSLSAVE' value='242'/>
      <enumerator name='is_CS_MAX_IO' value='35'/>
      <enumerator name='is_CS_MEMORY_ERROR' value='34'/>
      <enumerator name='is_CS_MEMORY_FULL' value='22'/>
      <enumerator name='is_CS_NC42' value='42'/>
      <enumerator name='is_CS_NC43' value='43'/>
      <enumerator name='is_CS_NC48' value='48'/>
      <enumerator name='is_CS_NC49' value='49'/>
      <enumerator name='is_CS_NOT_LINKED' value='23'/>
      <enumerator name='is_CS_NO_DEVICE' value='32'/>
      <enumerator name='is_CS_NO_OPSYS' value='30'/>
      <enumerator name='is_CS_OFFLINE' value='39'/>
      <enumerator name='is_CS_OP_BURN' value='230'/>
      <enumerator name='is_CS_OP_BURN_FAIL' value='231'/>
      <enumerator name='is_CS_OP_INSTALL' value='232'/>
      <enumerator name='is_CS_OP_INSTALLED' value='28'/>
      <enumerator name='is_CS_OP_PROG' value='27'/>
      <enumerator name='is_CS_OP_TOO_LONG' value='29'/>
      <enumerator name='is_CS_OSERROR' value='37'/>
      <enumerator name='is_CS_OS_ERROR' value='64'/>
      <enumerator name='is_CS_PGM_TOO_LONG' value='12'/>
      <enumerator name='is_CS_POINTER' value='3'/>
      <enumerator name='is_CS_PRE_RESET' value='254'/>
      <enumerator name='is_CS_PRE_RUN' value='253'/>
      <enumerator name='is_CS_PRIV_INSTR' value='52'/>
      <enumerator name='is_CS_PROG_END' value='13'/>
      <enumerator name='is_CS_PROG_MEMO' value='14'/>
      <enumerator name='is_CS_PROM_DEFECT' value='7'/>
      <enumerator name='is_CS_READY' value='19'/>
      <enumerator name='is_CS_REBOOT' value='241'/>
      <enumerator name='is_CS_RESET' value='8'/>
      <enumerator name='is_CS_RT_RUNTIME' value='67'/>
      <enumerator name='is_CS_RUNTIME' value='2'/>
      <enumerator name='is_CS_RUN_RAM' value='0'/>
      <enumerator name='is_CS_RUN_ROM' value='1'/>
      <enumerator name='is_CS_SEARCH_OPSYS' value='31'/>
      <enumerator name='is_CS_SINGLESTEP' value='18'/>
      <enumerator name='is_CS_STOP' value='10'/>
      <enumerator name='is_CS_STOP_BRKPT' value='15'/>
      <enumerator name='is_CS_UNUSED_CODE' value='33'/>
      <enumerator name='is_CS_USVWAIT' value='240'/>
      <enumerator name='is_CS_VARAN_ERROR' value='45'/>
      <enumerator name='is_CS_VARAN_MANAGER_ERROR' value='44'/>
      <enumerator name='is_CS_WAIT' value='26'/>
      <enumerator name='is_CS_WATCHDOG' value='5'/>
      <enumerator name='is_CS_WD_DEFECT' value='9'/>
      <enumerator name='is_CS_WRONG_MODULE' value='21'/>
      <enumerator name='is_DBGLEVELLOG_LASAL32' value='1'/>
      <enumerator name='is_DBGLEVELLOG_REFRESHLIST' value='2'/>
      <enumerator name='is_DRIVELIST_DRIVER_MASK' value='458752'/>
      <enumerator name='is_DRIVELIST_DRV_CME221' value='262144'/>
      <enumerator name='is_DRIVELIST_DRV_FLOPPY' value='65536'/>
      <enumerator name='is_DRIVELIST_DRV_IDE' value='131072'/>
      <enumerator name='is_DRIVELIST_DRV_SMARTMEDIA' value='327680'/>
      <enumerator name='is_DRIVELIST_DRV_UDRAM' value='393216'/>
      <enumerator name='is_DRIVELIST_DRV_USB' value='196608'/>
      <enumerator name='is_DRIVELIST_FDISK' value='2'/>
      <enumerator name='is_DRIVELIST_FLOPPY' value='1'/>
      <enumerator name='is_DRIVELIST_GI_MASK' value='7'/>
      <enumerator name='is_DRIVELIST_MOUNTED' value='4'/>
      <enumerator name='is_DRIVELIST_MS_ACCESSIBLE' value='1024'/>
      <enumerator name='is_DRIVELIST_MS_HASFILESYSTEM' value='2048'/>
      <enumerator name='is_DRIVELIST_MS_INITIALIZED' value='256'/>
      <enumerator name='is_DRIVELIST_MS_MASK' value='3840'/>
      <enumerator name='is_DRIVELIST_MS_MOUNTED' value='512'/>
      <enumerator name='is_DRIVELIST_OPT_DRIVER' value='8'/>
      <enumerator name='is_DRIVELIST_OPT_MOUNTED' value='1'/>
      <enumerator name='is_DRIVELIST_OPT_MOUNTSTATE' value='2'/>
      <enumerator name='is_DRIVELIST_OPT_TYPE' value='4'/>
      <enumerator name='is_ERROR_IP' value='1'/>
      <enumerator name='is_ERROR_IP_BUSY' value='2'/>
      <enumerator name='is_ERROR_SIGMA32_ABORTED_BY_USER' value='536870925'/>
      <enumerator name='is_ERROR_SIGMA32_ACCESSDENIED' value='536870913'/>
      <enumerator name='is_ERROR_SIGMA32_ALREADYOPEN' value='536870915'/>
      <enumerator name='is_ERROR_SIGMA32_CONNCLOSED' value='536870977'/>
      <enumerator name='is_ERROR_SIGMA32_CONNECTION_ABORTED' value='536870950'/>
      <enumerator name='is_ERROR_SIGMA32_CONNECT_FAILED' value='536870929'/>
      <enumerator name='is_ERROR_SIGMA32_CONN_RESET' value='536870924'/>
      <enumerator name='is_ERROR_SIGMA32_CPUSTATUS_TIMEOUT' value='536870931'/>
      <enumerator name='is_ERROR_SIGMA32_DO_RECEIVE_NO_DATA' value='536870952'/>
      <enumerator name='is_ERROR_SIGMA32_DO_RECEIVE_TIMEOUT' value='536870953'/>
      <enumerator name='is_ERROR_SIGMA32_DO_UNKNOWN_SET' value='536870954'/>
      <enumerator name='is_ERROR_SIGMA32_ERROR_STATUS' value='536870955'/>
      <enumerator name='is_ERROR_SIGMA32_FILE_CLOSE' value='536870959'/>
      <enumerator name='is_ERROR_SIGMA32_FILE_GETATTRIBUTE' value='536870964'/>
      <enumerator name='is_ERROR_SIGMA32_FILE_HANDLE' value='536870960'/>
      <enumerator name='is_ERROR_SIGMA32_FILE_NOT_FOUND' value='536870967'/>
      <enumerator name='is_ERROR_SIGMA32_FILE_OPEN' value='536870956'/>
      <enumerator name='is_ERROR_SIGMA32_FILE_READ' value='536870957'/>
      <enumerator name='is_ERROR_SIGMA32_FILE_SEEK' value='536870961'/>
      <enumerator name='is_ERROR_SIGMA32_FILE_SETATTRIBUTE' value='536870965'/>
      <enumerator name='is_ERROR_SIGMA32_FILE_SETDATETIME' value='536870966'/>
      <enumerator name='is_ERROR_SIGMA32_FILE_SETSIZE' value='536870963'/>
      <enumerator name='is_ERROR_SIGMA32_FILE_TELL' value='536870962'/>
      <enumerator name='is_ERROR_SIGMA32_FILE_WRITE' value='536870958'/>
      <enumerator name='is_ERROR_SIGMA32_GENERAL_ERROR' value='536870928'/>
      <enumerator name='is_ERROR_SIGMA32_INIT_SYMTAB' value='536870942'/>
      <enumerator name='is_ERROR_SIGMA32_INVALID_ADDRESS' value='536870945'/>
      <enumerator name='is_ERROR_SIGMA32_INVALID_DATA' value='536870937'/>
      <enumerator name='is_ERROR_SIGMA32_INVALID_FUNCTION' value='536870930'/>
      <enumerator name='is_ERROR_SIGMA32_INVALID_RLB' value='536870938'/>
      <enumerator name='is_ERROR_SIGMA32_INV_OCB_NBR' value='536870934'/>
      <enumerator name='is_ERROR_SIGMA32_INV_PRJ_STATE' value='536870935'/>
      <enumerator name='is_ERROR_SIGMA32_LENGTH_TO_BIG' value='536870939'/>
      <enumerator name='is_ERROR_SIGMA32_LENGTH_WRONG' value='536870941'/>
      <enumerator name='is_ERROR_SIGMA32_MAX_CONN' value='536870933'/>
      <enumerator name='is_ERROR_SIGMA32_NO' value='0'/>
      <enumerator name='is_ERROR_SIGMA32_NOTDEFINEDFORV24' value='536870916'/>
      <enumerator name='is_ERROR_SIGMA32_NOTOPEN' value='536870914'/>
      <enumerator name='is_ERROR_SIGMA32_NOT_READY' value='536870944'/>
      <enumerator name='is_ERROR_SIGMA32_NO_DOB' value='536870949'/>
      <enumerator name='is_ERROR_SIGMA32_NO_FREE_DOB' value='536870947'/>
      <enumerator name='is_ERROR_SIGMA32_NO_PASSWORD_SET' value='536870976'/>
      <enumerator name='is_ERROR_SIGMA32_NO_SUPPORT_BY_OS_VER' value='536870969'/>
      <enumerator name='is_ERROR_SIGMA32_OUT_OF_BUFSIZE' value='536870936'/>
      <enumerator name='is_ERROR_SIGMA32_OUT_OF_MEM' value='536870932'/>
      <enumerator name='is_ERROR_SIGMA32_READONLY' value='536870978'/>
      <enumerator name='is_ERROR_SIGMA32_READ_FAULT' value='536870921'/>
      <enumerator name='is_ERROR_SIGMA32_READ_TIMEOUT' value='536870919'/>
      <enumerator name='is_ERROR_SIGMA32_REMOTE_ERROR' value='536870926'/>
      <enumerator name='is_ERROR_SIGMA32_SOCKET_ALREADYOPEN' value='536870979'/>
      <enumerator name='is_ERROR_SIGMA32_SOCKET_INVALID' value='536870980'/>
      <enumerator name='is_ERROR_SIGMA32_TX_COMMAND' value='536870943'/>
      <enumerator name='is_ERROR_SIGMA32_UNSUPPORTED_CMD' value='536870927'/>
      <enumerator name='is_ERROR_SIGMA32_WRITE_FAULT' value='536870920'/>
      <enumerator name='is_ERROR_SIGMA32_WRITE_TIMEOUT' value='536870918'/>
      <enumerator name='is_ERROR_SIGMA32_WRONGPARAMETER' value='536870917'/>
      <enumerator name='is_ERROR_SIGMA32_WRONG_CONNECTION_TYPE' value='536870946'/>
      <enumerator name='is_ERROR_SIGMA32_WRONG_DOB' value='536870948'/>
      <enumerator name='is_ERROR_SIGMA32_WRONG_ONLINE_PWD' value='536870968'/>
      <enumerator name='is_ERROR_SIGMA32_WRONG_RECEIVE_MODE' value='536870951'/>
      <enumerator name='is_ERROR_SIGMA32_WRONG_VAR_TYPE' value='536870940'/>
      <enumerator name='is_FALSE' value='0'/>
      <enumerator name='is_I_CALL' value='17'/>
      <enumerator name='is_I_CHECK_FOR_LOAD' value='31'/>
      <enumerator name='is_I_CMD' value='11'/>
      <enumerator name='is_I_CMD_DEBUGIP' value='60'/>
      <enumerator name='is_I_COMMENT' value='25'/>
      <enumerator name='is_I_CONNECT' value='43'/>
      <enumerator name='is_I_CREATE_PROG' value='61'/>
      <enumerator name='is_I_DEC' value='22'/>
      <enumerator name='is_I_DELAY' value='12'/>
      <enumerator name='is_I_DEL_OBJ' value='45'/>
      <enumerator name='is_I_ENDFUNCTION' value='20'/>
      <enumerator name='is_I_ENDPROG' value='16'/>
      <enumerator name='is_I_END_SOFTLOAD_IPR' value='50'/>
      <enumerator name='is_I_FUNCTION' value='19'/>
      <enumerator name='is_I_GETPROG' value='29'/>
      <enumerator name='is_I_GETPROGSTATE' value='30'/>
      <enumerator name='is_I_GETPROGSTATE_ALL' value='66'/>
      <enumerator name='is_I_GET_ACT_OFFSET' value='39'/>
      <enumerator name='is_I_GET_CALLED_FROM' value='53'/>
      <enumerator name='is_I_GET_CALLED_IPR' value='52'/>
      <enumerator name='is_I_GET_CFL_CYCLE' value='51'/>
      <enumerator name='is_I_GET_CLS' value='34'/>
      <enumerator name='is_I_GET_CLS_BY_NAME' value='55'/>
      <enumerator name='is_I_GET_DATA' value='65'/>
      <enumerator name='is_I_GET_DESC_CRC' value='32'/>
      <enumerator name='is_I_GET_GLOBAL_ADDR' value='64'/>
      <enumerator name='is_I_GET_NXT_DERIVED' value='56'/>
      <enumerator name='is_I_GET_OBJ' value='0'/>
      <enumerator name='is_I_GET_OBJ_CLS' value='1'/>
      <enumerator name='is_I_GET_OBJ_LIST' value='69'/>
      <enumerator name='is_I_GET_OBJ_NAME' value='35'/>
      <enumerator name='is_I_GET_PROGNR' value='38'/>
      <enumerator name='is_I_GET_STACKINFO' value='68'/>
      <enumerator name='is_I_GET_TRIGGER_COUNT' value='40'/>
      <enumerator name='is_I_GET_VERSION' value='41'/>
      <enumerator name='is_I_GOTO' value='15'/>
      <enumerator name='is_I_ILLEGAL' value='73'/>
      <enumerator name='is_I_INC' value='21'/>
      <enumerator name='is_I_INIT' value='54'/>
      <enumerator name='is_I_JMPIF' value='26'/>
      <enumerator name='is_I_LBL' value='14'/>
      <enumerator name='is_I_LOAD_PROG' value='24'/>
      <enumerator name='is_I_LOAD_PROG2' value='62'/>
      <enumerator name='is_I_LOCK' value='57'/>
      <enumerator name='is_I_LSLCMD' value='59'/>
      <enumerator name='is_I_NEW_OBJ' value='42'/>
      <enumerator name='is_I_NOP' value='13'/>
      <enumerator name='is_I_RD_SVRLIST' value='71'/>
      <enumerator name='is_I_READ' value='8'/>
      <enumerator name='is_I_READ_CHANNEL' value='6'/>
      <enumerator name='is_I_READ_CLASS' value='2'/>
      <enumerator name='is_I_READ_CLT' value='36'/>
      <enumerator name='is_I_READ_CONNECT' value='33'/>
      <enumerator name='is_I_READ_METHOD' value='7'/>
      <enumerator name='is_I_READ_OBJECT' value='5'/>
      <enumerator name='is_I_REGISTER' value='47'/>
      <enumerator name='is_I_RELEASE' value='48'/>
      <enumerator name='is_I_RET' value='18'/>
      <enumerator name='is_I_RUNPROG' value='10'/>
      <enumerator name='is_I_SETFORTIME' value='28'/>
      <enumerator name='is_I_SET_CYCLE' value='44'/>
      <enumerator name='is_I_SET_DATA' value='67'/>
      <enumerator name='is_I_STARTPROG' value='9'/>
      <enumerator name='is_I_START_IPR' value='63'/>
      <enumerator name='is_I_START_LOAD_PR' value='23'/>
      <enumerator name='is_I_STOPPROG' value='37'/>
      <enumerator name='is_I_STOP_IPR_CHEK_FOR_LOAD' value='46'/>
      <enumerator name='is_I_TRY_SOFTLOAD_IPR' value='49'/>
      <enumerator name='is_I_UNLOCK' value='58'/>
      <enumerator name='is_I_VISU_RDY' value='70'/>
      <enumerator name='is_I_WAITFOR' value='27'/>
      <enumerator name='is_I_WRITE' value='3'/>
      <enumerator name='is_I_WRITE_TO_CLNT' value='4'/>
      <enumerator name='is_I_WR_SVRLIST' value='72'/>
      <enumerator name='is_LASAL_CAN_EXTENDED' value='2147483648'/>
      <enumerator name='is_LASAL_CAN_EXTENSION' value='1'/>
      <enumerator name='is_LASAL_CAN_SERVER_LISTS' value='2'/>
      <enumerator name='is_LASAL_CHANNEL_COMMAND' value='1'/>
      <enumerator name='is_LASAL_CHANNEL_ONLINE' value='0'/>
      <enumerator name='is_LASAL_CHANNEL_REFRESH' value='2'/>
      <enumerator name='is_LASAL_DRIVER_CAN' value='4'/>
      <enumerator name='is_LASAL_DRIVER_SERIAL' value='2'/>
      <enumerator name='is_LASAL_DRIVER_SLCAN' value='3'/>
      <enumerator name='is_LASAL_DRIVER_STREAMS' value='1'/>
      <enumerator name='is_LASAL_KIND_BITS' value='5'/>
      <enumerator name='is_LASAL_KIND_BOOL' value='2'/>
      <enumerator name='is_LASAL_KIND_BYTES' value='8'/>
      <enumerator name='is_LASAL_KIND_ENUM' value='4'/>
      <enumerator name='is_LASAL_KIND_INTEGER' value='1'/>
      <enumerator name='is_LASAL_KIND_NONE' value='0'/>
      <enumerator name='is_LASAL_KIND_REAL' value='3'/>
      <enumerator name='is_LASAL_KIND_STRING' value='7'/>
      <enumerator name='is_LASAL_KIND_STRUCT' value='6'/>
      <enumerator name='is_LASAL_LOG_DEBUG' value='3'/>
      <enumerator name='is_LASAL_LOG_ERROR' value='1'/>
      <enumerator name='is_LASAL_LOG_INFO' value='2'/>
      <enumerator name='is_LASAL_OK' value='0'/>
      <enumerator name='is_LASAL_PEER_BUSY' value='3'/>
      <enumerator name='is_LASAL_PEER_CALL_KILL' value='2'/>
      <enumerator name='is_LASAL_PEER_CALL_NEW' value='0'/>
      <enumerator name='is_LASAL_PEER_CALL_POLL' value='1'/>
      <enumerator name='is_LASAL_PEER_ERROR' value='1'/>
      <enumerator name='is_LASAL_PEER_READY' value='0'/>
      <enumerator name='is_LASAL_PEER_RETENTIVE' value='2'/>
      <enumerator name='is_LASAL_PEER_WRITE_PROTECTED' value='1'/>
      <enumerator name='is_LSL32_ATTR_ARCHIVE' value='32'/>
      <enumerator name='is_LSL32_ATTR_DIR' value='16'/>
      <enumerator name='is_LSL32_ATTR_HIDDEN' value='2'/>
      <enumerator name='is_LSL32_ATTR_READ_ONLY' value='1'/>
      <enumerator name='is_LSL32_ATTR_SYSTEM' value='4'/>
      <enumerator name='is_LSL32_ATTR_VOLUME' value='8'/>
      <enumerator name='is_LSL32_CHKDSK_OPTION_CORRECT' value='1'/>
      <enumerator name='is_LSL32_DELETE_FILE' value='0'/>
      <enumerator name='is_LSL32_FORMAT_PROGRESS_BUSY' value='1'/>
      <enumerator name='is_LSL32_FORMAT_PROGRESS_DONE' value='2'/>
      <enumerator name='is_LSL32_FORMAT_PROGRESS_ERROR' value='3'/>
      <enumerator name='is_LSL32_FORMAT_PROGRESS_READY' value='0'/>
      <enumerator name='is_LSL32_REMOVE_DIR' value='1'/>
      <enumerator name='is_LSLMODTYPE_APPL' value='65536'/>
      <enumerator name='is_LSLMODTYPE_LOADER' value='1'/>
      <enumerator name='is_LSLOS_ERROR_ACCESS_DENIED' value='2684452880'/>
      <enumerator name='is_LSLOS_ERROR_DISK_FULL' value='2684452886'/>
      <enumerator name='is_LSLOS_ERROR_DRIVE_NOT_FOUND' value='2684452868'/>
      <enumerator name='is_LSLOS_ERROR_FILE_NOT_FOUND' value='2684452873'/>
      <enumerator name='is_LSLOS_ERROR_GENERAL' value='2684387347'/>
      <enumerator name='is_LSLOS_ERROR_INVALID_FILENAME' value='2684452867'/>
      <enumerator name='is_LSLOS_ERROR_MEDIA_CHANGED' value='2684452890'/>
      <enumerator name='is_LSLOS_ERROR_NOT_READY' value='2684452893'/>
      <enumerator name='is_LSLOS_ERROR_PATH_NOT_FOUND' value='2684452883'/>
      <enumerator name='is_LSLOS_ERROR_SYSTEM_OS' value='2684456960'/>
      <enumerator name='is_LSLOS_ERROR_WRITE_PROTECT' value='2684452894'/>
      <enumerator name='is_LSLOS_FILE_ERROR_GENERAL' value='2684420096'/>
      <enumerator name='is_LSL_DOCALLBACK_TYPE_CONNECT_ABORTED' value='1'/>
      <enumerator name='is_LSL_DOCALLBACK_TYPE_DATA' value='0'/>
      <enumerator name='is_LSL_DO_RECEIVE_NOTIMEOUT' value='2'/>
      <enumerator name='is_LSL_DO_RECEIVE_NOWAIT' value='1'/>
      <enumerator name='is_LSL_DO_SET_TYPE_TIMEOUT_RECEIVE' value='0'/>
      <enumerator name='is_LSL_FILETRANSFER_DIRECTION_FROMPLC' value='2'/>
      <enumerator name='is_LSL_FILETRANSFER_DIRECTION_TOPLC' value='1'/>
      <enumerator name='is_LSL_FILETRANSFER_DONT_USE_AUTO_FLUSH' value='256'/>
      <enumerator name='is_LSL_ONLINE_CAN_BAUD100K' value='4'/>
      <enumerator name='is_LSL_ONLINE_CAN_BAUD125K' value='3'/>
      <enumerator name='is_LSL_ONLINE_CAN_BAUD1M' value='7'/>
      <enumerator name='is_LSL_ONLINE_CAN_BAUD20L' value='6'/>
      <enumerator name='is_LSL_ONLINE_CAN_BAUD250K' value='2'/>
      <enumerator name='is_LSL_ONLINE_CAN_BAUD500K' value='1'/>
      <enumerator name='is_LSL_ONLINE_CAN_BAUD50K' value='5'/>
      <enumerator name='is_LSL_ONLINE_CAN_BAUD615K' value='0'/>
      <enumerator name='is_LSL_ONLINE_TCP_CANCEL_CONNECT_FLAG' value='0'/>
      <enumerator name='is_LSL_OPENFLAGS_APPEND' value='32'/>
      <enumerator name='is_LSL_OPENFLAGS_CREATE' value='4'/>
      <enumerator name='is_LSL_OPENFLAGS_CREATE_ALWAYS' value='16'/>
      <enumerator name='is_LSL_OPENFLAGS_RDONLY' value='1'/>
      <enumerator name='is_LSL_OPENFLAGS_WRONLY' value='2'/>
      <enumerator name='is_LSL_PING_ERROR_GETSTATE' value='-7'/>
      <enumerator name='is_LSL_PING_ERROR_HOST_NOT_FOUND' value='-5'/>
      <enumerator name='is_LSL_PING_ERROR_ICMP_CREATE' value='-2'/>
      <enumerator name='is_LSL_PING_ERROR_INIT' value='-4'/>
      <enumerator name='is_LSL_PING_ERROR_NO' value='0'/>
      <enumerator name='is_LSL_PING_ERROR_RECEIVE_DATA' value='-9'/>
      <enumerator name='is_LSL_PING_ERROR_RECEIVE_PACKETS' value='-12'/>
      <enumerator name='is_LSL_PING_ERROR_RECEIVE_SIZE' value='-11'/>
      <enumerator name='is_LSL_PING_ERROR_RECEIVE_STATUS' value='-10'/>
      <enumerator name='is_LSL_PING_ERROR_SHUTDOWN' value='-8'/>
      <enumerator name='is_LSL_PING_ERROR_TIMEOUT' value='-1'/>
      <enumerator name='is_LSL_PING_ERROR_WSA' value='-6'/>
      <enumerator name='is_LSL_RL_FLAGADD_NOANSWER' value='65536'/>
      <enumerator name='is_LSL_RL_FLAG_DYNAMIC_LIST' value='0'/>
      <enumerator name='is_LSL_RL_FLAG_PERMANENT_LIST' value='1'/>
      <enumerator name='is_LSL_RL_SF_APPLID' value='1'/>
      <enumerator name='is_LSL_RL_SF_VARSIZE_1_255' value='2'/>
      <enumerator name='is_LSL_RL_TYPE_BITNO_MASK' value='4278190080'/>
      <enumerator name='is_LSL_RL_TYPE_CLIENT' value='2'/>
      <enumerator name='is_LSL_RL_TYPE_COMMAND' value='16'/>
      <enumerator name='is_LSL_RL_TYPE_GLOBAL' value='3'/>
      <enumerator name='is_LSL_RL_TYPE_MASK' value='15'/>
      <enumerator name='is_LSL_RL_TYPE_OBJECT' value='4'/>
      <enumerator name='is_LSL_RL_TYPE_REPARSE' value='64'/>
      <enumerator name='is_LSL_RL_TYPE_SERVER' value='0'/>
      <enumerator name='is_LSL_RL_TYPE_STRINGSERVER' value='1'/>
      <enumerator name='is_LSL_RL_TYPE_SYMTAB' value='32'/>
      <enumerator name='is_LSL_RL_TYPE_T_MASK' value='16711680'/>
      <enumerator name='is_LSL_TYPE_T_ARRAY' value='28'/>
      <enumerator name='is_LSL_TYPE_T_BDINT' value='26'/>
      <enumerator name='is_LSL_TYPE_T_BINT' value='25'/>
      <enumerator name='is_LSL_TYPE_T_BIT' value='32'/>
      <enumerator name='is_LSL_TYPE_T_BITFELD' value='31'/>
      <enumerator name='is_LSL_TYPE_T_BOOL' value='1'/>
      <enumerator name='is_LSL_TYPE_T_BSINT' value='24'/>
      <enumerator name='is_LSL_TYPE_T_BYTE' value='16'/>
      <enumerator name='is_LSL_TYPE_T_CHAR' value='20'/>
      <enumerator name='is_LSL_TYPE_T_CHARARRAY' value='41'/>
      <enumerator name='is_LSL_TYPE_T_CLASS' value='33'/>
      <enumerator name='is_LSL_TYPE_T_DATE' value='13'/>
      <enumerator name='is_LSL_TYPE_T_DINT' value='4'/>
      <enumerator name='is_LSL_TYPE_T_DT' value='15'/>
      <enumerator name='is_LSL_TYPE_T_DWORD' value='18'/>
      <enumerator name='is_LSL_TYPE_T_ENUMERATED' value='27'/>
      <enumerator name='is_LSL_TYPE_T_FORWARD' value='34'/>
      <enumerator name='is_LSL_TYPE_T_HDINT' value='23'/>
      <enumerator name='is_LSL_TYPE_T_HINT' value='22'/>
      <enumerator name='is_LSL_TYPE_T_HSINT' value='21'/>
      <enumerator name='is_LSL_TYPE_T_INT' value='3'/>
      <enumerator name='is_LSL_TYPE_T_LINT' value='5'/>
      <enumerator name='is_LSL_TYPE_T_LREAL' value='11'/>
      <enumerator name='is_LSL_TYPE_T_LWORD' value='19'/>
      <enumerator name='is_LSL_TYPE_T_NONE' value='0'/>
      <enumerator name='is_LSL_TYPE_T_POINTER' value='30'/>
      <enumerator name='is_LSL_TYPE_T_REAL' value='10'/>
      <enumerator name='is_LSL_TYPE_T_SINT' value='2'/>
      <enumerator name='is_LSL_TYPE_T_STRUCTURE' value='29'/>
      <enumerator name='is_LSL_TYPE_T_TEMP_DINT' value='36'/>
      <enumerator name='is_LSL_TYPE_T_TEMP_INT' value='35'/>
      <enumerator name='is_LSL_TYPE_T_TEMP_LINT' value='37'/>
      <enumerator name='is_LSL_TYPE_T_TEMP_UDINT' value='39'/>
      <enumerator name='is_LSL_TYPE_T_TEMP_UINT' value='38'/>
      <enumerator name='is_LSL_TYPE_T_TEMP_ULINT' value='40'/>
      <enumerator name='is_LSL_TYPE_T_TIME' value='12'/>
      <enumerator name='is_LSL_TYPE_T_TOD' value='14'/>
      <enumerator name='is_LSL_TYPE_T_UDINT' value='8'/>
      <enumerator name='is_LSL_TYPE_T_UINT' value='7'/>
      <enumerator name='is_LSL_TYPE_T_ULINT' value='9'/>
      <enumerator name='is_LSL_TYPE_T_USINT' value='6'/>
      <enumerator name='is_LSL_TYPE_T_WORD' value='17'/>
      <enumerator name='is_MI_ATTRIB_LENGTH' value='2'/>
      <enumerator name='is_MI_ATTRIB_START' value='1'/>
      <enumerator name='is_MI_ATTRIB_USED' value='4'/>
      <enumerator name='is_MI_CODE' value='0'/>
      <enumerator name='is_MI_DATA' value='1'/>
      <enumerator name='is_MI_OS_HEAP' value='2'/>
      <enumerator name='is_MI_SRAM_COMPL' value='8'/>
      <enumerator name='is_MI_SRAM_RETAIN' value='5'/>
      <enumerator name='is_MI_SRAM_RET_RAM' value='6'/>
      <enumerator name='is_MI_SRAM_SYS' value='7'/>
      <enumerator name='is_MI_SRAM_USER' value='4'/>
      <enumerator name='is_MI_USER_HEAP' value='3'/>
      <enumerator name='is_P_ADD' value='5'/>
      <enumerator name='is_P_AND' value='16'/>
      <enumerator name='is_P_COMMA' value='7'/>
      <enumerator name='is_P_DIV' value='21'/>
      <enumerator name='is_P_EOL' value='8'/>
      <enumerator name='is_P_EQ' value='9'/>
      <enumerator name='is_P_GEQ' value='12'/>
      <enumerator name='is_P_GT' value='11'/>
      <enumerator name='is_P_ILLEGAL' value='22'/>
      <enumerator name='is_P_IMMED' value='0'/>
      <enumerator name='is_P_LEQ' value='14'/>
      <enumerator name='is_P_LT' value='13'/>
      <enumerator name='is_P_MUL' value='20'/>
      <enumerator name='is_P_NEQ' value='10'/>
      <enumerator name='is_P_NOT' value='15'/>
      <enumerator name='is_P_OR' value='17'/>
      <enumerator name='is_P_PCLOSE' value='4'/>
      <enumerator name='is_P_POPEN' value='3'/>
      <enumerator name='is_P_SUB' value='6'/>
      <enumerator name='is_P_SYS' value='2'/>
      <enumerator name='is_P_USER_STREAM' value='19'/>
      <enumerator name='is_P_VARIA' value='1'/>
      <enumerator name='is_P_XOR' value='18'/>
      <enumerator name='is_QUIT' value='4'/>
      <enumerator name='is_READY' value='0'/>
      <enumerator name='is_SINGLESTEP' value='6'/>
      <enumerator name='is_STOP_BP' value='5'/>
      <enumerator name='is_TRUE' value='1'/>
      <enumerator name='is__CH_CLTSVR' value='11'/>
      <enumerator name='is__CH_CLT_CMD' value='3'/>
      <enumerator name='is__CH_CLT_DATA' value='4'/>
      <enumerator name='is__CH_CLT_EMB' value='9'/>
      <enumerator name='is__CH_CLT_OBJ' value='5'/>
      <enumerator name='is__CH_CMD' value='1'/>
      <enumerator name='is__CH_CNST' value='7'/>
      <enumerator name='is__CH_NONE' value='8'/>
      <enumerator name='is__CH_OBJ' value='0'/>
      <enumerator name='is__CH_OBJ_DIR' value='6'/>
      <enumerator name='is__CH_SVR' value='2'/>
      <enumerator name='is__CH_SVR_OBJ' value='10'/>
      <enumerator name='is__CH_TEMP_VBI_EMB' value='13'/>
      <enumerator name='is__CH_TEMP_VBI_OBJ' value='12'/>
    </enum-decl>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <type-decl name='long int' size-in-bits='64' id='95e97e5f'/>
    <class-decl name='ExPrjStatus' size-in-bits='32' is-struct='yes' visibility='default' id='4f0593ee'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='MsgCounter' type-id='a84c031d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='8'>
        <var-decl name='Dummy1' type-id='a84c031d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='16'>
        <var-decl name='Dummy2' type-id='a84c031d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='24'>
        <var-decl name='Dummy3' type-id='a84c031d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='LSL32_FORMAT_PROGRESS_INFO' size-in-bits='352' is-struct='yes' visibility='default' id='7ef9cb9a'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='DeviceName' type-id='16dc656a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='Total' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='Completed' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='Status' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='LSL_FILE_INFO' size-in-bits='160' is-struct='yes' visibility='default' id='29399094'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='FileName' type-id='8e100159' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='Extension' type-id='4df9d64a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='88'>
        <var-decl name='cAttributes' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='dtDateTime' type-id='64460c3c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='lFileSize' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='LSL_SYSTEMTIME' size-in-bits='128' is-struct='yes' visibility='default' id='832420f9'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='wYear' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='16'>
        <var-decl name='wMonth' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='wDayOfWeek' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='48'>
        <var-decl name='wDay' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='wHour' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='80'>
        <var-decl name='wMinute' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='wSecond' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='112'>
        <var-decl name='wMilliseconds' type-id='149c6638' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='PrjHeader' size-in-bits='608' is-struct='yes' visibility='default' id='29d817d6'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='Prjchk' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='ModEnabled' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='Status' type-id='d460d085' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='PrjName' type-id='59daf3ef' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='SLslPingInfo' size-in-bits='96' is-struct='yes' visibility='default' id='9dcee539'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='dwSize' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='dwNeedTime' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='dwTTL' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='SRLSymTabInfo' size-in-bits='96' is-struct='yes' visibility='default' id='a41193f2'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='dwSize' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='dwVersion' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='dwCRC' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='SRLVarInfo' size-in-bits='96' is-struct='yes' visibility='default' id='ea2b8cbd'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='dwAddr' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='dwType' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='dwSize' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='SSvrCertInfo' size-in-bits='8704' is-struct='yes' visibility='default' id='533e28c5'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='szSubject' type-id='9b924fd5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='4096'>
        <var-decl name='szIssuer' type-id='9b924fd5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='8192'>
        <var-decl name='nNotBefore' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='8256'>
        <var-decl name='nNotAfter' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='8320'>
        <var-decl name='aFingerprint' type-id='d0f1c0cb' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='8576'>
        <var-decl name='pDer' type-id='9f7200cf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='8640'>
        <var-decl name='nDerSize' type-id='b59d7dce' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='S_MEM_INFO' size-in-bits='160' is-struct='yes' visibility='default' id='db16e351'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='type' type-id='7cbc9ba3' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='start' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='used' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='attrib' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='_DDE_DATIM' size-in-bits='32' is-struct='yes' visibility='default' id='e788a5a5'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='Second2' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='5'>
        <var-decl name='Minute' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='11'>
        <var-decl name='Hour' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='16'>
        <var-decl name='Day' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='21'>
        <var-decl name='Month' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='25'>
        <var-decl name='Year1980' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='_DDE_INFO' size-in-bits='256' is-struct='yes' visibility='default' id='99a52fba'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='FileName' type-id='8e100159' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='Extension' type-id='4df9d64a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='88'>
        <var-decl name='Attributes' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='NTReserved' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='104'>
        <var-decl name='CreateTimeTenthSecond' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='112'>
        <var-decl name='CreateDateTime' type-id='64460c3c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='144'>
        <var-decl name='LastAccessDate' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='FirstClusterHi' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='176'>
        <var-decl name='DateTime' type-id='64460c3c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='208'>
        <var-decl name='FirstCluster' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='FileSize' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_can_frame' size-in-bits='128' is-struct='yes' visibility='default' id='6fd222c9'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='id' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='size' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='40'>
        <var-decl name='reserved' type-id='d3490169' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='data' type-id='13339fda' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_change' size-in-bits='576' is-struct='yes' visibility='default' id='a886f6a3'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='5eb91c77' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='error' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='index' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='544'>
        <var-decl name='status' type-id='3a6b9cd8' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_driver' size-in-bits='448' is-struct='yes' visibility='default' id='63fbfc0d'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='version' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='kind' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='bus_type' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='options' type-id='13956559' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='open' type-id='a529b5b6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='read' type-id='74e5af58' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='write' type-id='49a5c7bd' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='close' type-id='b7f9d8e6' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_driver_error' size-in-bits='4096' is-struct='yes' visibility='default' id='e395a9c0'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='message' type-id='9b924fd5' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_driver_request' size-in-bits='256' is-struct='yes' visibility='default' id='16cd63fb'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='address' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='options' type-id='13956559' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='channel' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='bit_rate' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='timeout_ms' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_file' size-in-bits='256' is-struct='yes' visibility='default' id='1d1b1039'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='9c313c2d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='attributes' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='changed' type-id='222c862f' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_info' size-in-bits='1984' is-struct='yes' visibility='default' id='305ae0a3'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='capabilities' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='cpu_state' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='loader_version' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='project_checksum' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='project_modules' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='cpu_state_name' type-id='16dc656a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='project_name' type-id='7577a471' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_member' size-in-bits='192' is-struct='yes' visibility='default' id='c66c0645'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='type' type-id='6f5ca5d4' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_name' size-in-bits='128' is-struct='yes' visibility='default' id='5a3ce804'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='type' type-id='80f4b756' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_peer_call' size-in-bits='320' is-struct='yes' visibility='default' id='78193b48'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='phase' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='command' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='arguments' type-id='1f526493' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='argument_count' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='result' type-id='ae3e8ca6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='result_capacity' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='result_size' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_result' size-in-bits='512' is-struct='yes' visibility='default' id='a449f4be'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='value' type-id='5eb91c77' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='error' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='status' type-id='3a6b9cd8' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_server' size-in-bits='256' is-struct='yes' visibility='default' id='e214b0bc'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='class_name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='type' type-id='6f5ca5d4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='write_protected' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='retentive' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_time' size-in-bits='112' is-struct='yes' visibility='default' id='bfb7d816'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='year' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='16'>
        <var-decl name='month' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='day' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='48'>
        <var-decl name='hour' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='minute' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='80'>
        <var-decl name='second' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='millisecond' type-id='149c6638' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_type_info' size-in-bits='192' is-struct='yes' visibility='default' id='0cd92b1c'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='kind' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='is_signed' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='member_count' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_unit' size-in-bits='128' is-struct='yes' visibility='default' id='f69dd605'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='counts' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_value' size-in-bits='384' is-struct='yes' visibility='default' id='4ed0e55c'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='integer' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='real' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='data' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='type' type-id='6f5ca5d4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='kind' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='lasal_variable' size-in-bits='192' is-struct='yes' visibility='default' id='aff4657b'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='type' type-id='6f5ca5d4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='address' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='is_global' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='write_protected' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='CB_CHKDSK_FUNCTYPE' type-id='dd0144e5' id='5fbb0377'/>
    <typedef-decl name='CB_FORMAT_FUNCTYPE' type-id='9d8ffba4' id='9f9e0400'/>
    <typedef-decl name='CB_FUNCTYPE' type-id='32efe300' id='62f41708'/>
    <typedef-decl name='CB_FUNCTYPE2' type-id='a82fb7c0' id='0040904e'/>
    <typedef-decl name='CB_RLADD_FUNCTYPE' type-id='c7f17b81' id='aaf2cd12'/>
    <typedef-decl name='CB_RL_FUNCTYPE' type-id='7ee67639' id='a1c2b5c7'/>
    <typedef-decl name='ChMode' type-id='f8f92fcc' id='090bef08'/>
    <typedef-decl name='DO_CALLBACK_FUNCTYPE' type-id='9bedac70' id='472cf564'/>
    <typedef-decl name='E_MEM_INFO_TYPE' type-id='9631323f' id='7cbc9ba3'/>
    <typedef-decl name='E_ONLINE_OPTIONS' type-id='18bd9b3a' id='f16ea876'/>
    <typedef-decl name='ExPrjStatus' type-id='4f0593ee' id='d460d085'/>
    <typedef-decl name='IPRSTATES' type-id='2483da5b' id='249faf37'/>
    <typedef-decl name='LSL32_FORMAT_PROGRESS_INFO' type-id='7ef9cb9a' id='11e23a97'/>
    <typedef-decl name='LSL_BOOL' type-id='3ff5601b' id='5ec127a0'/>
    <typedef-decl name='LSL_CPU_STATE' type-id='9b9383bc' id='6d8a83d0'/>
    <typedef-decl name='LSL_FILE_INFO' type-id='29399094' id='ac5a94cf'/>
    <typedef-decl name='LSL_HANDLE' type-id='eaa32e2f' id='e26dc0e6'/>
    <typedef-decl name='LSL_IPR_OPCODE' type-id='87987e28' id='7b845854'/>
    <typedef-decl name='LSL_IPR_PREFIX' type-id='a81f42ba' id='78d7c946'/>
    <typedef-decl name='LSL_SYSTEMTIME' type-id='832420f9' id='ca78dad8'/>
    <typedef-decl name='PrjHeader' type-id='29d817d6' id='7b7a2c8d'/>
    <typedef-decl name='SLslPingInfo' type-id='9dcee539' id='d0a784e0'/>
    <typedef-decl name='SRLSymTabInfo' type-id='a41193f2' id='e38c8e59'/>
    <typedef-decl name='SRLVarInfo' type-id='ea2b8cbd' id='3b44d404'/>
    <typedef-decl name='SSL_VerifyServerCert_FUNCTYPE' type-id='80b387f3' id='0388be2a'/>
    <typedef-decl name='SSvrCertInfo' type-id='533e28c5' id='a00532d0'/>
    <typedef-decl name='S_MEM_INFO' type-id='db16e351' id='4212bb38'/>
    <typedef-decl name='_DDE_DATIM' type-id='e788a5a5' id='64460c3c'/>
    <typedef-decl name='_DDE_INFO' type-id='99a52fba' id='83dd9f99'/>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__int64_t' type-id='95e97e5f' id='0c9942d2'/>
    <typedef-decl name='__uint16_t' type-id='f0981eec' id='253c2d2a'/>
    <typedef-decl name='__uint32_t' type-id='f0981eed' id='62f1140c'/>
    <typedef-decl name='__uint64_t' type-id='f0981eeb' id='8910171f'/>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <typedef-decl name='lasal_can_frame' type-id='6fd222c9' id='c1c577ba'/>
    <typedef-decl name='lasal_cancel_fn' type-id='b9b212f5' id='75a7b5e9'/>
    <typedef-decl name='lasal_change' type-id='a886f6a3' id='37ecf7a2'/>
    <typedef-decl name='lasal_change_fn' type-id='21cf27bb' id='2cc1db27'/>
    <typedef-decl name='lasal_driver' type-id='63fbfc0d' id='93f86348'/>
    <typedef-decl name='lasal_driver_error' type-id='e395a9c0' id='09259041'/>
    <typedef-decl name='lasal_driver_request' type-id='16cd63fb' id='47b45ba2'/>
    <typedef-decl name='lasal_file' type-id='1d1b1039' id='51eaa210'/>
    <typedef-decl name='lasal_file_fn' type-id='c87ceebc' id='a5e0071d'/>
    <typedef-decl name='lasal_info' type-id='305ae0a3' id='d5ce8ca6'/>
    <typedef-decl name='lasal_link_fn' type-id='03e976a4' id='1fa956e3'/>
    <typedef-decl name='lasal_log_fn' type-id='03e976a4' id='3a6ae699'/>
    <typedef-decl name='lasal_member' type-id='c66c0645' id='84f19000'/>
    <typedef-decl name='lasal_name' type-id='5a3ce804' id='86688c55'/>
    <typedef-decl name='lasal_peer' type-id='ec34e0e7' id='d19a3126'/>
    <typedef-decl name='lasal_peer_call' type-id='78193b48' id='f5f35aeb'/>
    <typedef-decl name='lasal_peer_command_fn' type-id='390a2b06' id='35dae715'/>
    <typedef-decl name='lasal_peer_direct_fn' type-id='81ef16e8' id='d0c969ef'/>
    <typedef-decl name='lasal_peer_read_fn' type-id='ba7204d4' id='ae617964'/>
    <typedef-decl name='lasal_peer_work_fn' type-id='e04463bc' id='b71151fb'/>
    <typedef-decl name='lasal_peer_write_fn' type-id='0236c8e2' id='06d48d63'/>
    <typedef-decl name='lasal_plc' type-id='8f92235e' id='bca3399b'/>
    <typedef-decl name='lasal_progress_fn' type-id='db7eb22d' id='c2a92976'/>
    <typedef-decl name='lasal_project' type-id='8f92235e' id='44ac0f67'/>
    <typedef-decl name='lasal_release_fn' type-id='b7f9d8e6' id='f7b09e94'/>
    <typedef-decl name='lasal_result' type-id='a449f4be' id='e9f278ff'/>
    <typedef-decl name='lasal_server' type-id='e214b0bc' id='31cebd51'/>
    <typedef-decl name='lasal_status' type-id='8f92235e' id='3a6b9cd8'/>
    <typedef-decl name='lasal_subscription' type-id='8f92235e' id='f1958a6b'/>
    <typedef-decl name='lasal_time' type-id='bfb7d816' id='222c862f'/>
    <typedef-decl name='lasal_type' type-id='693bdadf' id='d61bf406'/>
    <typedef-decl name='lasal_type_info' type-id='0cd92b1c' id='79315a5f'/>
    <typedef-decl name='lasal_unit' type-id='f69dd605' id='1d01dfa0'/>
    <typedef-decl name='lasal_value' type-id='4ed0e55c' id='5eb91c77'/>
    <typedef-decl name='lasal_variable' type-id='aff4657b' id='5ff3d222'/>
    <typedef-decl name='plcptr_t' type-id='8f92235e' id='6781549e'/>
    <typedef-decl name='size_t' type-id='f0981eeb' id='b59d7dce'/>
    <typedef-decl name='uint16_t' type-id='253c2d2a' id='149c6638'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <array-type-def dimensions='1' type-id='b96825af' size-in-bits='256' id='d0f1c0cb'>
      <subrange length='32' type-id='f0981eeb' id='ae5bde82'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='b96825af' size-in-bits='24' id='d3490169'>
      <subrange length='3' type-id='f0981eeb' id='56f209d2'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='b96825af' size-in-bits='64' id='13339fda'>
      <subrange length='8' type-id='f0981eeb' id='56e0c0b1'/>
    </array-type-def>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <type-decl name='unnamed-enum-underlying-type-64' is-anonymous='yes' size-in-bits='64' alignment-in-bits='64' id='94b8df49'/>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eed'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eeb'/>
    <type-decl name='unsigned short int' size-in-bits='16' id='f0981eec'/>
    <pointer-type-def type-id='5fbb0377' size-in-bits='64' id='515649d4'/>
    <pointer-type-def type-id='9f9e0400' size-in-bits='64' id='a899ddbd'/>
    <pointer-type-def type-id='62f41708' size-in-bits='64' id='a6e97bc7'/>
    <pointer-type-def type-id='0040904e' size-in-bits='64' id='ce521e4f'/>
    <pointer-type-def type-id='aaf2cd12' size-in-bits='64' id='8b8f58a9'/>
    <pointer-type-def type-id='a1c2b5c7' size-in-bits='64' id='546993c8'/>
    <pointer-type-def type-id='090bef08' size-in-bits='64' id='5b2dfcad'/>
    <pointer-type-def type-id='472cf564' size-in-bits='64' id='9fba53e5'/>
    <pointer-type-def type-id='7cbc9ba3' size-in-bits='64' id='ea80b4b6'/>
    <pointer-type-def type-id='f16ea876' size-in-bits='64' id='e94a671b'/>
    <pointer-type-def type-id='d460d085' size-in-bits='64' id='8dca2e54'/>
    <pointer-type-def type-id='249faf37' size-in-bits='64' id='2fb997ca'/>
    <pointer-type-def type-id='11e23a97' size-in-bits='64' id='e23e5538'/>
    <pointer-type-def type-id='5ec127a0' size-in-bits='64' id='58d1f049'/>
    <pointer-type-def type-id='6d8a83d0' size-in-bits='64' id='f24d87d3'/>
    <pointer-type-def type-id='ac5a94cf' size-in-bits='64' id='6c8aa8d2'/>
    <pointer-type-def type-id='e26dc0e6' size-in-bits='64' id='616fdbd7'/>
    <pointer-type-def type-id='7b845854' size-in-bits='64' id='d3edb6a1'/>
    <pointer-type-def type-id='78d7c946' size-in-bits='64' id='9916975f'/>
    <pointer-type-def type-id='ca78dad8' size-in-bits='64' id='264eb091'/>
    <pointer-type-def type-id='7b7a2c8d' size-in-bits='64' id='7416815c'/>
    <pointer-type-def type-id='d0a784e0' size-in-bits='64' id='08b0d351'/>
    <pointer-type-def type-id='e38c8e59' size-in-bits='64' id='57846a30'/>
    <pointer-type-def type-id='3b44d404' size-in-bits='64' id='1210380d'/>
    <pointer-type-def type-id='0388be2a' size-in-bits='64' id='a0c70c21'/>
    <pointer-type-def type-id='a00532d0' size-in-bits='64' id='d6c4bd05'/>
    <pointer-type-def type-id='4212bb38' size-in-bits='64' id='e210bd09'/>
    <pointer-type-def type-id='64460c3c' size-in-bits='64' id='15d813d5'/>
    <pointer-type-def type-id='83dd9f99' size-in-bits='64' id='6906e388'/>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <qualified-type-def type-id='3b44d404' const='yes' id='f0ef4f94'/>
    <pointer-type-def type-id='f0ef4f94' size-in-bits='64' id='06ba881a'/>
    <qualified-type-def type-id='c894953d' const='yes' id='4ab96a04'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <pointer-type-def type-id='403dbc71' size-in-bits='64' id='e5f872ed'/>
    <pointer-type-def type-id='47e1f19f' size-in-bits='64' id='8f576f9b'/>
    <qualified-type-def type-id='80f4b756' const='yes' id='b99c00c9'/>
    <pointer-type-def type-id='b99c00c9' size-in-bits='64' id='13956559'/>
    <qualified-type-def type-id='3ff5601b' const='yes' id='922df12b'/>
    <pointer-type-def type-id='922df12b' size-in-bits='64' id='1f526493'/>
    <qualified-type-def type-id='37ecf7a2' const='yes' id='c14f2772'/>
    <pointer-type-def type-id='c14f2772' size-in-bits='64' id='a79aef88'/>
    <qualified-type-def type-id='47b45ba2' const='yes' id='50f1d312'/>
    <pointer-type-def type-id='50f1d312' size-in-bits='64' id='a4af8128'/>
    <qualified-type-def type-id='51eaa210' const='yes' id='ff3f10a0'/>
    <pointer-type-def type-id='ff3f10a0' size-in-bits='64' id='5a47093e'/>
    <qualified-type-def type-id='86688c55' const='yes' id='6f440965'/>
    <pointer-type-def type-id='6f440965' size-in-bits='64' id='771aa75d'/>
    <qualified-type-def type-id='222c862f' const='yes' id='a389085f'/>
    <pointer-type-def type-id='a389085f' size-in-bits='64' id='e5b8502f'/>
    <qualified-type-def type-id='d61bf406' const='yes' id='fa54b776'/>
    <pointer-type-def type-id='fa54b776' size-in-bits='64' id='6f5ca5d4'/>
    <qualified-type-def type-id='5eb91c77' const='yes' id='f3a95b27'/>
    <pointer-type-def type-id='f3a95b27' size-in-bits='64' id='a09a5577'/>
    <qualified-type-def type-id='8f92235e' const='yes' id='b9930aae'/>
    <pointer-type-def type-id='b9930aae' size-in-bits='64' id='a6798dcc'/>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <pointer-type-def type-id='3ff5601b' size-in-bits='64' id='4aafb922'/>
    <pointer-type-def type-id='c1c577ba' size-in-bits='64' id='e4f1ae61'/>
    <pointer-type-def type-id='75a7b5e9' size-in-bits='64' id='a2cfd964'/>
    <pointer-type-def type-id='37ecf7a2' size-in-bits='64' id='daa9e173'/>
    <pointer-type-def type-id='2cc1db27' size-in-bits='64' id='6dc0e65e'/>
    <pointer-type-def type-id='93f86348' size-in-bits='64' id='3b4b2edd'/>
    <pointer-type-def type-id='09259041' size-in-bits='64' id='cf58fc56'/>
    <pointer-type-def type-id='47b45ba2' size-in-bits='64' id='d4ee3f8b'/>
    <pointer-type-def type-id='51eaa210' size-in-bits='64' id='762559b1'/>
    <pointer-type-def type-id='a5e0071d' size-in-bits='64' id='48c5ad2c'/>
    <pointer-type-def type-id='d5ce8ca6' size-in-bits='64' id='49cea623'/>
    <pointer-type-def type-id='1fa956e3' size-in-bits='64' id='10a2e7c6'/>
    <pointer-type-def type-id='3a6ae699' size-in-bits='64' id='ec20bafa'/>
    <pointer-type-def type-id='84f19000' size-in-bits='64' id='fa3d9305'/>
    <pointer-type-def type-id='86688c55' size-in-bits='64' id='20f08672'/>
    <pointer-type-def type-id='d19a3126' size-in-bits='64' id='9b76823f'/>
    <pointer-type-def type-id='9b76823f' size-in-bits='64' id='d08ec70f'/>
    <pointer-type-def type-id='f5f35aeb' size-in-bits='64' id='0f1e3a0e'/>
    <pointer-type-def type-id='35dae715' size-in-bits='64' id='d43920f4'/>
    <pointer-type-def type-id='d0c969ef' size-in-bits='64' id='8c4ded1c'/>
    <pointer-type-def type-id='ae617964' size-in-bits='64' id='56dd3161'/>
    <pointer-type-def type-id='b71151fb' size-in-bits='64' id='a4c0aba0'/>
    <pointer-type-def type-id='06d48d63' size-in-bits='64' id='f590ad9a'/>
    <pointer-type-def type-id='bca3399b' size-in-bits='64' id='585b3c2e'/>
    <pointer-type-def type-id='c2a92976' size-in-bits='64' id='f6f88ed5'/>
    <pointer-type-def type-id='44ac0f67' size-in-bits='64' id='7b98dc32'/>
    <pointer-type-def type-id='f7b09e94' size-in-bits='64' id='c647d081'/>
    <pointer-type-def type-id='e9f278ff' size-in-bits='64' id='87abd3d4'/>
    <pointer-type-def type-id='31cebd51' size-in-bits='64' id='e203f84a'/>
    <pointer-type-def type-id='3a6b9cd8' size-in-bits='64' id='6d7415e9'/>
    <pointer-type-def type-id='f1958a6b' size-in-bits='64' id='5c045868'/>
    <pointer-type-def type-id='222c862f' size-in-bits='64' id='71ea489c'/>
    <pointer-type-def type-id='d61bf406' size-in-bits='64' id='1f400f07'/>
    <pointer-type-def type-id='79315a5f' size-in-bits='64' id='a97221ea'/>
    <pointer-type-def type-id='1d01dfa0' size-in-bits='64' id='c96c68c5'/>
    <pointer-type-def type-id='5eb91c77' size-in-bits='64' id='f58feb2a'/>
    <pointer-type-def type-id='5ff3d222' size-in-bits='64' id='61d431ab'/>
    <pointer-type-def type-id='6781549e' size-in-bits='64' id='27697bdb'/>
    <pointer-type-def type-id='276427e1' size-in-bits='64' id='1db260e5'/>
    <pointer-type-def type-id='c59b61cf' size-in-bits='64' id='e7e38613'/>
    <pointer-type-def type-id='0a4257be' size-in-bits='64' id='64dc9ed8'/>
    <pointer-type-def type-id='80b6308a' size-in-bits='64' id='fd40a12c'/>
    <pointer-type-def type-id='c2e93b29' size-in-bits='64' id='96cbb62d'/>
    <pointer-type-def type-id='e05223d7' size-in-bits='64' id='7d760683'/>
    <pointer-type-def type-id='0184a5eb' size-in-bits='64' id='dcaed0c7'/>
    <pointer-type-def type-id='2e31ad2e' size-in-bits='64' id='e91b12f8'/>
    <pointer-type-def type-id='7183a869' size-in-bits='64' id='b09d560d'/>
    <pointer-type-def type-id='5113b296' size-in-bits='64' id='70487b28'/>
    <pointer-type-def type-id='b28e1b46' size-in-bits='64' id='7f7b8410'/>
    <pointer-type-def type-id='2793fcc0' size-in-bits='64' id='c9b76f9a'/>
    <pointer-type-def type-id='08a0261a' size-in-bits='64' id='47f00a54'/>
    <pointer-type-def type-id='54084378' size-in-bits='64' id='09be9d02'/>
    <pointer-type-def type-id='d62a1bbb' size-in-bits='64' id='a06f5d2f'/>
    <pointer-type-def type-id='6cca464b' size-in-bits='64' id='d46aab5f'/>
    <pointer-type-def type-id='e9a6aaf0' size-in-bits='64' id='d736266a'/>
    <pointer-type-def type-id='e43bb2c9' size-in-bits='64' id='94194afd'/>
    <pointer-type-def type-id='896968ec' size-in-bits='64' id='70e2b9f6'/>
    <pointer-type-def type-id='d4a77e08' size-in-bits='64' id='164bf962'/>
    <pointer-type-def type-id='d24f2dc2' size-in-bits='64' id='765b744c'/>
    <pointer-type-def type-id='e9089637' size-in-bits='64' id='a81b7ef3'/>
    <pointer-type-def type-id='059e9958' size-in-bits='64' id='db599bd2'/>
    <pointer-type-def type-id='f83fcd40' size-in-bits='64' id='847ce05a'/>
    <pointer-type-def type-id='e9254475' size-in-bits='64' id='71d0b8b9'/>
    <pointer-type-def type-id='7caa8971' size-in-bits='64' id='1a32fa65'/>
    <pointer-type-def type-id='5bf86f7d' size-in-bits='64' id='ab901091'/>
    <pointer-type-def type-id='6477833a' size-in-bits='64' id='92319bb4'/>
    <pointer-type-def type-id='5eb0c598' size-in-bits='64' id='85ef931a'/>
    <pointer-type-def type-id='4891a12e' size-in-bits='64' id='3bf38a30'/>
    <pointer-type-def type-id='85f29fb3' size-in-bits='64' id='fe81acff'/>
    <pointer-type-def type-id='04d4dd23' size-in-bits='64' id='22f15daf'/>
    <pointer-type-def type-id='8d60c22c' size-in-bits='64' id='b3b30eb6'/>
    <pointer-type-def type-id='68879733' size-in-bits='64' id='dce4ccef'/>
    <pointer-type-def type-id='9b634486' size-in-bits='64' id='7f416e10'/>
    <pointer-type-def type-id='75d01b44' size-in-bits='64' id='53091706'/>
    <pointer-type-def type-id='be2b7fc6' size-in-bits='64' id='aa750868'/>
    <pointer-type-def type-id='20593d65' size-in-bits='64' id='a7ad59c9'/>
    <pointer-type-def type-id='b42b797b' size-in-bits='64' id='f5e8066f'/>
    <pointer-type-def type-id='2c8a387a' size-in-bits='64' id='1056427c'/>
    <pointer-type-def type-id='89dc41f8' size-in-bits='64' id='f97da3aa'/>
    <pointer-type-def type-id='b687837d' size-in-bits='64' id='3644a8d1'/>
    <pointer-type-def type-id='e440a8f4' size-in-bits='64' id='6bfa75ce'/>
    <pointer-type-def type-id='efaaca2f' size-in-bits='64' id='3d69910b'/>
    <pointer-type-def type-id='0ebf56f9' size-in-bits='64' id='5089abdd'/>
    <pointer-type-def type-id='51e02a60' size-in-bits='64' id='6bd10fba'/>
    <pointer-type-def type-id='968cbed4' size-in-bits='64' id='84e6964e'/>
    <pointer-type-def type-id='4d4fbe23' size-in-bits='64' id='57629877'/>
    <pointer-type-def type-id='abb8e301' size-in-bits='64' id='28c3332d'/>
    <pointer-type-def type-id='35da48bb' size-in-bits='64' id='8c3b769f'/>
    <pointer-type-def type-id='dc2feb39' size-in-bits='64' id='f8b07b4d'/>
    <pointer-type-def type-id='1190ce37' size-in-bits='64' id='d7c5ab23'/>
    <pointer-type-def type-id='1682b20a' size-in-bits='64' id='ba81822c'/>
    <pointer-type-def type-id='0e6e7046' size-in-bits='64' id='1edabab0'/>
    <pointer-type-def type-id='dd6f7ac9' size-in-bits='64' id='e8be7a95'/>
    <pointer-type-def type-id='32a9a128' size-in-bits='64' id='976cf3fa'/>
    <pointer-type-def type-id='540bdf6d' size-in-bits='64' id='53a26c19'/>
    <pointer-type-def type-id='b3f2a80b' size-in-bits='64' id='04a895df'/>
    <pointer-type-def type-id='2f6bc92e' size-in-bits='64' id='de20f610'/>
    <pointer-type-def type-id='1743554f' size-in-bits='64' id='4c1ccab3'/>
    <pointer-type-def type-id='c02d0668' size-in-bits='64' id='a2a179c2'/>
    <pointer-type-def type-id='3155689f' size-in-bits='64' id='717b293b'/>
    <pointer-type-def type-id='ca983eeb' size-in-bits='64' id='652d54cf'/>
    <pointer-type-def type-id='316f3b42' size-in-bits='64' id='ad7a7734'/>
    <pointer-type-def type-id='5745e548' size-in-bits='64' id='bed3c21a'/>
    <pointer-type-def type-id='03895796' size-in-bits='64' id='5ceb8f50'/>
    <pointer-type-def type-id='b3af28a1' size-in-bits='64' id='f653e555'/>
    <pointer-type-def type-id='a5e45c7d' size-in-bits='64' id='174324a9'/>
    <pointer-type-def type-id='af48a0d3' size-in-bits='64' id='8e1ea67f'/>
    <pointer-type-def type-id='04e6d91c' size-in-bits='64' id='484e7136'/>
    <pointer-type-def type-id='fcf0bed4' size-in-bits='64' id='14a4fc2e'/>
    <pointer-type-def type-id='eaf5d51b' size-in-bits='64' id='0da92157'/>
    <pointer-type-def type-id='f6171412' size-in-bits='64' id='76a2ae6c'/>
    <pointer-type-def type-id='628e5027' size-in-bits='64' id='bdb919d3'/>
    <pointer-type-def type-id='ed99e696' size-in-bits='64' id='8c4b2390'/>
    <pointer-type-def type-id='7bebc5c0' size-in-bits='64' id='d67ab8f2'/>
    <pointer-type-def type-id='a2911df4' size-in-bits='64' id='f6c5d28e'/>
    <pointer-type-def type-id='dec6e704' size-in-bits='64' id='c63b6dbe'/>
    <pointer-type-def type-id='54af8d06' size-in-bits='64' id='73eb8070'/>
    <pointer-type-def type-id='8fba5a57' size-in-bits='64' id='1963a963'/>
    <pointer-type-def type-id='bdb19765' size-in-bits='64' id='b3113291'/>
    <pointer-type-def type-id='92a0d4b8' size-in-bits='64' id='cd4952fa'/>
    <pointer-type-def type-id='b5924912' size-in-bits='64' id='d47bf864'/>
    <pointer-type-def type-id='f5fe6c17' size-in-bits='64' id='4edc0473'/>
    <pointer-type-def type-id='bb67a767' size-in-bits='64' id='5a1f72b3'/>
    <pointer-type-def type-id='7b8b03f8' size-in-bits='64' id='b44551ca'/>
    <pointer-type-def type-id='e8f0e841' size-in-bits='64' id='c6c80b6d'/>
    <pointer-type-def type-id='36ab4c0f' size-in-bits='64' id='3c58fb2b'/>
    <pointer-type-def type-id='adba391d' size-in-bits='64' id='0f9f91d9'/>
    <pointer-type-def type-id='2e37a4c7' size-in-bits='64' id='80845bf3'/>
    <pointer-type-def type-id='be58aa44' size-in-bits='64' id='c8b91346'/>
    <pointer-type-def type-id='c70fa2e8' size-in-bits='64' id='2e711a2a'/>
    <pointer-type-def type-id='e3beb122' size-in-bits='64' id='e37ea7b4'/>
    <pointer-type-def type-id='838eb0c6' size-in-bits='64' id='e5d8a4b0'/>
    <pointer-type-def type-id='fad99e94' size-in-bits='64' id='c3b7e02e'/>
    <pointer-type-def type-id='faea6e8d' size-in-bits='64' id='dbd4ba09'/>
    <pointer-type-def type-id='bbb66580' size-in-bits='64' id='da9cd692'/>
    <pointer-type-def type-id='bbb66581' size-in-bits='64' id='da9cd693'/>
    <pointer-type-def type-id='8ad83c44' size-in-bits='64' id='af771b7e'/>
    <pointer-type-def type-id='8ef32887' size-in-bits='64' id='ef4445a3'/>
    <pointer-type-def type-id='db7d07ef' size-in-bits='64' id='f02a5e83'/>
    <pointer-type-def type-id='56732a43' size-in-bits='64' id='8447d8c7'/>
    <pointer-type-def type-id='556b9067' size-in-bits='64' id='3005bc6b'/>
    <pointer-type-def type-id='4089759f' size-in-bits='64' id='098ddeb3'/>
    <pointer-type-def type-id='51765555' size-in-bits='64' id='893f4359'/>
    <pointer-type-def type-id='c76831ca' size-in-bits='64' id='8242440c'/>
    <pointer-type-def type-id='fc62e37c' size-in-bits='64' id='afb170e6'/>
    <pointer-type-def type-id='888809fd' size-in-bits='64' id='0f094131'/>
    <pointer-type-def type-id='79d7afc9' size-in-bits='64' id='111743ad'/>
    <pointer-type-def type-id='1da3929f' size-in-bits='64' id='64eae86b'/>
    <pointer-type-def type-id='ca52efbb' size-in-bits='64' id='5ef4796f'/>
    <pointer-type-def type-id='e6569458' size-in-bits='64' id='d8e495f2'/>
    <pointer-type-def type-id='75ad84d6' size-in-bits='64' id='59b744a0'/>
    <pointer-type-def type-id='9ef8451b' size-in-bits='64' id='ffdd60f7'/>
    <pointer-type-def type-id='4913f198' size-in-bits='64' id='2c838452'/>
    <pointer-type-def type-id='93e430a0' size-in-bits='64' id='05dd8f6a'/>
    <pointer-type-def type-id='e5dc01fe' size-in-bits='64' id='3190a170'/>
    <pointer-type-def type-id='c740f058' size-in-bits='64' id='894dd5d2'/>
    <pointer-type-def type-id='3e6578b5' size-in-bits='64' id='ae5738f9'/>
    <pointer-type-def type-id='8a32c615' size-in-bits='64' id='72f0a469'/>
    <pointer-type-def type-id='9efbfb11' size-in-bits='64' id='b9b212f5'/>
    <pointer-type-def type-id='80b387f3' size-in-bits='64' id='817f6c77'/>
    <pointer-type-def type-id='f2120b15' size-in-bits='64' id='e0316641'/>
    <pointer-type-def type-id='390e0112' size-in-bits='64' id='25ded3dc'/>
    <pointer-type-def type-id='7ee6763a' size-in-bits='64' id='db7eb22e'/>
    <pointer-type-def type-id='7ee67639' size-in-bits='64' id='db7eb22f'/>
    <pointer-type-def type-id='ca4f66ef' size-in-bits='64' id='40a3f6a3'/>
    <pointer-type-def type-id='2055cfd0' size-in-bits='64' id='19e136f2'/>
    <pointer-type-def type-id='04c401f6' size-in-bits='64' id='bb89c138'/>
    <pointer-type-def type-id='21b912f0' size-in-bits='64' id='0236c8e2'/>
    <pointer-type-def type-id='c0065c6c' size-in-bits='64' id='390a2b06'/>
    <pointer-type-def type-id='e7875c42' size-in-bits='64' id='ba7204d4'/>
    <pointer-type-def type-id='a49aaacb' size-in-bits='64' id='97ed2aaf'/>
    <pointer-type-def type-id='9a900e1c' size-in-bits='64' id='0aacc176'/>
    <pointer-type-def type-id='1a91909e' size-in-bits='64' id='7e2b5a18'/>
    <pointer-type-def type-id='f7e7f820' size-in-bits='64' id='e11a1c32'/>
    <pointer-type-def type-id='4b302923' size-in-bits='64' id='90351737'/>
    <pointer-type-def type-id='7ee6763b' size-in-bits='64' id='db7eb22d'/>
    <pointer-type-def type-id='d6576f59' size-in-bits='64' id='89fe45f5'/>
    <pointer-type-def type-id='4f706de2' size-in-bits='64' id='dd602dfc'/>
    <pointer-type-def type-id='204a48a2' size-in-bits='64' id='82ece2f4'/>
    <pointer-type-def type-id='622a46f4' size-in-bits='64' id='a529b5b6'/>
    <pointer-type-def type-id='b94509a8' size-in-bits='64' id='2106cbca'/>
    <pointer-type-def type-id='7177b169' size-in-bits='64' id='4361a20d'/>
    <pointer-type-def type-id='aa7e3e24' size-in-bits='64' id='ca68cbfe'/>
    <pointer-type-def type-id='71480399' size-in-bits='64' id='1e6b01b5'/>
    <pointer-type-def type-id='4e6a0f6c' size-in-bits='64' id='e0bfef9e'/>
    <pointer-type-def type-id='35fd8ee4' size-in-bits='64' id='c00c7cee'/>
    <pointer-type-def type-id='5d21a439' size-in-bits='64' id='f01e2fdd'/>
    <pointer-type-def type-id='3a2be7f5' size-in-bits='64' id='fe82ecc1'/>
    <pointer-type-def type-id='d39639b2' size-in-bits='64' id='dc5570b4'/>
    <pointer-type-def type-id='17f30c24' size-in-bits='64' id='d7d9bd6e'/>
    <pointer-type-def type-id='bc0631f8' size-in-bits='64' id='b38df0b2'/>
    <pointer-type-def type-id='2cbadab7' size-in-bits='64' id='cc1d0dc3'/>
    <pointer-type-def type-id='d244dfba' size-in-bits='64' id='576a0d84'/>
    <pointer-type-def type-id='6ab944e8' size-in-bits='64' id='99cf05a2'/>
    <pointer-type-def type-id='bb7ee750' size-in-bits='64' id='c9a515a2'/>
    <pointer-type-def type-id='4561ecb0' size-in-bits='64' id='7b80746a'/>
    <pointer-type-def type-id='b7c4a49b' size-in-bits='64' id='98a6bb5f'/>
    <pointer-type-def type-id='c040e68d' size-in-bits='64' id='2a1fce81'/>
    <pointer-type-def type-id='db34817e' size-in-bits='64' id='23506af8'/>
    <pointer-type-def type-id='70ee9847' size-in-bits='64' id='2b46a25b'/>
    <pointer-type-def type-id='201372f3' size-in-bits='64' id='bbf91f27'/>
    <pointer-type-def type-id='071cb947' size-in-bits='64' id='67717f93'/>
    <pointer-type-def type-id='74ee3d9b' size-in-bits='64' id='37303edf'/>
    <pointer-type-def type-id='de9edc6f' size-in-bits='64' id='79d9a27b'/>
    <pointer-type-def type-id='6817d795' size-in-bits='64' id='409ee131'/>
    <pointer-type-def type-id='400887f0' size-in-bits='64' id='7367eefa'/>
    <pointer-type-def type-id='93c6f29a' size-in-bits='64' id='cc5d2c34'/>
    <pointer-type-def type-id='32efe300' size-in-bits='64' id='17a94daa'/>
    <pointer-type-def type-id='eb148265' size-in-bits='64' id='fb93b981'/>
    <pointer-type-def type-id='6bab7756' size-in-bits='64' id='6e330da0'/>
    <pointer-type-def type-id='353549f8' size-in-bits='64' id='40e088ca'/>
    <pointer-type-def type-id='3739d8e9' size-in-bits='64' id='d84ceaad'/>
    <pointer-type-def type-id='b6f8051f' size-in-bits='64' id='b99a8cdb'/>
    <pointer-type-def type-id='adcbb790' size-in-bits='64' id='65e56e2a'/>
    <pointer-type-def type-id='0d3be0d0' size-in-bits='64' id='cea53372'/>
    <pointer-type-def type-id='a93c523b' size-in-bits='64' id='40255f97'/>
    <pointer-type-def type-id='d93b43fc' size-in-bits='64' id='1e577456'/>
    <pointer-type-def type-id='ea4290b6' size-in-bits='64' id='a3dba100'/>
    <pointer-type-def type-id='1d74fbdb' size-in-bits='64' id='f957610f'/>
    <pointer-type-def type-id='b6c290d1' size-in-bits='64' id='94920ced'/>
    <pointer-type-def type-id='d9bbb3b3' size-in-bits='64' id='717521bf'/>
    <pointer-type-def type-id='0d337137' size-in-bits='64' id='e8a841e3'/>
    <pointer-type-def type-id='a7549d31' size-in-bits='64' id='4deb6fc5'/>
    <pointer-type-def type-id='28133180' size-in-bits='64' id='236f01fa'/>
    <pointer-type-def type-id='898b4dca' size-in-bits='64' id='78f4be64'/>
    <pointer-type-def type-id='37352046' size-in-bits='64' id='357ea120'/>
    <pointer-type-def type-id='e48aee87' size-in-bits='64' id='d04421e3'/>
    <pointer-type-def type-id='6cc51a74' size-in-bits='64' id='29bb4286'/>
    <pointer-type-def type-id='8ada565e' size-in-bits='64' id='71beac30'/>
    <pointer-type-def type-id='14ee564e' size-in-bits='64' id='45006bd0'/>
    <pointer-type-def type-id='792113d2' size-in-bits='64' id='585c5ebc'/>
    <pointer-type-def type-id='eadd1bfd' size-in-bits='64' id='169a0aa9'/>
    <pointer-type-def type-id='7877515f' size-in-bits='64' id='250cee33'/>
    <pointer-type-def type-id='db8a6b06' size-in-bits='64' id='aa993ee8'/>
    <pointer-type-def type-id='68a400b9' size-in-bits='64' id='49a5c7bd'/>
    <pointer-type-def type-id='f0e53a4f' size-in-bits='64' id='911ecbb3'/>
    <pointer-type-def type-id='479edcee' size-in-bits='64' id='74e5af58'/>
    <pointer-type-def type-id='4e6a0f6d' size-in-bits='64' id='e0bfef9f'/>
    <pointer-type-def type-id='ae2eaa42' size-in-bits='64' id='0838a534'/>
    <pointer-type-def type-id='ce8664fb' size-in-bits='64' id='0ced1757'/>
    <pointer-type-def type-id='8d91a80c' size-in-bits='64' id='3cd8407e'/>
    <pointer-type-def type-id='8f92235e' size-in-bits='64' id='90421557'/>
    <pointer-type-def type-id='9c313c2d' size-in-bits='64' id='5d6479ae'/>
    <pointer-type-def type-id='b96825af' size-in-bits='64' id='ae3e8ca6'/>
    <pointer-type-def type-id='ee076206' size-in-bits='64' id='953b12f8'/>
    <pointer-type-def type-id='ddda630a' size-in-bits='64' id='e04463bc'/>
    <pointer-type-def type-id='a8ee4a6e' size-in-bits='64' id='81ef16e8'/>
    <pointer-type-def type-id='dbd7b3fb' size-in-bits='64' id='6abcc66f'/>
    <pointer-type-def type-id='075fd7ab' size-in-bits='64' id='3b414f7f'/>
    <pointer-type-def type-id='f712e2b7' size-in-bits='64' id='03347643'/>
    <pointer-type-def type-id='feb4e7d0' size-in-bits='64' id='12db5512'/>
    <pointer-type-def type-id='b9d5c5cc' size-in-bits='64' id='9c6894be'/>
    <pointer-type-def type-id='c1ad461c' size-in-bits='64' id='d0f54226'/>
    <pointer-type-def type-id='e69c1394' size-in-bits='64' id='4a84e7de'/>
    <pointer-type-def type-id='c5c76c9c' size-in-bits='64' id='b7f9d8e6'/>
    <pointer-type-def type-id='431c7152' size-in-bits='64' id='c87ceebc'/>
    <pointer-type-def type-id='1600e0ff' size-in-bits='64' id='21cf27bb'/>
    <pointer-type-def type-id='60d93f92' size-in-bits='64' id='03e976a4'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <pointer-type-def type-id='eaa32e2f' size-in-bits='64' id='63e171df'/>
    <class-decl name='lasal_peer' is-struct='yes' visibility='default' is-declaration-only='yes' id='ec34e0e7'/>
    <class-decl name='lasal_type' is-struct='yes' visibility='default' is-declaration-only='yes' id='693bdadf'/>
    <type-decl name='void' id='48b5725f'/>
    <var-decl name='abi_CB_CHKDSK_FUNCTYPE' type-id='515649d4' mangled-name='abi_CB_CHKDSK_FUNCTYPE' visibility='default' elf-symbol-id='abi_CB_CHKDSK_FUNCTYPE'/>
    <var-decl name='abi_CB_FORMAT_FUNCTYPE' type-id='a899ddbd' mangled-name='abi_CB_FORMAT_FUNCTYPE' visibility='default' elf-symbol-id='abi_CB_FORMAT_FUNCTYPE'/>
    <var-decl name='abi_CB_FUNCTYPE' type-id='a6e97bc7' mangled-name='abi_CB_FUNCTYPE' visibility='default' elf-symbol-id='abi_CB_FUNCTYPE'/>
    <var-decl name='abi_CB_FUNCTYPE2' type-id='ce521e4f' mangled-name='abi_CB_FUNCTYPE2' visibility='default' elf-symbol-id='abi_CB_FUNCTYPE2'/>
    <var-decl name='abi_CB_RLADD_FUNCTYPE' type-id='8b8f58a9' mangled-name='abi_CB_RLADD_FUNCTYPE' visibility='default' elf-symbol-id='abi_CB_RLADD_FUNCTYPE'/>
    <var-decl name='abi_CB_RL_FUNCTYPE' type-id='546993c8' mangled-name='abi_CB_RL_FUNCTYPE' visibility='default' elf-symbol-id='abi_CB_RL_FUNCTYPE'/>
    <var-decl name='abi_ChMode' type-id='5b2dfcad' mangled-name='abi_ChMode' visibility='default' elf-symbol-id='abi_ChMode'/>
    <var-decl name='abi_DO_CALLBACK_FUNCTYPE' type-id='9fba53e5' mangled-name='abi_DO_CALLBACK_FUNCTYPE' visibility='default' elf-symbol-id='abi_DO_CALLBACK_FUNCTYPE'/>
    <var-decl name='abi_E_MEM_INFO_TYPE' type-id='ea80b4b6' mangled-name='abi_E_MEM_INFO_TYPE' visibility='default' elf-symbol-id='abi_E_MEM_INFO_TYPE'/>
    <var-decl name='abi_E_ONLINE_OPTIONS' type-id='e94a671b' mangled-name='abi_E_ONLINE_OPTIONS' visibility='default' elf-symbol-id='abi_E_ONLINE_OPTIONS'/>
    <var-decl name='abi_ExPrjStatus' type-id='8dca2e54' mangled-name='abi_ExPrjStatus' visibility='default' elf-symbol-id='abi_ExPrjStatus'/>
    <var-decl name='abi_ExecIpr' type-id='40a3f6a3' mangled-name='abi_ExecIpr' visibility='default' elf-symbol-id='abi_ExecIpr'/>
    <var-decl name='abi_ExecIprH' type-id='af771b7e' mangled-name='abi_ExecIprH' visibility='default' elf-symbol-id='abi_ExecIprH'/>
    <var-decl name='abi_FileInfo' type-id='e91b12f8' mangled-name='abi_FileInfo' visibility='default' elf-symbol-id='abi_FileInfo'/>
    <var-decl name='abi_FileInfoH' type-id='3644a8d1' mangled-name='abi_FileInfoH' visibility='default' elf-symbol-id='abi_FileInfoH'/>
    <var-decl name='abi_FileLoad' type-id='b09d560d' mangled-name='abi_FileLoad' visibility='default' elf-symbol-id='abi_FileLoad'/>
    <var-decl name='abi_FileLoadH' type-id='6bfa75ce' mangled-name='abi_FileLoadH' visibility='default' elf-symbol-id='abi_FileLoadH'/>
    <var-decl name='abi_FileSave' type-id='c9b76f9a' mangled-name='abi_FileSave' visibility='default' elf-symbol-id='abi_FileSave'/>
    <var-decl name='abi_FileSaveEx' type-id='47f00a54' mangled-name='abi_FileSaveEx' visibility='default' elf-symbol-id='abi_FileSaveEx'/>
    <var-decl name='abi_FileSaveExH' type-id='f8b07b4d' mangled-name='abi_FileSaveExH' visibility='default' elf-symbol-id='abi_FileSaveExH'/>
    <var-decl name='abi_FileSaveH' type-id='8c3b769f' mangled-name='abi_FileSaveH' visibility='default' elf-symbol-id='abi_FileSaveH'/>
    <var-decl name='abi_FileSetAttributes' type-id='a06f5d2f' mangled-name='abi_FileSetAttributes' visibility='default' elf-symbol-id='abi_FileSetAttributes'/>
    <var-decl name='abi_FileSetAttributesH' type-id='ba81822c' mangled-name='abi_FileSetAttributesH' visibility='default' elf-symbol-id='abi_FileSetAttributesH'/>
    <var-decl name='abi_FileUpdateInfo' type-id='f02a5e83' mangled-name='abi_FileUpdateInfo' visibility='default' elf-symbol-id='abi_FileUpdateInfo'/>
    <var-decl name='abi_FileUpdateInfoH' type-id='d67ab8f2' mangled-name='abi_FileUpdateInfoH' visibility='default' elf-symbol-id='abi_FileUpdateInfoH'/>
    <var-decl name='abi_GetBusType' type-id='0838a534' mangled-name='abi_GetBusType' visibility='default' elf-symbol-id='abi_GetBusType'/>
    <var-decl name='abi_GetBusTypeH' type-id='0ced1757' mangled-name='abi_GetBusTypeH' visibility='default' elf-symbol-id='abi_GetBusTypeH'/>
    <var-decl name='abi_GetChk' type-id='b9b212f5' mangled-name='abi_GetChk' visibility='default' elf-symbol-id='abi_GetChk'/>
    <var-decl name='abi_GetChkByType' type-id='db7eb22f' mangled-name='abi_GetChkByType' visibility='default' elf-symbol-id='abi_GetChkByType'/>
    <var-decl name='abi_GetChkByTypeH' type-id='da9cd693' mangled-name='abi_GetChkByTypeH' visibility='default' elf-symbol-id='abi_GetChkByTypeH'/>
    <var-decl name='abi_GetChkH' type-id='2e711a2a' mangled-name='abi_GetChkH' visibility='default' elf-symbol-id='abi_GetChkH'/>
    <var-decl name='abi_GetCpuStatus' type-id='05dd8f6a' mangled-name='abi_GetCpuStatus' visibility='default' elf-symbol-id='abi_GetCpuStatus'/>
    <var-decl name='abi_GetCpuStatus2' type-id='ae5738f9' mangled-name='abi_GetCpuStatus2' visibility='default' elf-symbol-id='abi_GetCpuStatus2'/>
    <var-decl name='abi_GetCpuStatus2H' type-id='c8b91346' mangled-name='abi_GetCpuStatus2H' visibility='default' elf-symbol-id='abi_GetCpuStatus2H'/>
    <var-decl name='abi_GetCpuStatusH' type-id='3c58fb2b' mangled-name='abi_GetCpuStatusH' visibility='default' elf-symbol-id='abi_GetCpuStatusH'/>
    <var-decl name='abi_GetData' type-id='db7eb22e' mangled-name='abi_GetData' visibility='default' elf-symbol-id='abi_GetData'/>
    <var-decl name='abi_GetDataH' type-id='da9cd692' mangled-name='abi_GetDataH' visibility='default' elf-symbol-id='abi_GetDataH'/>
    <var-decl name='abi_GetDataList' type-id='7d760683' mangled-name='abi_GetDataList' visibility='default' elf-symbol-id='abi_GetDataList'/>
    <var-decl name='abi_GetDataListH' type-id='1056427c' mangled-name='abi_GetDataListH' visibility='default' elf-symbol-id='abi_GetDataListH'/>
    <var-decl name='abi_GetPowerFailInfo' type-id='72f0a469' mangled-name='abi_GetPowerFailInfo' visibility='default' elf-symbol-id='abi_GetPowerFailInfo'/>
    <var-decl name='abi_IPRSTATES' type-id='2fb997ca' mangled-name='abi_IPRSTATES' visibility='default' elf-symbol-id='abi_IPRSTATES'/>
    <var-decl name='abi_IsOnline' type-id='1db260e5' mangled-name='abi_IsOnline' visibility='default' elf-symbol-id='abi_IsOnline'/>
    <var-decl name='abi_IsOnlineH' type-id='7f416e10' mangled-name='abi_IsOnlineH' visibility='default' elf-symbol-id='abi_IsOnlineH'/>
    <var-decl name='abi_LSL32_FORMAT_PROGRESS_INFO' type-id='e23e5538' mangled-name='abi_LSL32_FORMAT_PROGRESS_INFO' visibility='default' elf-symbol-id='abi_LSL32_FORMAT_PROGRESS_INFO'/>
    <var-decl name='abi_LSL_BOOL' type-id='58d1f049' mangled-name='abi_LSL_BOOL' visibility='default' elf-symbol-id='abi_LSL_BOOL'/>
    <var-decl name='abi_LSL_CPU_STATE' type-id='f24d87d3' mangled-name='abi_LSL_CPU_STATE' visibility='default' elf-symbol-id='abi_LSL_CPU_STATE'/>
    <var-decl name='abi_LSL_FILE_INFO' type-id='6c8aa8d2' mangled-name='abi_LSL_FILE_INFO' visibility='default' elf-symbol-id='abi_LSL_FILE_INFO'/>
    <var-decl name='abi_LSL_HANDLE' type-id='616fdbd7' mangled-name='abi_LSL_HANDLE' visibility='default' elf-symbol-id='abi_LSL_HANDLE'/>
    <var-decl name='abi_LSL_IPR_OPCODE' type-id='d3edb6a1' mangled-name='abi_LSL_IPR_OPCODE' visibility='default' elf-symbol-id='abi_LSL_IPR_OPCODE'/>
    <var-decl name='abi_LSL_IPR_PREFIX' type-id='9916975f' mangled-name='abi_LSL_IPR_PREFIX' visibility='default' elf-symbol-id='abi_LSL_IPR_PREFIX'/>
    <var-decl name='abi_LSL_SYSTEMTIME' type-id='264eb091' mangled-name='abi_LSL_SYSTEMTIME' visibility='default' elf-symbol-id='abi_LSL_SYSTEMTIME'/>
    <var-decl name='abi_LinkModules' type-id='1db260e5' mangled-name='abi_LinkModules' visibility='default' elf-symbol-id='abi_LinkModules'/>
    <var-decl name='abi_LinkModulesH' type-id='7f416e10' mangled-name='abi_LinkModulesH' visibility='default' elf-symbol-id='abi_LinkModulesH'/>
    <var-decl name='abi_LoadModul' type-id='e0316641' mangled-name='abi_LoadModul' visibility='default' elf-symbol-id='abi_LoadModul'/>
    <var-decl name='abi_LoadModulH' type-id='c3b7e02e' mangled-name='abi_LoadModulH' visibility='default' elf-symbol-id='abi_LoadModulH'/>
    <var-decl name='abi_LoadPrj' type-id='b9b212f5' mangled-name='abi_LoadPrj' visibility='default' elf-symbol-id='abi_LoadPrj'/>
    <var-decl name='abi_LoadPrjH' type-id='2e711a2a' mangled-name='abi_LoadPrjH' visibility='default' elf-symbol-id='abi_LoadPrjH'/>
    <var-decl name='abi_LslCheckDisk' type-id='70e2b9f6' mangled-name='abi_LslCheckDisk' visibility='default' elf-symbol-id='abi_LslCheckDisk'/>
    <var-decl name='abi_LslCheckDiskH' type-id='53a26c19' mangled-name='abi_LslCheckDiskH' visibility='default' elf-symbol-id='abi_LslCheckDiskH'/>
    <var-decl name='abi_LslDirectCreateDOB' type-id='1db260e5' mangled-name='abi_LslDirectCreateDOB' visibility='default' elf-symbol-id='abi_LslDirectCreateDOB'/>
    <var-decl name='abi_LslDirectDestroyDOB' type-id='7f416e10' mangled-name='abi_LslDirectDestroyDOB' visibility='default' elf-symbol-id='abi_LslDirectDestroyDOB'/>
    <var-decl name='abi_LslDirectIsOnline' type-id='7f416e10' mangled-name='abi_LslDirectIsOnline' visibility='default' elf-symbol-id='abi_LslDirectIsOnline'/>
    <var-decl name='abi_LslDirectOffline' type-id='7f416e10' mangled-name='abi_LslDirectOffline' visibility='default' elf-symbol-id='abi_LslDirectOffline'/>
    <var-decl name='abi_LslDirectOnline' type-id='97ed2aaf' mangled-name='abi_LslDirectOnline' visibility='default' elf-symbol-id='abi_LslDirectOnline'/>
    <var-decl name='abi_LslDirectReceive' type-id='90351737' mangled-name='abi_LslDirectReceive' visibility='default' elf-symbol-id='abi_LslDirectReceive'/>
    <var-decl name='abi_LslDirectReceiveCount' type-id='e11a1c32' mangled-name='abi_LslDirectReceiveCount' visibility='default' elf-symbol-id='abi_LslDirectReceiveCount'/>
    <var-decl name='abi_LslDirectSend' type-id='0aacc176' mangled-name='abi_LslDirectSend' visibility='default' elf-symbol-id='abi_LslDirectSend'/>
    <var-decl name='abi_LslDirectSetParam' type-id='7e2b5a18' mangled-name='abi_LslDirectSetParam' visibility='default' elf-symbol-id='abi_LslDirectSetParam'/>
    <var-decl name='abi_LslDownloadOS' type-id='7f7b8410' mangled-name='abi_LslDownloadOS' visibility='default' elf-symbol-id='abi_LslDownloadOS'/>
    <var-decl name='abi_LslDownloadOSH' type-id='57629877' mangled-name='abi_LslDownloadOSH' visibility='default' elf-symbol-id='abi_LslDownloadOSH'/>
    <var-decl name='abi_LslExecKill' type-id='d8e495f2' mangled-name='abi_LslExecKill' visibility='default' elf-symbol-id='abi_LslExecKill'/>
    <var-decl name='abi_LslExecKillH' type-id='4edc0473' mangled-name='abi_LslExecKillH' visibility='default' elf-symbol-id='abi_LslExecKillH'/>
    <var-decl name='abi_LslExecNewInstr' type-id='8242440c' mangled-name='abi_LslExecNewInstr' visibility='default' elf-symbol-id='abi_LslExecNewInstr'/>
    <var-decl name='abi_LslExecNewInstrEx' type-id='afb170e6' mangled-name='abi_LslExecNewInstrEx' visibility='default' elf-symbol-id='abi_LslExecNewInstrEx'/>
    <var-decl name='abi_LslExecNewInstrExH' type-id='b3113291' mangled-name='abi_LslExecNewInstrExH' visibility='default' elf-symbol-id='abi_LslExecNewInstrExH'/>
    <var-decl name='abi_LslExecNewInstrH' type-id='1963a963' mangled-name='abi_LslExecNewInstrH' visibility='default' elf-symbol-id='abi_LslExecNewInstrH'/>
    <var-decl name='abi_LslFileDelete' type-id='94194afd' mangled-name='abi_LslFileDelete' visibility='default' elf-symbol-id='abi_LslFileDelete'/>
    <var-decl name='abi_LslFileDeleteH' type-id='976cf3fa' mangled-name='abi_LslFileDeleteH' visibility='default' elf-symbol-id='abi_LslFileDeleteH'/>
    <var-decl name='abi_LslFileTransfer' type-id='098ddeb3' mangled-name='abi_LslFileTransfer' visibility='default' elf-symbol-id='abi_LslFileTransfer'/>
    <var-decl name='abi_LslFileTransferFlush' type-id='1db260e5' mangled-name='abi_LslFileTransferFlush' visibility='default' elf-symbol-id='abi_LslFileTransferFlush'/>
    <var-decl name='abi_LslFileTransferFlushH' type-id='7f416e10' mangled-name='abi_LslFileTransferFlushH' visibility='default' elf-symbol-id='abi_LslFileTransferFlushH'/>
    <var-decl name='abi_LslFileTransferFromPlcBuf' type-id='ab901091' mangled-name='abi_LslFileTransferFromPlcBuf' visibility='default' elf-symbol-id='abi_LslFileTransferFromPlcBuf'/>
    <var-decl name='abi_LslFileTransferFromPlcBufH' type-id='5ceb8f50' mangled-name='abi_LslFileTransferFromPlcBufH' visibility='default' elf-symbol-id='abi_LslFileTransferFromPlcBufH'/>
    <var-decl name='abi_LslFileTransferH' type-id='c63b6dbe' mangled-name='abi_LslFileTransferH' visibility='default' elf-symbol-id='abi_LslFileTransferH'/>
    <var-decl name='abi_LslFileTransferMakeDir' type-id='d736266a' mangled-name='abi_LslFileTransferMakeDir' visibility='default' elf-symbol-id='abi_LslFileTransferMakeDir'/>
    <var-decl name='abi_LslFileTransferMakeDirH' type-id='e8be7a95' mangled-name='abi_LslFileTransferMakeDirH' visibility='default' elf-symbol-id='abi_LslFileTransferMakeDirH'/>
    <var-decl name='abi_LslFileTransferToPlcBuf' type-id='25ded3dc' mangled-name='abi_LslFileTransferToPlcBuf' visibility='default' elf-symbol-id='abi_LslFileTransferToPlcBuf'/>
    <var-decl name='abi_LslFileTransferToPlcBufH' type-id='dbd4ba09' mangled-name='abi_LslFileTransferToPlcBufH' visibility='default' elf-symbol-id='abi_LslFileTransferToPlcBufH'/>
    <var-decl name='abi_LslFindClose' type-id='b3b30eb6' mangled-name='abi_LslFindClose' visibility='default' elf-symbol-id='abi_LslFindClose'/>
    <var-decl name='abi_LslFindCloseH' type-id='0da92157' mangled-name='abi_LslFindCloseH' visibility='default' elf-symbol-id='abi_LslFindCloseH'/>
    <var-decl name='abi_LslFindFirst' type-id='164bf962' mangled-name='abi_LslFindFirst' visibility='default' elf-symbol-id='abi_LslFindFirst'/>
    <var-decl name='abi_LslFindFirstH' type-id='04a895df' mangled-name='abi_LslFindFirstH' visibility='default' elf-symbol-id='abi_LslFindFirstH'/>
    <var-decl name='abi_LslFindNext' type-id='dce4ccef' mangled-name='abi_LslFindNext' visibility='default' elf-symbol-id='abi_LslFindNext'/>
    <var-decl name='abi_LslFindNextH' type-id='76a2ae6c' mangled-name='abi_LslFindNextH' visibility='default' elf-symbol-id='abi_LslFindNextH'/>
    <var-decl name='abi_LslFormatDrive' type-id='ffdd60f7' mangled-name='abi_LslFormatDrive' visibility='default' elf-symbol-id='abi_LslFormatDrive'/>
    <var-decl name='abi_LslFormatDriveH' type-id='b44551ca' mangled-name='abi_LslFormatDriveH' visibility='default' elf-symbol-id='abi_LslFormatDriveH'/>
    <var-decl name='abi_LslGetAdressVar' type-id='d46aab5f' mangled-name='abi_LslGetAdressVar' visibility='default' elf-symbol-id='abi_LslGetAdressVar'/>
    <var-decl name='abi_LslGetAdressVarH' type-id='1edabab0' mangled-name='abi_LslGetAdressVarH' visibility='default' elf-symbol-id='abi_LslGetAdressVarH'/>
    <var-decl name='abi_LslGetDataEx' type-id='894dd5d2' mangled-name='abi_LslGetDataEx' visibility='default' elf-symbol-id='abi_LslGetDataEx'/>
    <var-decl name='abi_LslGetDataExH' type-id='80845bf3' mangled-name='abi_LslGetDataExH' visibility='default' elf-symbol-id='abi_LslGetDataExH'/>
    <var-decl name='abi_LslGetDataListEx' type-id='fe81acff' mangled-name='abi_LslGetDataListEx' visibility='default' elf-symbol-id='abi_LslGetDataListEx'/>
    <var-decl name='abi_LslGetDataListExH' type-id='484e7136' mangled-name='abi_LslGetDataListExH' visibility='default' elf-symbol-id='abi_LslGetDataListExH'/>
    <var-decl name='abi_LslGetDataListSpecial' type-id='3bf38a30' mangled-name='abi_LslGetDataListSpecial' visibility='default' elf-symbol-id='abi_LslGetDataListSpecial'/>
    <var-decl name='abi_LslGetDataListSpecialH' type-id='8e1ea67f' mangled-name='abi_LslGetDataListSpecialH' visibility='default' elf-symbol-id='abi_LslGetDataListSpecialH'/>
    <var-decl name='abi_LslGetDiskSpace' type-id='1a32fa65' mangled-name='abi_LslGetDiskSpace' visibility='default' elf-symbol-id='abi_LslGetDiskSpace'/>
    <var-decl name='abi_LslGetDiskSpaceH' type-id='bed3c21a' mangled-name='abi_LslGetDiskSpaceH' visibility='default' elf-symbol-id='abi_LslGetDiskSpaceH'/>
    <var-decl name='abi_LslGetDllInfo' type-id='e5f872ed' mangled-name='abi_LslGetDllInfo' visibility='default' elf-symbol-id='abi_LslGetDllInfo'/>
    <var-decl name='abi_LslGetDllVersion' type-id='0838a534' mangled-name='abi_LslGetDllVersion' visibility='default' elf-symbol-id='abi_LslGetDllVersion'/>
    <var-decl name='abi_LslGetDriveListShort' type-id='2c838452' mangled-name='abi_LslGetDriveListShort' visibility='default' elf-symbol-id='abi_LslGetDriveListShort'/>
    <var-decl name='abi_LslGetDriveListShortH' type-id='c6c80b6d' mangled-name='abi_LslGetDriveListShortH' visibility='default' elf-symbol-id='abi_LslGetDriveListShortH'/>
    <var-decl name='abi_LslGetError' type-id='0838a534' mangled-name='abi_LslGetError' visibility='default' elf-symbol-id='abi_LslGetError'/>
    <var-decl name='abi_LslGetLastError' type-id='0838a534' mangled-name='abi_LslGetLastError' visibility='default' elf-symbol-id='abi_LslGetLastError'/>
    <var-decl name='abi_LslGetMemInfo' type-id='3190a170' mangled-name='abi_LslGetMemInfo' visibility='default' elf-symbol-id='abi_LslGetMemInfo'/>
    <var-decl name='abi_LslGetMemInfoH' type-id='0f9f91d9' mangled-name='abi_LslGetMemInfoH' visibility='default' elf-symbol-id='abi_LslGetMemInfoH'/>
    <var-decl name='abi_LslGetObjCls' type-id='85ef931a' mangled-name='abi_LslGetObjCls' visibility='default' elf-symbol-id='abi_LslGetObjCls'/>
    <var-decl name='abi_LslGetObjClsH' type-id='174324a9' mangled-name='abi_LslGetObjClsH' visibility='default' elf-symbol-id='abi_LslGetObjClsH'/>
    <var-decl name='abi_LslGetObject' type-id='847ce05a' mangled-name='abi_LslGetObject' visibility='default' elf-symbol-id='abi_LslGetObject'/>
    <var-decl name='abi_LslGetObjectEx' type-id='71d0b8b9' mangled-name='abi_LslGetObjectEx' visibility='default' elf-symbol-id='abi_LslGetObjectEx'/>
    <var-decl name='abi_LslGetObjectExH' type-id='ad7a7734' mangled-name='abi_LslGetObjectExH' visibility='default' elf-symbol-id='abi_LslGetObjectExH'/>
    <var-decl name='abi_LslGetObjectH' type-id='652d54cf' mangled-name='abi_LslGetObjectH' visibility='default' elf-symbol-id='abi_LslGetObjectH'/>
    <var-decl name='abi_LslGetObjectID' type-id='d46aab5f' mangled-name='abi_LslGetObjectID' visibility='default' elf-symbol-id='abi_LslGetObjectID'/>
    <var-decl name='abi_LslGetObjectIDH' type-id='1edabab0' mangled-name='abi_LslGetObjectIDH' visibility='default' elf-symbol-id='abi_LslGetObjectIDH'/>
    <var-decl name='abi_LslGetPLCInfo' type-id='3190a170' mangled-name='abi_LslGetPLCInfo' visibility='default' elf-symbol-id='abi_LslGetPLCInfo'/>
    <var-decl name='abi_LslGetPLCInfoH' type-id='0f9f91d9' mangled-name='abi_LslGetPLCInfoH' visibility='default' elf-symbol-id='abi_LslGetPLCInfoH'/>
    <var-decl name='abi_LslGetProjectInfo' type-id='64dc9ed8' mangled-name='abi_LslGetProjectInfo' visibility='default' elf-symbol-id='abi_LslGetProjectInfo'/>
    <var-decl name='abi_LslGetProjectInfoEx' type-id='fd40a12c' mangled-name='abi_LslGetProjectInfoEx' visibility='default' elf-symbol-id='abi_LslGetProjectInfoEx'/>
    <var-decl name='abi_LslGetProjectInfoExH' type-id='f5e8066f' mangled-name='abi_LslGetProjectInfoExH' visibility='default' elf-symbol-id='abi_LslGetProjectInfoExH'/>
    <var-decl name='abi_LslGetProjectInfoH' type-id='a7ad59c9' mangled-name='abi_LslGetProjectInfoH' visibility='default' elf-symbol-id='abi_LslGetProjectInfoH'/>
    <var-decl name='abi_LslLibraryExit' type-id='953b12f8' mangled-name='abi_LslLibraryExit' visibility='default' elf-symbol-id='abi_LslLibraryExit'/>
    <var-decl name='abi_LslLibraryInit' type-id='1db260e5' mangled-name='abi_LslLibraryInit' visibility='default' elf-symbol-id='abi_LslLibraryInit'/>
    <var-decl name='abi_LslLoadProjectSingleObjFile' type-id='92319bb4' mangled-name='abi_LslLoadProjectSingleObjFile' visibility='default' elf-symbol-id='abi_LslLoadProjectSingleObjFile'/>
    <var-decl name='abi_LslLoadProjectSingleObjFileH' type-id='f653e555' mangled-name='abi_LslLoadProjectSingleObjFileH' visibility='default' elf-symbol-id='abi_LslLoadProjectSingleObjFileH'/>
    <var-decl name='abi_LslPing' type-id='19e136f2' mangled-name='abi_LslPing' visibility='default' elf-symbol-id='abi_LslPing'/>
    <var-decl name='abi_LslReadDateTime' type-id='e7e38613' mangled-name='abi_LslReadDateTime' visibility='default' elf-symbol-id='abi_LslReadDateTime'/>
    <var-decl name='abi_LslReadDateTimeH' type-id='aa750868' mangled-name='abi_LslReadDateTimeH' visibility='default' elf-symbol-id='abi_LslReadDateTimeH'/>
    <var-decl name='abi_LslReadFromClt' type-id='5ef4796f' mangled-name='abi_LslReadFromClt' visibility='default' elf-symbol-id='abi_LslReadFromClt'/>
    <var-decl name='abi_LslReadFromCltH' type-id='d47bf864' mangled-name='abi_LslReadFromCltH' visibility='default' elf-symbol-id='abi_LslReadFromCltH'/>
    <var-decl name='abi_LslReadFromSvr' type-id='5ef4796f' mangled-name='abi_LslReadFromSvr' visibility='default' elf-symbol-id='abi_LslReadFromSvr'/>
    <var-decl name='abi_LslReadFromSvrH' type-id='d47bf864' mangled-name='abi_LslReadFromSvrH' visibility='default' elf-symbol-id='abi_LslReadFromSvrH'/>
    <var-decl name='abi_LslReadFromSvrStr' type-id='3005bc6b' mangled-name='abi_LslReadFromSvrStr' visibility='default' elf-symbol-id='abi_LslReadFromSvrStr'/>
    <var-decl name='abi_LslReadFromSvrStrH' type-id='f6c5d28e' mangled-name='abi_LslReadFromSvrStrH' visibility='default' elf-symbol-id='abi_LslReadFromSvrStrH'/>
    <var-decl name='abi_LslRefreshListAdd' type-id='5089abdd' mangled-name='abi_LslRefreshListAdd' visibility='default' elf-symbol-id='abi_LslRefreshListAdd'/>
    <var-decl name='abi_LslRefreshListClear' type-id='d67ab8f2' mangled-name='abi_LslRefreshListClear' visibility='default' elf-symbol-id='abi_LslRefreshListClear'/>
    <var-decl name='abi_LslRefreshListCreate' type-id='1db260e5' mangled-name='abi_LslRefreshListCreate' visibility='default' elf-symbol-id='abi_LslRefreshListCreate'/>
    <var-decl name='abi_LslRefreshListCreateExt' type-id='bb89c138' mangled-name='abi_LslRefreshListCreateExt' visibility='default' elf-symbol-id='abi_LslRefreshListCreateExt'/>
    <var-decl name='abi_LslRefreshListDestroy' type-id='7f416e10' mangled-name='abi_LslRefreshListDestroy' visibility='default' elf-symbol-id='abi_LslRefreshListDestroy'/>
    <var-decl name='abi_LslRefreshListGetData' type-id='84e6964e' mangled-name='abi_LslRefreshListGetData' visibility='default' elf-symbol-id='abi_LslRefreshListGetData'/>
    <var-decl name='abi_LslRefreshListGetDataSize' type-id='6bd10fba' mangled-name='abi_LslRefreshListGetDataSize' visibility='default' elf-symbol-id='abi_LslRefreshListGetDataSize'/>
    <var-decl name='abi_LslRefreshListGetLoaderVersion' type-id='0ced1757' mangled-name='abi_LslRefreshListGetLoaderVersion' visibility='default' elf-symbol-id='abi_LslRefreshListGetLoaderVersion'/>
    <var-decl name='abi_LslRefreshListGetVarInfo' type-id='28c3332d' mangled-name='abi_LslRefreshListGetVarInfo' visibility='default' elf-symbol-id='abi_LslRefreshListGetVarInfo'/>
    <var-decl name='abi_LslRefreshListIsOnline' type-id='7f416e10' mangled-name='abi_LslRefreshListIsOnline' visibility='default' elf-symbol-id='abi_LslRefreshListIsOnline'/>
    <var-decl name='abi_LslRefreshListMakeSRLVarInfo' type-id='96cbb62d' mangled-name='abi_LslRefreshListMakeSRLVarInfo' visibility='default' elf-symbol-id='abi_LslRefreshListMakeSRLVarInfo'/>
    <var-decl name='abi_LslRefreshListOffline' type-id='7f416e10' mangled-name='abi_LslRefreshListOffline' visibility='default' elf-symbol-id='abi_LslRefreshListOffline'/>
    <var-decl name='abi_LslRefreshListOnline' type-id='de20f610' mangled-name='abi_LslRefreshListOnline' visibility='default' elf-symbol-id='abi_LslRefreshListOnline'/>
    <var-decl name='abi_LslRefreshListSetCallback' type-id='53091706' mangled-name='abi_LslRefreshListSetCallback' visibility='default' elf-symbol-id='abi_LslRefreshListSetCallback'/>
    <var-decl name='abi_LslRefreshListSetData' type-id='3d69910b' mangled-name='abi_LslRefreshListSetData' visibility='default' elf-symbol-id='abi_LslRefreshListSetData'/>
    <var-decl name='abi_LslRefreshListStart' type-id='d67ab8f2' mangled-name='abi_LslRefreshListStart' visibility='default' elf-symbol-id='abi_LslRefreshListStart'/>
    <var-decl name='abi_LslRefreshListStartCount' type-id='7e2b5a18' mangled-name='abi_LslRefreshListStartCount' visibility='default' elf-symbol-id='abi_LslRefreshListStartCount'/>
    <var-decl name='abi_LslRefreshListSymbolTableInit' type-id='3cd8407e' mangled-name='abi_LslRefreshListSymbolTableInit' visibility='default' elf-symbol-id='abi_LslRefreshListSymbolTableInit'/>
    <var-decl name='abi_LslRenameFileDir' type-id='09be9d02' mangled-name='abi_LslRenameFileDir' visibility='default' elf-symbol-id='abi_LslRenameFileDir'/>
    <var-decl name='abi_LslRenameFileDirH' type-id='d7c5ab23' mangled-name='abi_LslRenameFileDirH' visibility='default' elf-symbol-id='abi_LslRenameFileDirH'/>
    <var-decl name='abi_LslSave' type-id='1db260e5' mangled-name='abi_LslSave' visibility='default' elf-symbol-id='abi_LslSave'/>
    <var-decl name='abi_LslSaveH' type-id='7f416e10' mangled-name='abi_LslSaveH' visibility='default' elf-symbol-id='abi_LslSaveH'/>
    <var-decl name='abi_LslSetDataEx' type-id='22f15daf' mangled-name='abi_LslSetDataEx' visibility='default' elf-symbol-id='abi_LslSetDataEx'/>
    <var-decl name='abi_LslSetDataExH' type-id='14a4fc2e' mangled-name='abi_LslSetDataExH' visibility='default' elf-symbol-id='abi_LslSetDataExH'/>
    <var-decl name='abi_LslSetDateTime' type-id='e7e38613' mangled-name='abi_LslSetDateTime' visibility='default' elf-symbol-id='abi_LslSetDateTime'/>
    <var-decl name='abi_LslSetDateTimeH' type-id='aa750868' mangled-name='abi_LslSetDateTimeH' visibility='default' elf-symbol-id='abi_LslSetDateTimeH'/>
    <var-decl name='abi_LslSetDbgLevelEx' type-id='d67ab8f2' mangled-name='abi_LslSetDbgLevelEx' visibility='default' elf-symbol-id='abi_LslSetDbgLevelEx'/>
    <var-decl name='abi_LslSetDfltModTypeParams' type-id='0f094131' mangled-name='abi_LslSetDfltModTypeParams' visibility='default' elf-symbol-id='abi_LslSetDfltModTypeParams'/>
    <var-decl name='abi_LslSetDfltModTypeParamsH' type-id='7e2b5a18' mangled-name='abi_LslSetDfltModTypeParamsH' visibility='default' elf-symbol-id='abi_LslSetDfltModTypeParamsH'/>
    <var-decl name='abi_LslSetEnvParam' type-id='70487b28' mangled-name='abi_LslSetEnvParam' visibility='default' elf-symbol-id='abi_LslSetEnvParam'/>
    <var-decl name='abi_LslSyssernumCommand' type-id='e37ea7b4' mangled-name='abi_LslSyssernumCommand' visibility='default' elf-symbol-id='abi_LslSyssernumCommand'/>
    <var-decl name='abi_LslSyssernumCommandH' type-id='bdb919d3' mangled-name='abi_LslSyssernumCommandH' visibility='default' elf-symbol-id='abi_LslSyssernumCommandH'/>
    <var-decl name='abi_LslWriteToClt' type-id='0f094131' mangled-name='abi_LslWriteToClt' visibility='default' elf-symbol-id='abi_LslWriteToClt'/>
    <var-decl name='abi_LslWriteToCltH' type-id='7e2b5a18' mangled-name='abi_LslWriteToCltH' visibility='default' elf-symbol-id='abi_LslWriteToCltH'/>
    <var-decl name='abi_LslWriteToSvr' type-id='0f094131' mangled-name='abi_LslWriteToSvr' visibility='default' elf-symbol-id='abi_LslWriteToSvr'/>
    <var-decl name='abi_LslWriteToSvrEx' type-id='111743ad' mangled-name='abi_LslWriteToSvrEx' visibility='default' elf-symbol-id='abi_LslWriteToSvrEx'/>
    <var-decl name='abi_LslWriteToSvrExH' type-id='cd4952fa' mangled-name='abi_LslWriteToSvrExH' visibility='default' elf-symbol-id='abi_LslWriteToSvrExH'/>
    <var-decl name='abi_LslWriteToSvrH' type-id='7e2b5a18' mangled-name='abi_LslWriteToSvrH' visibility='default' elf-symbol-id='abi_LslWriteToSvrH'/>
    <var-decl name='abi_LslWriteToSvrStr' type-id='893f4359' mangled-name='abi_LslWriteToSvrStr' visibility='default' elf-symbol-id='abi_LslWriteToSvrStr'/>
    <var-decl name='abi_LslWriteToSvrStrH' type-id='73eb8070' mangled-name='abi_LslWriteToSvrStrH' visibility='default' elf-symbol-id='abi_LslWriteToSvrStrH'/>
    <var-decl name='abi_ModemCall' type-id='64eae86b' mangled-name='abi_ModemCall' visibility='default' elf-symbol-id='abi_ModemCall'/>
    <var-decl name='abi_ModemClose' type-id='953b12f8' mangled-name='abi_ModemClose' visibility='default' elf-symbol-id='abi_ModemClose'/>
    <var-decl name='abi_ModemGetName' type-id='8447d8c7' mangled-name='abi_ModemGetName' visibility='default' elf-symbol-id='abi_ModemGetName'/>
    <var-decl name='abi_ModemGetNumber' type-id='0838a534' mangled-name='abi_ModemGetNumber' visibility='default' elf-symbol-id='abi_ModemGetNumber'/>
    <var-decl name='abi_ModemOpen' type-id='1db260e5' mangled-name='abi_ModemOpen' visibility='default' elf-symbol-id='abi_ModemOpen'/>
    <var-decl name='abi_OcbClose' type-id='03347643' mangled-name='abi_OcbClose' visibility='default' elf-symbol-id='abi_OcbClose'/>
    <var-decl name='abi_OcbOpen' type-id='1db260e5' mangled-name='abi_OcbOpen' visibility='default' elf-symbol-id='abi_OcbOpen'/>
    <var-decl name='abi_Offline' type-id='953b12f8' mangled-name='abi_Offline' visibility='default' elf-symbol-id='abi_Offline'/>
    <var-decl name='abi_OfflineH' type-id='03347643' mangled-name='abi_OfflineH' visibility='default' elf-symbol-id='abi_OfflineH'/>
    <var-decl name='abi_Online' type-id='765b744c' mangled-name='abi_Online' visibility='default' elf-symbol-id='abi_Online'/>
    <var-decl name='abi_OnlineH' type-id='4c1ccab3' mangled-name='abi_OnlineH' visibility='default' elf-symbol-id='abi_OnlineH'/>
    <var-decl name='abi_OnlineOptions' type-id='817f6c77' mangled-name='abi_OnlineOptions' visibility='default' elf-symbol-id='abi_OnlineOptions'/>
    <var-decl name='abi_OnlineOptionsH' type-id='e5d8a4b0' mangled-name='abi_OnlineOptionsH' visibility='default' elf-symbol-id='abi_OnlineOptionsH'/>
    <var-decl name='abi_OnlinePwd' type-id='a81b7ef3' mangled-name='abi_OnlinePwd' visibility='default' elf-symbol-id='abi_OnlinePwd'/>
    <var-decl name='abi_OnlinePwdH' type-id='a2a179c2' mangled-name='abi_OnlinePwdH' visibility='default' elf-symbol-id='abi_OnlinePwdH'/>
    <var-decl name='abi_OnlineSSL' type-id='db599bd2' mangled-name='abi_OnlineSSL' visibility='default' elf-symbol-id='abi_OnlineSSL'/>
    <var-decl name='abi_OnlineSSLH' type-id='717b293b' mangled-name='abi_OnlineSSLH' visibility='default' elf-symbol-id='abi_OnlineSSLH'/>
    <var-decl name='abi_PrjHeader' type-id='7416815c' mangled-name='abi_PrjHeader' visibility='default' elf-symbol-id='abi_PrjHeader'/>
    <var-decl name='abi_SLslPingInfo' type-id='08b0d351' mangled-name='abi_SLslPingInfo' visibility='default' elf-symbol-id='abi_SLslPingInfo'/>
    <var-decl name='abi_SRLSymTabInfo' type-id='57846a30' mangled-name='abi_SRLSymTabInfo' visibility='default' elf-symbol-id='abi_SRLSymTabInfo'/>
    <var-decl name='abi_SRLVarInfo' type-id='1210380d' mangled-name='abi_SRLVarInfo' visibility='default' elf-symbol-id='abi_SRLVarInfo'/>
    <var-decl name='abi_SSL_VerifyServerCert_FUNCTYPE' type-id='a0c70c21' mangled-name='abi_SSL_VerifyServerCert_FUNCTYPE' visibility='default' elf-symbol-id='abi_SSL_VerifyServerCert_FUNCTYPE'/>
    <var-decl name='abi_SSvrCertInfo' type-id='d6c4bd05' mangled-name='abi_SSvrCertInfo' visibility='default' elf-symbol-id='abi_SSvrCertInfo'/>
    <var-decl name='abi_S_MEM_INFO' type-id='e210bd09' mangled-name='abi_S_MEM_INFO' visibility='default' elf-symbol-id='abi_S_MEM_INFO'/>
    <var-decl name='abi_SendDataList' type-id='ef4445a3' mangled-name='abi_SendDataList' visibility='default' elf-symbol-id='abi_SendDataList'/>
    <var-decl name='abi_SendDataListH' type-id='8c4b2390' mangled-name='abi_SendDataListH' visibility='default' elf-symbol-id='abi_SendDataListH'/>
    <var-decl name='abi_ServiceProvider' type-id='7d760683' mangled-name='abi_ServiceProvider' visibility='default' elf-symbol-id='abi_ServiceProvider'/>
    <var-decl name='abi_ServiceProviderH' type-id='1056427c' mangled-name='abi_ServiceProviderH' visibility='default' elf-symbol-id='abi_ServiceProviderH'/>
    <var-decl name='abi_ServiceProviderResponse' type-id='dcaed0c7' mangled-name='abi_ServiceProviderResponse' visibility='default' elf-symbol-id='abi_ServiceProviderResponse'/>
    <var-decl name='abi_ServiceProviderResponseH' type-id='f97da3aa' mangled-name='abi_ServiceProviderResponseH' visibility='default' elf-symbol-id='abi_ServiceProviderResponseH'/>
    <var-decl name='abi_SetCommand' type-id='59b744a0' mangled-name='abi_SetCommand' visibility='default' elf-symbol-id='abi_SetCommand'/>
    <var-decl name='abi_SetCommandH' type-id='5a1f72b3' mangled-name='abi_SetCommandH' visibility='default' elf-symbol-id='abi_SetCommandH'/>
    <var-decl name='abi_SetData' type-id='db7eb22e' mangled-name='abi_SetData' visibility='default' elf-symbol-id='abi_SetData'/>
    <var-decl name='abi_SetDataH' type-id='da9cd692' mangled-name='abi_SetDataH' visibility='default' elf-symbol-id='abi_SetDataH'/>
    <var-decl name='abi_SetMultiThreadSupport' type-id='4a84e7de' mangled-name='abi_SetMultiThreadSupport' visibility='default' elf-symbol-id='abi_SetMultiThreadSupport'/>
    <var-decl name='abi__DDE_DATIM' type-id='15d813d5' mangled-name='abi__DDE_DATIM' visibility='default' elf-symbol-id='abi__DDE_DATIM'/>
    <var-decl name='abi__DDE_INFO' type-id='6906e388' mangled-name='abi__DDE_INFO' visibility='default' elf-symbol-id='abi__DDE_INFO'/>
    <var-decl name='abi_lasal_call' type-id='f957610f' mangled-name='abi_lasal_call' visibility='default' elf-symbol-id='abi_lasal_call'/>
    <var-decl name='abi_lasal_can_frame' type-id='e4f1ae61' mangled-name='abi_lasal_can_frame' visibility='default' elf-symbol-id='abi_lasal_can_frame'/>
    <var-decl name='abi_lasal_cancel_fn' type-id='a2cfd964' mangled-name='abi_lasal_cancel_fn' visibility='default' elf-symbol-id='abi_lasal_cancel_fn'/>
    <var-decl name='abi_lasal_change' type-id='daa9e173' mangled-name='abi_lasal_change' visibility='default' elf-symbol-id='abi_lasal_change'/>
    <var-decl name='abi_lasal_change_fn' type-id='6dc0e65e' mangled-name='abi_lasal_change_fn' visibility='default' elf-symbol-id='abi_lasal_change_fn'/>
    <var-decl name='abi_lasal_check_write' type-id='d84ceaad' mangled-name='abi_lasal_check_write' visibility='default' elf-symbol-id='abi_lasal_check_write'/>
    <var-decl name='abi_lasal_close' type-id='17a94daa' mangled-name='abi_lasal_close' visibility='default' elf-symbol-id='abi_lasal_close'/>
    <var-decl name='abi_lasal_command' type-id='1e577456' mangled-name='abi_lasal_command' visibility='default' elf-symbol-id='abi_lasal_command'/>
    <var-decl name='abi_lasal_connect' type-id='89fe45f5' mangled-name='abi_lasal_connect' visibility='default' elf-symbol-id='abi_lasal_connect'/>
    <var-decl name='abi_lasal_cpu_state_name' type-id='cc5d2c34' mangled-name='abi_lasal_cpu_state_name' visibility='default' elf-symbol-id='abi_lasal_cpu_state_name'/>
    <var-decl name='abi_lasal_decode_text' type-id='911ecbb3' mangled-name='abi_lasal_decode_text' visibility='default' elf-symbol-id='abi_lasal_decode_text'/>
    <var-decl name='abi_lasal_describe' type-id='65e56e2a' mangled-name='abi_lasal_describe' visibility='default' elf-symbol-id='abi_lasal_describe'/>
    <var-decl name='abi_lasal_download' type-id='cea53372' mangled-name='abi_lasal_download' visibility='default' elf-symbol-id='abi_lasal_download'/>
    <var-decl name='abi_lasal_driver' type-id='3b4b2edd' mangled-name='abi_lasal_driver' visibility='default' elf-symbol-id='abi_lasal_driver'/>
    <var-decl name='abi_lasal_driver_error' type-id='cf58fc56' mangled-name='abi_lasal_driver_error' visibility='default' elf-symbol-id='abi_lasal_driver_error'/>
    <var-decl name='abi_lasal_driver_request' type-id='d4ee3f8b' mangled-name='abi_lasal_driver_request' visibility='default' elf-symbol-id='abi_lasal_driver_request'/>
    <var-decl name='abi_lasal_file' type-id='762559b1' mangled-name='abi_lasal_file' visibility='default' elf-symbol-id='abi_lasal_file'/>
    <var-decl name='abi_lasal_file_fn' type-id='48c5ad2c' mangled-name='abi_lasal_file_fn' visibility='default' elf-symbol-id='abi_lasal_file_fn'/>
    <var-decl name='abi_lasal_file_info' type-id='40255f97' mangled-name='abi_lasal_file_info' visibility='default' elf-symbol-id='abi_lasal_file_info'/>
    <var-decl name='abi_lasal_get_capabilities' type-id='585c5ebc' mangled-name='abi_lasal_get_capabilities' visibility='default' elf-symbol-id='abi_lasal_get_capabilities'/>
    <var-decl name='abi_lasal_get_clock' type-id='d04421e3' mangled-name='abi_lasal_get_clock' visibility='default' elf-symbol-id='abi_lasal_get_clock'/>
    <var-decl name='abi_lasal_get_info' type-id='357ea120' mangled-name='abi_lasal_get_info' visibility='default' elf-symbol-id='abi_lasal_get_info'/>
    <var-decl name='abi_lasal_get_skipped' type-id='169a0aa9' mangled-name='abi_lasal_get_skipped' visibility='default' elf-symbol-id='abi_lasal_get_skipped'/>
    <var-decl name='abi_lasal_info' type-id='49cea623' mangled-name='abi_lasal_info' visibility='default' elf-symbol-id='abi_lasal_info'/>
    <var-decl name='abi_lasal_last_error' type-id='e5f872ed' mangled-name='abi_lasal_last_error' visibility='default' elf-symbol-id='abi_lasal_last_error'/>
    <var-decl name='abi_lasal_last_remote_code' type-id='1db260e5' mangled-name='abi_lasal_last_remote_code' visibility='default' elf-symbol-id='abi_lasal_last_remote_code'/>
    <var-decl name='abi_lasal_link_fn' type-id='10a2e7c6' mangled-name='abi_lasal_link_fn' visibility='default' elf-symbol-id='abi_lasal_link_fn'/>
    <var-decl name='abi_lasal_list_files' type-id='a3dba100' mangled-name='abi_lasal_list_files' visibility='default' elf-symbol-id='abi_lasal_list_files'/>
    <var-decl name='abi_lasal_log' type-id='12db5512' mangled-name='abi_lasal_log' visibility='default' elf-symbol-id='abi_lasal_log'/>
    <var-decl name='abi_lasal_log_fn' type-id='ec20bafa' mangled-name='abi_lasal_log_fn' visibility='default' elf-symbol-id='abi_lasal_log_fn'/>
    <var-decl name='abi_lasal_make_folder' type-id='fb93b981' mangled-name='abi_lasal_make_folder' visibility='default' elf-symbol-id='abi_lasal_make_folder'/>
    <var-decl name='abi_lasal_member' type-id='fa3d9305' mangled-name='abi_lasal_member' visibility='default' elf-symbol-id='abi_lasal_member'/>
    <var-decl name='abi_lasal_name' type-id='20f08672' mangled-name='abi_lasal_name' visibility='default' elf-symbol-id='abi_lasal_name'/>
    <var-decl name='abi_lasal_on_link' type-id='29bb4286' mangled-name='abi_lasal_on_link' visibility='default' elf-symbol-id='abi_lasal_on_link'/>
    <var-decl name='abi_lasal_on_log' type-id='9c6894be' mangled-name='abi_lasal_on_log' visibility='default' elf-symbol-id='abi_lasal_on_log'/>
    <var-decl name='abi_lasal_peer' type-id='9b76823f' mangled-name='abi_lasal_peer' visibility='default' elf-symbol-id='abi_lasal_peer'/>
    <var-decl name='abi_lasal_peer_add_client' type-id='dc5570b4' mangled-name='abi_lasal_peer_add_client' visibility='default' elf-symbol-id='abi_lasal_peer_add_client'/>
    <var-decl name='abi_lasal_peer_add_global' type-id='dc5570b4' mangled-name='abi_lasal_peer_add_global' visibility='default' elf-symbol-id='abi_lasal_peer_add_global'/>
    <var-decl name='abi_lasal_peer_add_object' type-id='dc5570b4' mangled-name='abi_lasal_peer_add_object' visibility='default' elf-symbol-id='abi_lasal_peer_add_object'/>
    <var-decl name='abi_lasal_peer_add_server' type-id='d7d9bd6e' mangled-name='abi_lasal_peer_add_server' visibility='default' elf-symbol-id='abi_lasal_peer_add_server'/>
    <var-decl name='abi_lasal_peer_address' type-id='2a1fce81' mangled-name='abi_lasal_peer_address' visibility='default' elf-symbol-id='abi_lasal_peer_address'/>
    <var-decl name='abi_lasal_peer_call' type-id='0f1e3a0e' mangled-name='abi_lasal_peer_call' visibility='default' elf-symbol-id='abi_lasal_peer_call'/>
    <var-decl name='abi_lasal_peer_command_fn' type-id='d43920f4' mangled-name='abi_lasal_peer_command_fn' visibility='default' elf-symbol-id='abi_lasal_peer_command_fn'/>
    <var-decl name='abi_lasal_peer_create' type-id='c00c7cee' mangled-name='abi_lasal_peer_create' visibility='default' elf-symbol-id='abi_lasal_peer_create'/>
    <var-decl name='abi_lasal_peer_describe' type-id='cc1d0dc3' mangled-name='abi_lasal_peer_describe' visibility='default' elf-symbol-id='abi_lasal_peer_describe'/>
    <var-decl name='abi_lasal_peer_destroy' type-id='e0bfef9e' mangled-name='abi_lasal_peer_destroy' visibility='default' elf-symbol-id='abi_lasal_peer_destroy'/>
    <var-decl name='abi_lasal_peer_direct_fn' type-id='8c4ded1c' mangled-name='abi_lasal_peer_direct_fn' visibility='default' elf-symbol-id='abi_lasal_peer_direct_fn'/>
    <var-decl name='abi_lasal_peer_get' type-id='b38df0b2' mangled-name='abi_lasal_peer_get' visibility='default' elf-symbol-id='abi_lasal_peer_get'/>
    <var-decl name='abi_lasal_peer_get_bytes' type-id='bbf91f27' mangled-name='abi_lasal_peer_get_bytes' visibility='default' elf-symbol-id='abi_lasal_peer_get_bytes'/>
    <var-decl name='abi_lasal_peer_get_text' type-id='fe82ecc1' mangled-name='abi_lasal_peer_get_text' visibility='default' elf-symbol-id='abi_lasal_peer_get_text'/>
    <var-decl name='abi_lasal_peer_inject' type-id='f01e2fdd' mangled-name='abi_lasal_peer_inject' visibility='default' elf-symbol-id='abi_lasal_peer_inject'/>
    <var-decl name='abi_lasal_peer_last_error' type-id='e5f872ed' mangled-name='abi_lasal_peer_last_error' visibility='default' elf-symbol-id='abi_lasal_peer_last_error'/>
    <var-decl name='abi_lasal_peer_load_demo' type-id='e0bfef9e' mangled-name='abi_lasal_peer_load_demo' visibility='default' elf-symbol-id='abi_lasal_peer_load_demo'/>
    <var-decl name='abi_lasal_peer_load_module' type-id='f01e2fdd' mangled-name='abi_lasal_peer_load_module' visibility='default' elf-symbol-id='abi_lasal_peer_load_module'/>
    <var-decl name='abi_lasal_peer_load_project' type-id='f01e2fdd' mangled-name='abi_lasal_peer_load_project' visibility='default' elf-symbol-id='abi_lasal_peer_load_project'/>
    <var-decl name='abi_lasal_peer_on_command' type-id='99cf05a2' mangled-name='abi_lasal_peer_on_command' visibility='default' elf-symbol-id='abi_lasal_peer_on_command'/>
    <var-decl name='abi_lasal_peer_on_cycle' type-id='409ee131' mangled-name='abi_lasal_peer_on_cycle' visibility='default' elf-symbol-id='abi_lasal_peer_on_cycle'/>
    <var-decl name='abi_lasal_peer_on_direct' type-id='37303edf' mangled-name='abi_lasal_peer_on_direct' visibility='default' elf-symbol-id='abi_lasal_peer_on_direct'/>
    <var-decl name='abi_lasal_peer_on_init' type-id='79d9a27b' mangled-name='abi_lasal_peer_on_init' visibility='default' elf-symbol-id='abi_lasal_peer_on_init'/>
    <var-decl name='abi_lasal_peer_on_log' type-id='67717f93' mangled-name='abi_lasal_peer_on_log' visibility='default' elf-symbol-id='abi_lasal_peer_on_log'/>
    <var-decl name='abi_lasal_peer_on_read' type-id='c9a515a2' mangled-name='abi_lasal_peer_on_read' visibility='default' elf-symbol-id='abi_lasal_peer_on_read'/>
    <var-decl name='abi_lasal_peer_on_write' type-id='7b80746a' mangled-name='abi_lasal_peer_on_write' visibility='default' elf-symbol-id='abi_lasal_peer_on_write'/>
    <var-decl name='abi_lasal_peer_port' type-id='e0bfef9f' mangled-name='abi_lasal_peer_port' visibility='default' elf-symbol-id='abi_lasal_peer_port'/>
    <var-decl name='abi_lasal_peer_query' type-id='23506af8' mangled-name='abi_lasal_peer_query' visibility='default' elf-symbol-id='abi_lasal_peer_query'/>
    <var-decl name='abi_lasal_peer_read_fn' type-id='56dd3161' mangled-name='abi_lasal_peer_read_fn' visibility='default' elf-symbol-id='abi_lasal_peer_read_fn'/>
    <var-decl name='abi_lasal_peer_reset' type-id='e0bfef9e' mangled-name='abi_lasal_peer_reset' visibility='default' elf-symbol-id='abi_lasal_peer_reset'/>
    <var-decl name='abi_lasal_peer_run' type-id='e0bfef9e' mangled-name='abi_lasal_peer_run' visibility='default' elf-symbol-id='abi_lasal_peer_run'/>
    <var-decl name='abi_lasal_peer_send_direct' type-id='7367eefa' mangled-name='abi_lasal_peer_send_direct' visibility='default' elf-symbol-id='abi_lasal_peer_send_direct'/>
    <var-decl name='abi_lasal_peer_set' type-id='576a0d84' mangled-name='abi_lasal_peer_set' visibility='default' elf-symbol-id='abi_lasal_peer_set'/>
    <var-decl name='abi_lasal_peer_set_bytes' type-id='2b46a25b' mangled-name='abi_lasal_peer_set_bytes' visibility='default' elf-symbol-id='abi_lasal_peer_set_bytes'/>
    <var-decl name='abi_lasal_peer_set_flags' type-id='98a6bb5f' mangled-name='abi_lasal_peer_set_flags' visibility='default' elf-symbol-id='abi_lasal_peer_set_flags'/>
    <var-decl name='abi_lasal_peer_set_option' type-id='dc5570b4' mangled-name='abi_lasal_peer_set_option' visibility='default' elf-symbol-id='abi_lasal_peer_set_option'/>
    <var-decl name='abi_lasal_peer_set_text' type-id='dc5570b4' mangled-name='abi_lasal_peer_set_text' visibility='default' elf-symbol-id='abi_lasal_peer_set_text'/>
    <var-decl name='abi_lasal_peer_start' type-id='e0bfef9e' mangled-name='abi_lasal_peer_start' visibility='default' elf-symbol-id='abi_lasal_peer_start'/>
    <var-decl name='abi_lasal_peer_version' type-id='0838a534' mangled-name='abi_lasal_peer_version' visibility='default' elf-symbol-id='abi_lasal_peer_version'/>
    <var-decl name='abi_lasal_peer_work_fn' type-id='a4c0aba0' mangled-name='abi_lasal_peer_work_fn' visibility='default' elf-symbol-id='abi_lasal_peer_work_fn'/>
    <var-decl name='abi_lasal_peer_write_fn' type-id='f590ad9a' mangled-name='abi_lasal_peer_write_fn' visibility='default' elf-symbol-id='abi_lasal_peer_write_fn'/>
    <var-decl name='abi_lasal_ping' type-id='17a94daa' mangled-name='abi_lasal_ping' visibility='default' elf-symbol-id='abi_lasal_ping'/>
    <var-decl name='abi_lasal_plc' type-id='585b3c2e' mangled-name='abi_lasal_plc' visibility='default' elf-symbol-id='abi_lasal_plc'/>
    <var-decl name='abi_lasal_progress_fn' type-id='f6f88ed5' mangled-name='abi_lasal_progress_fn' visibility='default' elf-symbol-id='abi_lasal_progress_fn'/>
    <var-decl name='abi_lasal_project' type-id='7b98dc32' mangled-name='abi_lasal_project' visibility='default' elf-symbol-id='abi_lasal_project'/>
    <var-decl name='abi_lasal_project_close' type-id='17a94daa' mangled-name='abi_lasal_project_close' visibility='default' elf-symbol-id='abi_lasal_project_close'/>
    <var-decl name='abi_lasal_project_image' type-id='82ece2f4' mangled-name='abi_lasal_project_image' visibility='default' elf-symbol-id='abi_lasal_project_image'/>
    <var-decl name='abi_lasal_project_open' type-id='dd602dfc' mangled-name='abi_lasal_project_open' visibility='default' elf-symbol-id='abi_lasal_project_open'/>
    <var-decl name='abi_lasal_project_server' type-id='250cee33' mangled-name='abi_lasal_project_server' visibility='default' elf-symbol-id='abi_lasal_project_server'/>
    <var-decl name='abi_lasal_project_size' type-id='585c5ebc' mangled-name='abi_lasal_project_size' visibility='default' elf-symbol-id='abi_lasal_project_size'/>
    <var-decl name='abi_lasal_project_unit' type-id='aa993ee8' mangled-name='abi_lasal_project_unit' visibility='default' elf-symbol-id='abi_lasal_project_unit'/>
    <var-decl name='abi_lasal_read' type-id='b99a8cdb' mangled-name='abi_lasal_read' visibility='default' elf-symbol-id='abi_lasal_read'/>
    <var-decl name='abi_lasal_read_file' type-id='1e577456' mangled-name='abi_lasal_read_file' visibility='default' elf-symbol-id='abi_lasal_read_file'/>
    <var-decl name='abi_lasal_read_file_part' type-id='94920ced' mangled-name='abi_lasal_read_file_part' visibility='default' elf-symbol-id='abi_lasal_read_file_part'/>
    <var-decl name='abi_lasal_read_many' type-id='4deb6fc5' mangled-name='abi_lasal_read_many' visibility='default' elf-symbol-id='abi_lasal_read_many'/>
    <var-decl name='abi_lasal_read_memory' type-id='45006bd0' mangled-name='abi_lasal_read_memory' visibility='default' elf-symbol-id='abi_lasal_read_memory'/>
    <var-decl name='abi_lasal_release_fn' type-id='c647d081' mangled-name='abi_lasal_release_fn' visibility='default' elf-symbol-id='abi_lasal_release_fn'/>
    <var-decl name='abi_lasal_remove' type-id='fb93b981' mangled-name='abi_lasal_remove' visibility='default' elf-symbol-id='abi_lasal_remove'/>
    <var-decl name='abi_lasal_rename' type-id='6e330da0' mangled-name='abi_lasal_rename' visibility='default' elf-symbol-id='abi_lasal_rename'/>
    <var-decl name='abi_lasal_reset' type-id='17a94daa' mangled-name='abi_lasal_reset' visibility='default' elf-symbol-id='abi_lasal_reset'/>
    <var-decl name='abi_lasal_result' type-id='87abd3d4' mangled-name='abi_lasal_result' visibility='default' elf-symbol-id='abi_lasal_result'/>
    <var-decl name='abi_lasal_results_clear' type-id='6abcc66f' mangled-name='abi_lasal_results_clear' visibility='default' elf-symbol-id='abi_lasal_results_clear'/>
    <var-decl name='abi_lasal_run' type-id='17a94daa' mangled-name='abi_lasal_run' visibility='default' elf-symbol-id='abi_lasal_run'/>
    <var-decl name='abi_lasal_server' type-id='e203f84a' mangled-name='abi_lasal_server' visibility='default' elf-symbol-id='abi_lasal_server'/>
    <var-decl name='abi_lasal_set_cancel_check' type-id='d0f54226' mangled-name='abi_lasal_set_cancel_check' visibility='default' elf-symbol-id='abi_lasal_set_cancel_check'/>
    <var-decl name='abi_lasal_set_clock' type-id='78f4be64' mangled-name='abi_lasal_set_clock' visibility='default' elf-symbol-id='abi_lasal_set_clock'/>
    <var-decl name='abi_lasal_status' type-id='6d7415e9' mangled-name='abi_lasal_status' visibility='default' elf-symbol-id='abi_lasal_status'/>
    <var-decl name='abi_lasal_status_name' type-id='8f576f9b' mangled-name='abi_lasal_status_name' visibility='default' elf-symbol-id='abi_lasal_status_name'/>
    <var-decl name='abi_lasal_subscribe' type-id='236f01fa' mangled-name='abi_lasal_subscribe' visibility='default' elf-symbol-id='abi_lasal_subscribe'/>
    <var-decl name='abi_lasal_subscription' type-id='5c045868' mangled-name='abi_lasal_subscription' visibility='default' elf-symbol-id='abi_lasal_subscription'/>
    <var-decl name='abi_lasal_time' type-id='71ea489c' mangled-name='abi_lasal_time' visibility='default' elf-symbol-id='abi_lasal_time'/>
    <var-decl name='abi_lasal_type' type-id='1f400f07' mangled-name='abi_lasal_type' visibility='default' elf-symbol-id='abi_lasal_type'/>
    <var-decl name='abi_lasal_type_get' type-id='2106cbca' mangled-name='abi_lasal_type_get' visibility='default' elf-symbol-id='abi_lasal_type_get'/>
    <var-decl name='abi_lasal_type_info' type-id='a97221ea' mangled-name='abi_lasal_type_info' visibility='default' elf-symbol-id='abi_lasal_type_info'/>
    <var-decl name='abi_lasal_type_member' type-id='4361a20d' mangled-name='abi_lasal_type_member' visibility='default' elf-symbol-id='abi_lasal_type_member'/>
    <var-decl name='abi_lasal_unit' type-id='c96c68c5' mangled-name='abi_lasal_unit' visibility='default' elf-symbol-id='abi_lasal_unit'/>
    <var-decl name='abi_lasal_unsubscribe' type-id='71beac30' mangled-name='abi_lasal_unsubscribe' visibility='default' elf-symbol-id='abi_lasal_unsubscribe'/>
    <var-decl name='abi_lasal_upload' type-id='cea53372' mangled-name='abi_lasal_upload' visibility='default' elf-symbol-id='abi_lasal_upload'/>
    <var-decl name='abi_lasal_value' type-id='f58feb2a' mangled-name='abi_lasal_value' visibility='default' elf-symbol-id='abi_lasal_value'/>
    <var-decl name='abi_lasal_value_clear' type-id='3b414f7f' mangled-name='abi_lasal_value_clear' visibility='default' elf-symbol-id='abi_lasal_value_clear'/>
    <var-decl name='abi_lasal_value_member' type-id='ca68cbfe' mangled-name='abi_lasal_value_member' visibility='default' elf-symbol-id='abi_lasal_value_member'/>
    <var-decl name='abi_lasal_value_text' type-id='1e6b01b5' mangled-name='abi_lasal_value_text' visibility='default' elf-symbol-id='abi_lasal_value_text'/>
    <var-decl name='abi_lasal_variable' type-id='61d431ab' mangled-name='abi_lasal_variable' visibility='default' elf-symbol-id='abi_lasal_variable'/>
    <var-decl name='abi_lasal_version' type-id='e5f872ed' mangled-name='abi_lasal_version' visibility='default' elf-symbol-id='abi_lasal_version'/>
    <var-decl name='abi_lasal_write' type-id='40e088ca' mangled-name='abi_lasal_write' visibility='default' elf-symbol-id='abi_lasal_write'/>
    <var-decl name='abi_lasal_write_file' type-id='717521bf' mangled-name='abi_lasal_write_file' visibility='default' elf-symbol-id='abi_lasal_write_file'/>
    <var-decl name='abi_lasal_write_many' type-id='e8a841e3' mangled-name='abi_lasal_write_many' visibility='default' elf-symbol-id='abi_lasal_write_many'/>
    <var-decl name='abi_lasal_write_memory' type-id='45006bd0' mangled-name='abi_lasal_write_memory' visibility='default' elf-symbol-id='abi_lasal_write_memory'/>
    <var-decl name='abi_plcptr_t' type-id='27697bdb' mangled-name='abi_plcptr_t' visibility='default' elf-symbol-id='abi_plcptr_t'/>
    <var-decl name='abi_constants' type-id='71b97ec5' mangled-name='abi_constants' visibility='default' elf-symbol-id='abi_constants'/>
    <function-type size-in-bits='64' id='403dbc71'>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='47e1f19f'>
      <parameter type-id='3a6b9cd8'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='276427e1'>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='9d8ffba4'>
      <parameter type-id='e23e5538'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='c59b61cf'>
      <parameter type-id='264eb091'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='0a4257be'>
      <parameter type-id='7416815c'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='80b6308a'>
      <parameter type-id='7416815c'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='c2e93b29'>
      <parameter type-id='1210380d'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='e05223d7'>
      <parameter type-id='26a90f95'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='0184a5eb'>
      <parameter type-id='26a90f95'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='2e31ad2e'>
      <parameter type-id='26a90f95'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='7183a869'>
      <parameter type-id='26a90f95'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6e97bc7'/>
      <parameter type-id='3ff5601b'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='dd0144e5'>
      <parameter type-id='26a90f95'/>
      <parameter type-id='8f92235e'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='5113b296'>
      <parameter type-id='80f4b756'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='b28e1b46'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='ce521e4f'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='2793fcc0'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6e97bc7'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='08a0261a'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6e97bc7'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='54084378'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='d62a1bbb'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b9930aae'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='6cca464b'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='f83fcd40'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='90421557'/>
      <parameter type-id='5b2dfcad'/>
      <parameter type-id='26a90f95'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='e9254475'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='90421557'/>
      <parameter type-id='5b2dfcad'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='ae3e8ca6'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='7caa8971'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='90421557'/>
      <parameter type-id='90421557'/>
      <parameter type-id='90421557'/>
      <parameter type-id='90421557'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='5bf86f7d'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <parameter type-id='ce521e4f'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='d4a77e08'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='6906e388'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='04c401f6'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8b8f58a9'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='d24f2dc2'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='e9089637'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='80f4b756'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='059e9958'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='4ab96a04'/>
      <parameter type-id='a0c70c21'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='e9a6aaf0'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='2055cfd0'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='08b0d351'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='e43bb2c9'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='896968ec'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='515649d4'/>
      <parameter type-id='90421557'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='6477833a'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='a6e97bc7'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='5eb0c598'>
      <parameter type-id='b9930aae'/>
      <parameter type-id='26a90f95'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='4891a12e'>
      <parameter type-id='b9930aae'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='26a90f95'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='85f29fb3'>
      <parameter type-id='b9930aae'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='ae3e8ca6'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='04d4dd23'>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='9b634486'>
      <parameter type-id='3ff5601b'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='75d01b44'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8b8f58a9'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='be2b7fc6'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='264eb091'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='20593d65'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='7416815c'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='b42b797b'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='7416815c'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='2c8a387a'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='26a90f95'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='89dc41f8'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='b687837d'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='e440a8f4'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6e97bc7'/>
      <parameter type-id='3ff5601b'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='efaaca2f'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='06ba881a'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='51e02a60'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='06ba881a'/>
      <parameter type-id='90421557'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='968cbed4'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='06ba881a'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='0ebf56f9'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='06ba881a'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='4d4fbe23'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='ce521e4f'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='abb8e301'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='1210380d'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='35da48bb'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6e97bc7'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='dc2feb39'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6e97bc7'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='1190ce37'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='1682b20a'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b9930aae'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='0e6e7046'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='ca983eeb'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='90421557'/>
      <parameter type-id='5b2dfcad'/>
      <parameter type-id='26a90f95'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='316f3b42'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='90421557'/>
      <parameter type-id='5b2dfcad'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='ae3e8ca6'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='5745e548'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='90421557'/>
      <parameter type-id='90421557'/>
      <parameter type-id='90421557'/>
      <parameter type-id='90421557'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='03895796'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <parameter type-id='ce521e4f'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='b3f2a80b'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='6906e388'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='2f6bc92e'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='1743554f'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='c02d0668'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='80f4b756'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='3155689f'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='4ab96a04'/>
      <parameter type-id='a0c70c21'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='dd6f7ac9'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='a49aaacb'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='9fba53e5'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='32a9a128'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='540bdf6d'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='515649d4'/>
      <parameter type-id='90421557'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='b3af28a1'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='a6e97bc7'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='a5e45c7d'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='b9930aae'/>
      <parameter type-id='26a90f95'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='af48a0d3'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='b9930aae'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='26a90f95'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='04e6d91c'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='b9930aae'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='ae3e8ca6'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='fcf0bed4'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='628e5027'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='3ff5601b'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='eaf5d51b'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='f6171412'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='6906e388'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='f7e7f820'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='90421557'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='4b302923'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='90421557'/>
      <parameter type-id='90421557'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='e8f0e841'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='90421557'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='36ab4c0f'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='ae3e8ca6'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='be58aa44'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='b96825af'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='adba391d'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='2e37a4c7'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='bb67a767'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='b96825af'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='7b8b03f8'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='a899ddbd'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='7bebc5c0'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='ed99e696'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='149c6638'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='a6e97bc7'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='a2911df4'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='dec6e704'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='ce521e4f'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='54af8d06'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='3ff5601b'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='9a900e1c'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='8f92235e'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='b5924912'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='f5fe6c17'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='1a91909e'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='92a0d4b8'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='8fba5a57'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='149c6638'/>
      <parameter type-id='90421557'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='bdb19765'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='149c6638'/>
      <parameter type-id='90421557'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='c70fa2e8'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='e3beb122'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='3ff5601b'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='838eb0c6'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='fad99e94'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6e97bc7'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='faea6e8d'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='ce521e4f'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='bbb66580'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='149c6638'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='bbb66581'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='8ad83c44'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='8d60c22c'>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='68879733'>
      <parameter type-id='4aafb922'/>
      <parameter type-id='6906e388'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='e7875c42'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='3ff5601b'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='21b912f0'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='4aafb922'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='c0065c6c'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='0f1e3a0e'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='4913f198'>
      <parameter type-id='90421557'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='4aafb922'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='93e430a0'>
      <parameter type-id='ae3e8ca6'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='8a32c615'>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='ae3e8ca6'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='3e6578b5'>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='b96825af'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='e5dc01fe'>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='c740f058'>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='75ad84d6'>
      <parameter type-id='b96825af'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='9ef8451b'>
      <parameter type-id='b96825af'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='a899ddbd'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='db7d07ef'>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='8ef32887'>
      <parameter type-id='149c6638'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='a6e97bc7'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='56732a43'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='149c6638'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='556b9067'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='4089759f'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='ce521e4f'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='51765555'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='3ff5601b'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='ca52efbb'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='e6569458'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='1da3929f'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='b96825af'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='888809fd'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='79d7afc9'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='c76831ca'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='149c6638'/>
      <parameter type-id='90421557'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='fc62e37c'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='149c6638'/>
      <parameter type-id='90421557'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='9efbfb11'>
      <parameter type-id='eaa32e2f'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='80b387f3'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='f2120b15'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='a6e97bc7'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='390e0112'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='ce521e4f'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='7ee67639'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='7ee6763a'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='149c6638'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='7ee6763b'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='9c313c2d'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='ca4f66ef'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <return type-id='5ec127a0'/>
    </function-type>
    <function-type size-in-bits='64' id='ae2eaa42'>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='d6576f59'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='585b3c2e'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='4f706de2'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7b98dc32'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='204a48a2'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='f58feb2a'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='622a46f4'>
      <parameter type-id='a4af8128'/>
      <parameter type-id='63e171df'/>
      <parameter type-id='cf58fc56'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='b94509a8'>
      <parameter type-id='6f5ca5d4'/>
      <parameter type-id='a97221ea'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='7177b169'>
      <parameter type-id='6f5ca5d4'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='fa3d9305'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='aa7e3e24'>
      <parameter type-id='a09a5577'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='f58feb2a'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='71480399'>
      <parameter type-id='a09a5577'/>
      <parameter type-id='f58feb2a'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='ce8664fb'>
      <parameter type-id='3ff5601b'/>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='8d91a80c'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='93c6f29a'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='f58feb2a'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='4e6a0f6c'>
      <parameter type-id='9b76823f'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='4e6a0f6d'>
      <parameter type-id='9b76823f'/>
      <return type-id='149c6638'/>
    </function-type>
    <function-type size-in-bits='64' id='35fd8ee4'>
      <parameter type-id='d08ec70f'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='5d21a439'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='3a2be7f5'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='d39639b2'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='17f30c24'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='bb7ee750'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='ae617964'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='4561ecb0'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='06d48d63'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='6ab944e8'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='35dae715'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='d244dfba'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='3ff5601b'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='bc0631f8'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='4aafb922'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='2cbadab7'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='90421557'/>
      <parameter type-id='4aafb922'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='c040e68d'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='90421557'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='db34817e'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='5d6479ae'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='b7c4a49b'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='70ee9847'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='201372f3'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='400887f0'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='6817d795'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b71151fb'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='de9edc6f'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='b71151fb'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='74ee3d9b'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='d0c969ef'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='071cb947'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='3a6ae699'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='32efe300'>
      <parameter type-id='8f92235e'/>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='eb148265'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='80f4b756'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='6bab7756'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='353549f8'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a09a5577'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='3739d8e9'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a09a5577'/>
      <parameter type-id='f58feb2a'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='0d3be0d0'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='c2a92976'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='b6f8051f'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='f58feb2a'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='adcbb790'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='61d431ab'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='a93c523b'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='762559b1'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='d93b43fc'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='f58feb2a'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='1d74fbdb'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='f58feb2a'/>
      <parameter type-id='4aafb922'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='b6c290d1'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='ea4290b6'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a5e0071d'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='d9bbb3b3'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='0d337137'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='771aa75d'/>
      <parameter type-id='a09a5577'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='87abd3d4'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='a7549d31'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='771aa75d'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='87abd3d4'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='28133180'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='771aa75d'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='2cc1db27'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='f7b09e94'/>
      <parameter type-id='5c045868'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='898b4dca'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='e5b8502f'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='37352046'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='49cea623'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='e48aee87'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='71ea489c'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='792113d2'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='90421557'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='eadd1bfd'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='5d6479ae'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='8ada565e'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='f1958a6b'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='7877515f'>
      <parameter type-id='44ac0f67'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='e203f84a'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='db8a6b06'>
      <parameter type-id='44ac0f67'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='c96c68c5'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='14ee564e'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='6cc51a74'>
      <parameter type-id='bca3399b'/>
      <parameter type-id='1fa956e3'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='f7b09e94'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='68a400b9'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <parameter type-id='cf58fc56'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='479edcee'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <parameter type-id='cf58fc56'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='f0e53a4f'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='f58feb2a'/>
      <return type-id='3a6b9cd8'/>
    </function-type>
    <function-type size-in-bits='64' id='a82fb7c0'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='ee076206'>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='c1ad461c'>
      <parameter type-id='75a7b5e9'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='f712e2b7'>
      <parameter type-id='3ff5601b'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='feb4e7d0'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='b9d5c5cc'>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='3a6ae699'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='ddda630a'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='a8ee4a6e'>
      <parameter type-id='9b76823f'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='8f92235e'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='dbd7b3fb'>
      <parameter type-id='87abd3d4'/>
      <parameter type-id='8f92235e'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='075fd7ab'>
      <parameter type-id='f58feb2a'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='e69c1394'>
      <parameter type-id='8f92235e'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='c5c76c9c'>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='431c7152'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='5a47093e'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='1600e0ff'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='a79aef88'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='60d93f92'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='9bedac70'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='8f92235e'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='c7f17b81'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='3ff5601b'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
</abi-corpus>
