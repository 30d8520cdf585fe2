// Every operation that goes over the wire. A new export needs a row here, or a place in cuts_test.cpp.
#pragma once

#include "reliability/cut_steps.hpp"

// clang-format off
#define DOES(...) [&] { return static_cast<bool>(__VA_ARGS__); }
/// For a function that returns an LSL_BOOL, and for one that returns a lasal_status.
#define VENDOR(function, traits, ...) #function, traits, DOES(function(__VA_ARGS__) == 1)
#define NATIVE(function, traits, ...) #function, traits, DOES(function(plc __VA_OPT__(,) __VA_ARGS__) == LASAL_OK)
// clang-format on

namespace test {

class CutOperations : public CutSteps {
protected:
    std::vector<Family> families() {
        return {{"Connecting", Handle::Block, connecting()},
                {"Login", Handle::Block, login()},
                {"OverTls", Handle::Native, essentials(kOverTls)},
                {"ThroughARepeater", Handle::Native, essentials(kRelayed)},
                {"Objects", Handle::Block, objects()},
                {"Memory", Handle::Block, memory()},
                {"Status", Handle::Block, status()},
                {"Transfers", Handle::Block, transfers()},
                {"Drives", Handle::Block, drives()},
                {"Downloads", Handle::Block, downloads()},
                {"RefreshLists", Handle::List, refresh_lists()},
                {"Direct", Handle::Direct, direct_messages()},
                {"ByName", Handle::Native, by_name()},
                {"Subscriptions", Handle::Native, subscriptions()},
                {"FilesAndControl", Handle::Native, files_and_control()}};
    }

private:
    using Operations = std::vector<Operation>;

    Operations connecting() {
        return {
            {VENDOR(Online, kEveryWay | kLifeCycle, target().c_str(), 0, 0, 0, 0), {}, DOES(Offline(), true)},

            {VENDOR(IsOnline, kEveryWay), {}, DOES(go_online(";ONLINE_TIMEOUT=0"))},
            {"LslWriteToSvr that has to reconnect", kReconnects | kViaComlink,
             DOES(LslWriteToSvr(server, number)), DOES(server_is_set()),
             DOES(cable->cut_after(0), LslReadFromSvr(server, word()) == 0)},
        };
    }

    Operations login() {
        constexpr unsigned kTraits = kPeerOnly | kGuarded | kLifeCycle;
        return {
            {VENDOR(OnlinePwd, kTraits, target().c_str(), 0, 0, 0, 0, "pw"), DOES(IsOnline())},
            {VENDOR(OnlineSSL, kTraits, (target() + ";FINGERPRINT=" + identity->fingerprint).c_str(), 0, 0, 0,
                    0, "pw", true, nullptr),
             DOES(IsOnline())},
        };
    }

    /// All operations share the code below these, so these stand for them on the other ways to a controller.
    Operations essentials(unsigned way_there) {
        const unsigned traits = way_there | kReconnects | kViaComlink;
        return {
            {"lasal_read", way_there, DOES(read("objRL.ServerData")), DOES(got(mark)), DOES(set_server())},
            {NATIVE(lasal_write, traits, "objRL.ServerData", nullptr, input(number)), DOES(was_written())},
        };
    }

    Operations objects() {
        const auto sum = DOES(std::string(at(2), 4) == mark);
        return {
            {VENDOR(LslGetObject, 0, "objRL", word(), at<ChMode>(4), at(8))},
            {VENDOR(LslGetObjectEx, 0, "objRL.ServerData", word(), at<ChMode>(4), nullptr, at<uint8_t>(8)),
             DOES(*word() == server)},
            {VENDOR(LslGetObjectID, 0, "objRL", result())},
            {VENDOR(LslGetObjCls, kPeerOnly, static_cast<uint32_t>(object), at()), DOES(got("Job")),
             DOES(LslGetObjectID("Class01", &object))},
            {VENDOR(LslReadFromSvr, kEveryWay, server, word()), DOES(got(mark)), DOES(set_server())},
            {VENDOR(LslWriteToSvr, kEveryWay, server, number), DOES(server_is_set())},
            {VENDOR(LslWriteToSvrEx, 0, server, number, word()), DOES(server_is_set() && *word() == 0)},
            {VENDOR(LslReadFromSvrStr, 0, text, at(), 512, nullptr), DOES(got(block)), DOES(set_text())},
            {VENDOR(LslWriteToSvrStr, kReconnects, text, long_text.c_str(), -1),
             DOES(holds("StringTest.Data", long_text))},
            {VENDOR(LslReadFromClt, kPeerOnly, client, word()), DOES(got(mark)), DOES(set_server())},
            {VENDOR(LslWriteToClt, kPeerOnly, client, number), DOES(server_is_set())},
            {VENDOR(LslExecNewInstr, kEveryWay, job, 1, &number, 1, bytes(), 6, 1), sum},
            {VENDOR(LslExecNewInstrEx, 0, job, 1, &number, 1, bytes(), 6, 1, 0), sum},
            {VENDOR(LslExecKill, kPeerOnly | kUnmarked | kEveryWay, job, bytes(), 256, 1, 1),
             DOES(*word() == READY)},
            {VENDOR(ExecIpr, 0, std::string({3, 0, I_GET_VERSION}).data(), at(), 256)},
        };
    }

