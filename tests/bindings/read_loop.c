/* The C side of bench.py: for each count on its input, reads a server by name that often and prints the
 * seconds that took. Usage: read_loop TARGET NAME */
#include <lasal/lasal.h>
#include <stdio.h>
#include <time.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

int main(int argc, char** argv) {
    lasal_plc plc = 0;
    lasal_value value;
    int count = 0;
    lasal_status status = argc == 3 ? lasal_connect(argv[1], NULL, &plc) : ERROR_SIGMA32_WRONGPARAMETER;
    while (status == LASAL_OK && scanf("%d", &count) == 1) {
        const double start = now();
        for (; count > 0 && status == LASAL_OK; --count)
            status = lasal_read(plc, argv[2], NULL, &value);
        printf("%.9f\n", now() - start);
        fflush(stdout);
    }
    if (status != LASAL_OK)
        fprintf(stderr, "read_loop: %s\n", lasal_last_error());
    return status == LASAL_OK ? 0 : 1;
}
