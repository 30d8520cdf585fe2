/* A program that binds at run time, as Visual Basic and .NET do, and leaves with its connections open.
 * Usage: load_library TARGET return|ExitProcess|FreeLibrary */
#include <Lasal32/Lasal32.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

#define CHECK(condition) check((condition) != 0, #condition)

typedef void (*AnyFunction)(void);
typedef LSL_BOOL(__stdcall* OnlineFunction)(const char*, uint8_t, uint8_t, uint8_t, uint8_t);
typedef LSL_BOOL(__stdcall* GetObjectFunction)(const char*, uint32_t*, ChMode*, char*);
typedef LSL_BOOL(__stdcall* WriteFunction)(uint32_t, uint32_t);
typedef LSL_BOOL(__stdcall* ReadFunction)(uint32_t, uint32_t*);
typedef void(__cdecl* ChangeCallback)(void*, uint32_t, uint32_t, int32_t);
typedef int32_t(__stdcall* CreateListFunction)(const char*, uint8_t, uint8_t, uint8_t, const char*,
                                               ChangeCallback, void*, uint32_t);
typedef LSL_BOOL(__stdcall* VarInfoFunction)(int32_t, const char*, SRLVarInfo*);
typedef LSL_BOOL(__stdcall* AddFunction)(int32_t, SRLVarInfo*, uint32_t, uint32_t, uint32_t);
typedef LSL_BOOL(__stdcall* StartFunction)(int32_t, uint32_t);

static HMODULE library;

static void check(int holds, const char* condition) {
    if (holds)
        return;
    fprintf(stderr, "failed with 0x%08lX: %s\n", GetLastError(), condition);
    exit(EXIT_FAILURE);
}

static AnyFunction find(const char* name) {
    const FARPROC function = GetProcAddress(library, name);
    check(function != NULL, name);
    return (AnyFunction)function;
}

static void __cdecl on_change(void* event, uint32_t address, uint32_t id, int32_t value) {
    (void)address;
    (void)id;
    (void)value;
    SetEvent(event);
}

static void await_changes(HANDLE event) {
    for (int i = 0; i < 3; ++i)
        CHECK(WaitForSingleObject(event, 20000) == WAIT_OBJECT_0);
}

static void load(void) {
    library = LoadLibraryA("lasal32.dll");
    CHECK(library);
}

static void write_and_read(uint32_t value) {
    uint32_t address = 0;
    uint32_t read = 0;
    ChMode mode = _CH_NONE;
    CHECK(((GetObjectFunction)find("LslGetObject"))("objRL.ServerData", &address, &mode, NULL));
    CHECK(((WriteFunction)find("LslWriteToSvr"))(address, value));
    CHECK(((ReadFunction)find("LslReadFromSvr"))(address, &read) && read == value);
}

static void watch(const char* target, HANDLE event) {
    SRLVarInfo position;
    const int32_t list =
        ((CreateListFunction)find("LslRefreshListCreateExt"))(target, 0, 0, 0, NULL, on_change, event, 20000);
    CHECK(list);
    CHECK(((VarInfoFunction)find("LslRefreshListGetVarInfo"))(list, "Conveyor.Position", &position));
    CHECK(((AddFunction)find("LslRefreshListAdd"))(list, &position, 1, 10, LSL_RL_FLAG_DYNAMIC_LIST));
    CHECK(((StartFunction)find("LslRefreshListStart"))(list, LSL_RL_FLAG_DYNAMIC_LIST));
}

int main(int argc, char** argv) {
    HANDLE changed = CreateEventA(NULL, FALSE, FALSE, NULL);
    CHECK(argc == 3);

    /* A library that has opened nothing does unload. */
    load();
    CHECK(FreeLibrary(library) && GetModuleHandleA("lasal32.dll") == NULL);

    load();
    CHECK(((OnlineFunction)find("Online"))(argv[1], 0, 0, 0, 0));
    write_and_read(7);
    watch(argv[1], changed);
    await_changes(changed);

    if (strcmp(argv[2], "FreeLibrary") == 0) {
        CHECK(FreeLibrary(library));
        await_changes(changed);
        load();
        write_and_read(8);
        CHECK(FreeLibrary(library));
    }
    puts("leaving");
    fflush(stdout);
    if (strcmp(argv[2], "ExitProcess") == 0)
        ExitProcess(0);
    return 0;
}
