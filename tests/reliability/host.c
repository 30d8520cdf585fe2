/* A program that loads the library at run time, opens a connection of each kind, and never closes them.
 * Usage: host LIBRARY TARGET return|exit-in-callback|unload|stay
 * It prints a line for each event. With "stay" it also reads for each line of its input, until that ends. */
#include <Lasal32/Lasal32.h>
#include <dlfcn.h>
#include <lasal/lasal.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define CHECK(condition) check((condition) != 0, #condition)
#define CALL(function, ...) ((__typeof__(&function))find(#function).code)(__VA_ARGS__)

static void* library;
static sem_t changes;
static atomic_bool exit_at_next_change;

static void check(int holds, const char* condition) {
    if (holds)
        return;
    fprintf(stderr, "failed: %s\n", condition);
    _exit(EXIT_FAILURE);
}

/* ISO C has no cast from what dlsym() gives to a function. */
typedef union {
    void* data;
    void (*code)(void);
} Symbol;

static Symbol find(const char* name) {
    const Symbol symbol = {dlsym(library, name)};
    check(symbol.data != NULL, name);
    return symbol;
}

static void on_change(void* user, const lasal_change* change) {
    (void)user;
    if (exit_at_next_change)
        exit(EXIT_SUCCESS);
    if (change->status == LASAL_OK)
        printf("change %lld\n", (long long)time(NULL));
    else
        printf("lost %s\n", change->error);
    sem_post(&changes);
}

static void await_changes(void) {
    while (sem_trywait(&changes) == 0)
        continue;
    for (int i = 0; i < 3; ++i)
        sem_wait(&changes);
}

static lasal_plc open_everything(const char* target) {
    const lasal_name cycles = {"Machine.Cycles", NULL};
    lasal_plc plc = 0;
    lasal_subscription subscription = 0;
    SRLVarInfo entry;
    CHECK(CALL(Online, target, 0, 0, 0, 0));
    const int32_t list = CALL(LslRefreshListCreateExt, target, 0, 0, 0, NULL, NULL, NULL, 0);
    CHECK(CALL(LslRefreshListGetVarInfo, list, cycles.name, &entry));
    CHECK(CALL(LslRefreshListAdd, list, &entry, 1, 10, 0) && CALL(LslRefreshListStart, list, 0));
    CHECK(CALL(lasal_connect, target, NULL, &plc) == LASAL_OK);
    CHECK(CALL(lasal_subscribe, plc, &cycles, 1, 10, on_change, NULL, NULL, &subscription) == LASAL_OK);
    return plc;
}

int main(int argc, char** argv) {
    CHECK(argc == 4 && sem_init(&changes, 0, 0) == 0 && setvbuf(stdout, NULL, _IOLBF, 0) == 0);
    library = dlopen(argv[1], RTLD_NOW);
    CHECK(library);
    const lasal_plc plc = open_everything(argv[2]);
    await_changes();

    if (strcmp(argv[3], "exit-in-callback") == 0) {
        exit_at_next_change = 1;
        for (;;)
            pause();
    }
    if (strcmp(argv[3], "unload") == 0) {
        CHECK(dlclose(library) == 0);
        await_changes();
    }
    for (char line[8]; strcmp(argv[3], "stay") == 0 && fgets(line, sizeof line, stdin) != NULL;) {
        lasal_value value;
        puts("reading");
        printf("read %s\n", CALL(lasal_status_name, CALL(lasal_read, plc, "Conveyor.Speed", NULL, &value)));
    }
    return EXIT_SUCCESS;
}