    Operations memory() {
        const auto ranges = DOES(got(mark + mark));
        const auto set = DOES(set_global());
        return {
            {VENDOR(LslGetAdressVar, 0, "g_BigBuf", at<int32_t>()), DOES(*word() == global)},
            {VENDOR(GetData, 0, at(), global, 4), DOES(got(mark)), set},
            {VENDOR(SetData, kEveryWay, mark.data(), global, 4), DOES(holds("g_BigBuf", mark))},
            {VENDOR(LslGetDataEx, 0, bytes(), global, size_of(block)), DOES(got(block)), set},
            {VENDOR(LslSetDataEx, 0, reinterpret_cast<uint8_t*>(block.data()), global, size_of(block)),
             DOES(holds("g_BigBuf", block))},
            {"SendDataList", 0, DOES(send_data_list())},
            {VENDOR(GetDataList, 0, at()), DOES(std::string(at(2), 4) == mark),
             DOES(set_global() && send_data_list())},
            {VENDOR(LslGetDataListEx, 0, 2, std::array{global, global}.data(), kSizes.data(), bytes()),
             ranges, set},
            {VENDOR(LslGetDataListSpecial, 0, 2, std::array{global, global}.data(), kSizes.data(), at()),
             ranges, set},
        };
    }

    Operations status() {
        constexpr unsigned kControl = kPeerOnly | kUnmarked | kStops | kStaysLost | kReconnects;
        return {
            {VENDOR(GetCpuStatus, kEveryWay, bytes()), DOES(*bytes() == CS_RUN_RAM)},
            {VENDOR(GetCpuStatus2, 0, bytes(), 1), DOES(*bytes() == CS_RUN_RAM)},
            {VENDOR(LslGetProjectInfo, 0, at<PrjHeader>())},
            {VENDOR(LslGetProjectInfoEx, 0, at<PrjHeader>(), 84, word(30))},
            {VENDOR(GetChk, 0, word())},
            {VENDOR(GetChkByType, 0, word(), LSLMODTYPE_APPL, LSLMODTYPE_APPL)},
            {VENDOR(LslGetPLCInfo, kPeerOnly, bytes(), 512)},
            {VENDOR(LslGetMemInfo, kPeerOnly, bytes(), 512)},
            {VENDOR(LslSyssernumCommand, kPeerOnly, 1, nullptr, 0, at(), 20), DOES(got("10000001"))},
            {VENDOR(LslSetDateTime, kPeerOnly | kUnmarked, &vendor_time)},
            {VENDOR(LslReadDateTime, kPeerOnly, at<LSL_SYSTEMTIME>()),
             DOES(*at<uint16_t>() == vendor_time.wYear), DOES(LslSetDateTime(&vendor_time))},
            {VENDOR(ServiceProvider, kPeerOnly | kEveryWay, ("ECHO " + mark + " > C:\\E").data()),
             DOES(read_file(remote("E")).starts_with(mark))},
            {VENDOR(ServiceProviderResponse, kPeerOnly, ("ECHO " + mark).data(), at(), 512), DOES(got(mark))},
            {VENDOR(FileUpdateInfo, kPeerOnly | kUnmarked, 0)},
            {"SetCommand 3", kControl, DOES(SetCommand(3)), DOES(state_is(CS_RESET)), DOES(run())},
            {"SetCommand 4", kControl, DOES(SetCommand(4)), DOES(state_is(CS_RUN_RAM)), DOES(stop())},
        };
    }

