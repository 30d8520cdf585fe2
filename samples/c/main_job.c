/* The main job through the vendor's API: go online, read, write, watch, and move a file both ways.
 * Usage: sample_main_job [TARGET], where the target runs the demo machine. */
#include <Lasal32/Lasal32.h>
#include <lasal/lasal.h> /* Only for the sentence that explains an error. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <windows.h>
#define pause_ms(ms) Sleep(ms)
#else
#include <unistd.h>
#define pause_ms(ms) usleep(1000 * (ms))
#endif

static void check(int succeeded, const char* step) {
    if (succeeded)
        return;
    fprintf(stderr, "%s failed (0x%08X): %s\n", step, (unsigned)LslGetLastError(), lasal_last_error());
    exit(EXIT_FAILURE);
}

static uint32_t find(const char* name) {
    uint32_t address = 0;
    ChMode mode = _CH_NONE;
    check(LslGetObject(name, &address, &mode, NULL), name);
    return address;
}

static void read_and_write(void) {
    const uint32_t server = find("objRL.ServerData");
    const uint32_t string = find("StringTest.Data");
    uint32_t value = 0;
    char text[64];

    check(LslWriteToSvr(server, 41), "Writing a server");
    check(LslReadFromSvr(server, &value) && value == 41, "Reading it back");
    printf("objRL.ServerData = %u\n", (unsigned)value);

    check(LslWriteToSvrStr(string, "Hello, controller", -1), "Writing a string");
    check(LslReadFromSvrStr(string, text, sizeof text, NULL) && strcmp(text, "Hello, controller") == 0,
          "Reading it back");
    printf("StringTest.Data = %s\n", text);
}

/* Runs on a thread of the library. */
static void LASAL32_CALLBACK on_change(void* updates, uint32_t address, uint32_t id, int32_t value) {
    (void)address;
    (void)id;
    printf("  Conveyor.Position -> %d\n", (int)value);
    ++*(int*)updates;
}

static void watch(const char* target) {
    int updates = 0;
    SRLVarInfo position;
    const int32_t list = LslRefreshListCreateExt(target, 0, 0, 0, NULL, on_change, &updates, 5000);
    check(list != 0, "Creating a refresh list");
    check(LslRefreshListGetVarInfo(list, "Conveyor.Position", &position), "Conveyor.Position");
    check(LslRefreshListAdd(list, &position, 1, 100, LSL_RL_FLAG_DYNAMIC_LIST), "Adding to the list");
    check(LslRefreshListStart(list, LSL_RL_FLAG_DYNAMIC_LIST), "Starting the list");
    pause_ms(900);
    /* After this no callback runs, so the count can be read. */
    check(LslRefreshListDestroy(list) == 0 && updates >= 2, "Watching");
    printf("%d live updates\n", updates);
}

static void move_a_file(void) {
    static uint8_t sent[300000];
    static uint8_t fetched[sizeof sent];
    uint32_t size = 0;
    for (size_t i = 0; i < sizeof sent; ++i)
        sent[i] = (uint8_t)(i * 7 + i / 251);

    check(LslFileTransferToPlcBuf(sent, sizeof sent, "C:\\recipe.dat",
                                  LSL_OPENFLAGS_CREATE | LSL_OPENFLAGS_WRONLY, NULL, NULL),
          "Sending a file");
    check(LslFileTransferFromPlcBuf("C:\\recipe.dat", fetched, sizeof fetched, &size, NULL, NULL),
          "Fetching it");
    check(size == sizeof sent && memcmp(sent, fetched, size) == 0, "Comparing it");
    printf("C:\\recipe.dat: %u bytes sent, and fetched back identical\n", (unsigned)size);
}

int main(int argc, char** argv) {
    const char* target = argc > 1 ? argv[1] : "LOOP:";
    check(Online(target, 0, 0, 0, 0), "Going online");
    printf("online with %s\n", target);
    read_and_write();
    watch(target);
    move_a_file();
    Offline();
    puts("the main job is done");
    return EXIT_SUCCESS;
}
