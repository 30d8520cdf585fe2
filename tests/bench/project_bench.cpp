// Loading a project of 100,000 servers, against one of 10,000.
#include <sstream>

#include "bench/counterparts.hpp"
#include "support/folders.hpp"

namespace {

using namespace bench;

constexpr uint32_t kServersPerObject = 10;

/// An XML export and one network. Each object has ten servers with initial values, and a connected client.
class Project {
public:
    explicit Project(uint32_t servers) : servers_(servers) {
        std::ofstream(folder_ / "Plant.lcp")
            << R"(<Project Name="Plant"><NetworkFiles><File Path="Plant.lcn"/></NetworkFiles></Project>)";
        std::ofstream exported(folder_ / "MaeExp.xml");
        exported << "<File Version=\"1.1\"><Classes><Class Name=\"Unit\"><Servers>\n";
        for (uint32_t server = 0; server < kServersPerObject; ++server)
            exported << "<Server Name=\"Value" << server << "\" Datatype=\"DINT\"/>\n";
        exported << "</Servers></Class></Classes><Objects>\n";
        std::ofstream network(folder_ / "Plant.lcn");
        std::ostringstream connections;
        network << "<Network Name=\"Plant\"><Components>\n";
        const uint32_t objects = servers / kServersPerObject;
        for (uint32_t object = 0; object < objects; ++object) {
            exported << "<Object Name=\"" << name_of(object) << "\" Datatype=\"Unit\"/>\n";
            network << "<Object Name=\"" << name_of(object) << "\" Class=\"Unit\"><Channels>\n";
            for (uint32_t server = 0; server < kServersPerObject; ++server)
                network << "<Server Name=\"Value" << server << "\" Value=\"" << server << "\"/>\n";
            network << "<Client Name=\"Next\"/></Channels></Object>\n";
            connections << "<Connection Source=\"" << name_of(object) << ".Next\" Destination=\""
                        << name_of((object + 1) % objects) << ".Value0\"/>\n";
        }
        exported << "</Objects></File>\n";
        network << "</Components><Connections>\n" << connections.str() << "</Connections></Network>\n";
    }

    struct Cost {
        double seconds = 0;
        double mebibytes = 0;
    };

    /// In a process of its own, which has no memory left over from the load before.
    Cost load() const {
        const Child loader({"/proc/self/exe", "--load", folder_.path()});
        Cost cost;
        uint32_t found = 0;
        std::istringstream(loader.read_until('\n')) >> cost.seconds >> cost.mebibytes >> found;
        require(found == servers_, "finding every server");
        return cost;
    }

private:
    /// Of one length, so that ten times the objects are ten times the text.
    static std::string name_of(uint32_t object) { return "Unit" + std::to_string(100'000 + object); }

    const test::TempFolder folder_;
    const uint32_t servers_;
};

void load_and_tell(const char* path) {
    const PeakMemory memory;
    lasal_project project = 0;
    uint32_t servers = 0;
    const double seconds =
        Timed{[&] { require(lasal_project_open(path, &project) == LASAL_OK, "loading"); }, 1}.seconds();
    require(lasal_project_size(project, &servers) == LASAL_OK, "counting");
    std::printf("%f %f %u\n", seconds, memory.mebibytes(), servers);
}

void ten_times_the_servers(benchmark::State& state) {
    const Pinned pinned(state);
    const Project small(10'000);
    const Project large(100'000);
    std::vector<double> times;
    std::vector<double> memories;
    for ([[maybe_unused]] auto iteration : state) {
        const Project::Cost reference = small.load();
        const Project::Cost cost = large.load();
        times.push_back(cost.seconds / reference.seconds);
        memories.push_back(cost.mebibytes / reference.mebibytes);
        state.SetIterationTime(cost.seconds);
        state.counters["MiB"] = cost.mebibytes;
    }
    state.counters["times_the_time"] = median(times);
    state.counters["times_the_memory"] = median(memories);
}

BENCHMARK(ten_times_the_servers)->Apply(pinned_and_not<25>);

}  // namespace

int main(int argc, char** argv) {
    if (argc == 3 && argv[1] == std::string("--load")) {
        load_and_tell(argv[2]);
        return 0;
    }
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