    Operations transfers() {
        constexpr uint32_t kCreate = LSL_OPENFLAGS_CREATE;
        const auto set = DOES(set_file());
        const auto old = DOES(set_old_file());
        const auto stored = DOES(read_file(remote("F")) == mark);
        return {
            {VENDOR(FileInfo, 0, at(), "C:\\F", 20), DOES(at<LSL_FILE_INFO>()->lFileSize == 4), set},
            {VENDOR(FileLoad, 0, at(), "C:\\F", 4, nullptr, 0), DOES(got(mark)), set},
            {VENDOR(FileSave, kPeerOnly, "C:\\F", mark.data(), 4, nullptr, 0), stored, old},
            {VENDOR(FileSaveEx, kPeerOnly, "C:\\F", mark.data(), 4, nullptr, result()), stored, old},
            {VENDOR(LslFileTransfer, kStaysLost | kReconnects, LSL_FILETRANSFER_DIRECTION_FROMPLC, "C:\\F",
                    local.c_str(), kCreate, nullptr, nullptr),
             DOES(read_file(local) == mark), DOES(set_old_file() && set_file())},
            {VENDOR(LslFileTransfer, kPeerOnly | kStaysLost | kReconnects, LSL_FILETRANSFER_DIRECTION_TOPLC,
                    local.c_str(), "C:\\F", kCreate, nullptr, nullptr),
             stored, DOES(set_old_file(), write_file(local, mark), true)},
            {VENDOR(LslFileTransferFromPlcBuf, 0, "C:\\F", bytes(), 4, nullptr, nullptr, nullptr),
             DOES(got(mark)), set},
            {VENDOR(LslFileTransferToPlcBuf, kPeerOnly, mark.data(), 4, "C:\\F", kCreate, nullptr, nullptr),
             stored, old},
            {VENDOR(LslFileTransferFlush, kPeerOnly | kUnmarked)},
        };
    }

    Operations drives() {
        constexpr unsigned kEffect = kPeerOnly | kUnmarked;
        const auto set = DOES(set_file());
        return {
            {VENDOR(LslFindFirst, kPeerOnly, "C:\\F", 0, 0, result(), nullptr, at(), 256),
             DOES(*result() == 0 && got("F")), set},
            {VENDOR(LslFileTransferMakeDir, kPeerOnly, marked_path().c_str(), 0),
             DOES(fs::remove(remote(mark)))},
            {VENDOR(FileSetAttributes, kEffect, "C:\\F", LSL32_ATTR_ARCHIVE), {}, set},
            {VENDOR(LslFileDelete, kEffect | kEveryWay, "C:\\F", LSL32_DELETE_FILE, result()),
             DOES(*result() == 0 && !fs::exists(remote("F"))), set},
            {VENDOR(LslRenameFileDir, kPeerOnly | kEveryWay, "C:\\F", marked_path().c_str(), 0, result()),
             DOES(*result() == 0 && fs::remove(remote(mark))), set},
            {VENDOR(LslGetDriveListShort, kPeerOnly, word(), 104, DRIVELIST_OPT_MOUNTED, result())},
            // What is free changes with other programs' files.
            {VENDOR(LslGetDiskSpace, kPeerOnly, "C:\\", word(), word(1), word(2), &free_clusters, 0,
                    result())},
            {VENDOR(LslCheckDisk, kPeerOnly, "C:\\", 0, 0, nullptr, word(), result())},
            {VENDOR(LslFormatDrive, kEffect, 'E', 0, result(), nullptr),
             DOES(*result() == 0 && !fs::exists(root / "E/F")), DOES(write_file(root / "E/F", mark), true)},
        };
    }

    Operations downloads() {
        constexpr unsigned kTraits = kPeerOnly | kStops | kReconnects;
        const auto linked = DOES(LslGetProjectInfo(at<PrjHeader>()) && at<PrjHeader>()->PrjName == mark);
        return {
            {VENDOR(LoadPrj, kTraits, mark.c_str()), DOES(load_module() && LinkModules()), DOES(stop())},
            {"LoadModul", kTraits | kUnmarked, DOES(load_module()), DOES(LinkModules()), DOES(LoadPrj("P"))},
            {VENDOR(LinkModules, kTraits | kUnmarked), linked, DOES(LoadPrj(mark.c_str()) && load_module())},
            {VENDOR(LslSave, kTraits | kUnmarked), DOES(fs::remove(remote("LSLWORK/PROJECT.IMG")))},
            {VENDOR(LslLoadProjectSingleObjFile, kTraits, mark.c_str(), project_image.data(), nullptr),
             linked, DOES(make_image())},
            {VENDOR(LslDownloadOS, kPeerOnly | kStops, local.c_str(), nullptr, nullptr),
             DOES(read_file(remote("LSLSYS/OSIMAGE.BIN")) == mark), DOES(write_file(local, mark), true)},
        };
    }

