// Variables by name: typed reads and writes, a batch, and a subscription.
// Usage: sample_by_name [TARGET], where the target runs the demo machine.
#include <future>
#include <iostream>
#include <lasal/lasal.hpp>

int main(int argc, char** argv) try {
    const lasal::Plc plc(argc > 1 ? argv[1] : "LOOP:");

    plc.write("Conveyor.Speed", 2000);
    plc.write("Oven.Setpoint", 165.5F);
    std::cout << "setpoint " << plc.read<float>("Oven.Setpoint") << ", "
              << plc.read<std::string>("Machine.Status") << '\n';

    // Each item of a batch has a result of its own.
    for (const lasal::Result& result : plc.read_many({"Machine.Parts", "Oven.Temperature:REAL", "No.Such"}))
        std::cout << (result.error ? result.error->what() : result.value.text) << '\n';

    // The first callback has the current value, so the second means that the belt moves.
    std::promise<void> moved;
    int values = 0;
    const lasal::Subscription watching =
        plc.subscribe({"Conveyor.Position"}, [&](const lasal::Change& change) {
            if (!change.error && ++values == 2)
                moved.set_value();
        });
    if (moved.get_future().wait_for(std::chrono::seconds(5)) != std::future_status::ready)
        return 1;
    std::cout << "the belt moves\n";
    return 0;
} catch (const lasal::Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
