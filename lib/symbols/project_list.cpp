#include "symbols/project_list.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_set>

#include "base/text.hpp"
#include "symbols/units.hpp"
#include "symbols/xml_file.hpp"

namespace lsl::symbols {

ProjectList read_project_list(const ProjectFile& file) {
    const XmlFile xml(file);
    ProjectList list;
    list.name = attribute_of(xml.root(), "Name");
    std::unordered_set<std::string> seen;
    for (const pugi::xml_node node : items_of(xml.root(), "NetworkFiles", "File")) {
        if (list.networks.size() == kMaxNetworks)
            fail_at(xml.place(node), "the project has more than {} networks", kMaxNetworks);
        std::string path = xml.name(node, "Path");
        std::replace(path.begin(), path.end(), '\\', '/');
        if (seen.insert(to_upper(path)).second)
            list.networks.push_back({std::move(path), xml.place(node)});
    }
    for (const pugi::xml_node group : items_of(xml.root(), "Units", "UnitGrp")) {
        for (const pugi::xml_node unit : group.children("Unit")) {
            // Factor is "10000" or "1000 mm"; Base and BaseDivisor only repeat it.
            const Quantity factor = parse_quantity(attribute_of(unit, "Factor")).value_or(Quantity{NAN, ""});
            list.units.push_back(
                {std::string(attribute_of(unit, "Name")), factor.number, std::string(factor.unit)});
        }
    }
    return list;
}

}  // namespace lsl::symbols