    // A list that reconnects does so in the background, and sends no call again; see recovery_test.cpp.
    Operations refresh_lists() {
        const auto add = DOES(set_server() && LslRefreshListAdd(list, &entry, 1, 10, 0));
        const auto offline = DOES(LslRefreshListIsOnline(list) == 0);
        return {
            {"LslRefreshListCreateExt",
             kLifeCycle,
             DOES(create_list(20'000)),
             {},
             DOES(LslRefreshListDestroy(list) == 0)},
            {VENDOR(LslRefreshListOnline, kLifeCycle, list, target().c_str(), 0, 0, 0),
             {},
             DOES(LslRefreshListOffline(list))},
            {VENDOR(LslRefreshListOffline, kLifeCycle, list), offline},
            {"LslRefreshListDestroy", kLifeCycle, DOES(LslRefreshListDestroy(list) == 0), offline},
            {"LslLibraryExit", kLifeCycle, DOES(LslLibraryExit(), true), offline},
            {VENDOR(LslRefreshListSymbolTableInit, 0, list, "objRL")},
            {"LslRefreshListGetLoaderVersion", 0,
             DOES((*word() = LslRefreshListGetLoaderVersion(list)) != 0)},
            {VENDOR(LslRefreshListGetVarInfo, 0, list, "objRL.ServerData", at<SRLVarInfo>()),
             DOES(*word() == server)},
            {VENDOR(LslRefreshListAdd, 0, list, &entry, 1, 10, 0),
             DOES(set_server() && LslRefreshListStart(list, 0) && await_report())},
            {"LslRefreshListStart", 0, DOES(LslRefreshListStart(list, 0) && await_report()), {}, add},
            {"LslRefreshListStartCount",
             0,
             DOES(LslRefreshListStartCount(list, 1, 0) && await_report()),
             {},
             add},
            {VENDOR(LslRefreshListClear, 0, list, 0), {}, add},
            {VENDOR(LslRefreshListGetData, 0, list, &entry, bytes(), 4), DOES(got(mark)), DOES(set_server())},
            {VENDOR(LslRefreshListGetDataSize, 0, list, &entry, word(1), bytes(), 4),
             DOES(got(mark) && *word(1) == 4), DOES(set_server())},
            {VENDOR(LslRefreshListSetData, kStaysLost | kReconnects, list, &entry,
                    reinterpret_cast<uint8_t*>(&number), 4),
             DOES(server_is_set())},
        };
    }

    Operations direct_messages() {
        return {
            {"LslDirectOnline",
             kPeerOnly | kLifeCycle,
             DOES(direct_online()),
             {},
             DOES(LslDirectOffline(direct) == 0)},
            {"LslDirectSend LslDirectReceive", kPeerOnly, DOES(direct_send() && direct_receive()),
             DOES(got(mark) && *word(1) == 7 && *word(2) == 4)},
        };
    }

    Operations by_name() {
        const auto set = DOES(set_global());
        return {
            {"lasal_connect",
             kEveryWay | kLifeCycle,
             DOES(lasal_connect(target().c_str(), nullptr, &plc) == 0),
             {},
             DOES(lasal_close(plc) == LASAL_OK)},

            {NATIVE(lasal_ping, kEveryWay)},
            {NATIVE(lasal_get_info, 0, &info),
             DOES(info.cpu_state == CS_RUN_RAM && info.loader_version != 0)},
            {NATIVE(lasal_get_capabilities, 0, word()), {}, DOES(cable->cut_after(0), lasal_ping(plc) != 0)},
            {"lasal_read", kReconnects | kViaComlink, DOES(read("objRL.ServerData")), DOES(got(mark)),
             DOES(set_server())},
            {"lasal_read of a string", 0, DOES(read("StringTest.Data:STRING")), DOES(got(block)),
             DOES(set_text())},
            {NATIVE(lasal_write, kEveryWay, "objRL.ServerData", nullptr, input(number)),
             DOES(server_is_set())},
            {NATIVE(lasal_write, 0, "StringTest.Data", "STRING", input(long_text)),
             DOES(holds("StringTest.Data", long_text))},
            {NATIVE(lasal_check_write, 0, "objRL.ServerData", nullptr, input(number), nullptr),
             DOES(!server_is_set())},
            {NATIVE(lasal_describe, 0, "objRL.ServerData", nullptr, at<lasal_variable>()),
             DOES(at<lasal_variable>()->address == server)},
            {"lasal_call", kReconnects | kViaComlink,
             DOES(keep(
                 lasal_call(plc, "Class01", 1, reinterpret_cast<int32_t*>(&number), 1, &fetched, result()),
                 fetched)),
             DOES(got(mark))},
            {NATIVE(lasal_read_memory, 0, global, at(), size_of(block)), DOES(got(block)), set},
            {NATIVE(lasal_write_memory, 0, global, block.data(), size_of(block)),
             DOES(holds("g_BigBuf", block))},
            {"lasal_read_many",
             0,
             DOES(read_many()),
             {},
             DOES(peer->set("objRL.ServerCmd", 5), set_server() && set_global())},
            {"lasal_write_many", 0, DOES(write_many()), DOES(server_is_set())},
        };
    }

    Operations subscriptions() {
        return {
            {"lasal_subscribe", kStaysLost | kReconnects, DOES(subscribe()), {}, DOES(set_server())},
            {"lasal_unsubscribe", kStaysLost, DOES(unsubscribe()), {}, DOES(set_server() && subscribe())},
            {NATIVE(lasal_close, kLifeCycle), {}, DOES(set_server() && subscribe())},
            {"lasal_on_link", kStaysLost, DOES(await_link())},
        };
    }

    Operations files_and_control() {
        constexpr unsigned kEffect = kPeerOnly | kUnmarked;
        const auto set = DOES(set_file());
        const auto stored = DOES(read_file(remote("F")) == mark);
        return {
            {NATIVE(lasal_file_info, 0, "C:\\F", at<lasal_file>()), DOES(at<lasal_file>()->size == 4), set},
            {NATIVE(lasal_download, 0, "C:\\F", local.c_str(), nullptr, nullptr),
             DOES(read_file(local) == mark), DOES(set_old_file() && set_file())},
            {"lasal_read_file", 0, DOES(keep(lasal_read_file(plc, "C:\\F", &fetched), fetched)),
             DOES(got(mark)), set},
            {NATIVE(lasal_read_file_part, 0, "C:\\F", 1, at(), 3), DOES(got(mark.substr(1))), set},
            {NATIVE(lasal_upload, kPeerOnly, local.c_str(), "C:\\F", nullptr, nullptr), stored,
             DOES(set_old_file(), write_file(local, mark), true)},
            {NATIVE(lasal_write_file, kPeerOnly, "C:\\F", mark.data(), 4), stored, DOES(set_old_file())},
            {NATIVE(lasal_list_files, kPeerOnly, "C:\\F", note_file, at()), DOES(got("F")), set},
            {NATIVE(lasal_remove, kPeerOnly | kUnmarked, "C:\\F"), DOES(!fs::exists(remote("F"))), set},
            {NATIVE(lasal_rename, kPeerOnly, "C:\\F", marked_path().c_str()), DOES(fs::remove(remote(mark))),
             set},
            {NATIVE(lasal_make_folder, kPeerOnly, marked_path().c_str()), DOES(fs::remove(remote(mark)))},
            {"lasal_command", kPeerOnly | kEveryWay,
             DOES(keep(lasal_command(plc, ("ECHO " + mark).c_str(), &fetched), fetched)), DOES(got(mark))},
            {NATIVE(lasal_set_clock, kEffect, &kTime)},
            {NATIVE(lasal_get_clock, kPeerOnly, at<lasal_time>()), DOES(at<lasal_time>()->year == kTime.year),
             DOES(lasal_set_clock(plc, &kTime) == LASAL_OK)},
            {NATIVE(lasal_reset, kEffect | kStops), DOES(state_is(CS_RESET)), DOES(run())},
            {NATIVE(lasal_run, kEffect | kStops), DOES(state_is(CS_RUN_RAM)), DOES(stop())},
        };
    }
};

}  // namespace test
