// Reads MaeExp.txt: sections in square brackets, each with its own kind of line.

#include <array>

#include "base/text.hpp"
#include "symbols/export.hpp"

namespace lsl::symbols {
namespace {

using Form = TypeDeclaration::Form;
constexpr size_t kNowhere = std::string_view::npos;

class TextReader {
public:
    explicit TextReader(const ProjectFile& file) : place_{file.name, 0} {}

    Export read(std::string_view text) {
        for (size_t start = 0; start < text.size();) {
            const size_t end = std::min(text.find('\n', start), text.size());
            ++place_.line;
            read_line(trim(text.substr(start, end - start)));
            start = end + 1;
        }
        require_closed_bits();
        if (!has_objects_)
            fail_at(place_, "the export ends without an [OBJECTS] section");
        return std::move(result_);
    }

private:
    void read_line(std::string_view line) {
        if (line.empty() || line.starts_with("//") || line.starts_with(';'))
            return;
        if (line.starts_with('[') && line.ends_with(']')) {
            require_closed_bits();
            section_ = to_upper(trim(line.substr(1, line.size() - 2)));
            has_objects_ = has_objects_ || section_ == "OBJECTS";
        } else if (section_ == "ENUM") {
            read_enum(line);
        } else if (section_ == "TYPES") {
            read_type_line(line);
        } else if (section_ == "STRUCTURES") {
            read_field(quoted<3>(line, R"("Structure","Type","Field",)"));
        } else if (section_ == "CLASSES") {
            class_named(quoted<1>(line, R"("Class",)")[0]);
        } else if (section_ == "CHANNELS") {
            const auto [owner, type, name] = quoted<3>(line, R"("Class","Type","Server",)");
            class_named(owner).servers.push_back(
                {checked_part_name(name, place_), type_name(type), false, false, place_});
        } else if (section_ == "OBJECTS") {
            const auto [class_name, path] = quoted<2>(line, R"("Class","Object",)");
            result_.objects.push_back({checked_name(path, place_), checked_name(class_name, place_), place_});
        }
    }

    /// The first N fields of a line; those after them are not needed.
    template <size_t N>
    std::array<std::string_view, N> quoted(std::string_view line, std::string_view form) const {
        std::array<std::string_view, N> fields;
        for (std::string_view& field : fields) {
            const size_t close = line.starts_with('"') ? line.find('"', 1) : kNowhere;
            const std::string_view rest = close == kNowhere ? line : trim(line.substr(close + 1));
            if (close == kNowhere || !(rest.empty() || rest.starts_with(',')))
                fail_at(place_, "a line of [{}] must start with {}", section_, form);
            field = line.substr(1, close - 1);
            line = rest.empty() ? rest : trim(rest.substr(1));
        }
        return fields;
    }

    /// "Type@Class" becomes "Class::Type".
    std::string type_name(std::string_view text) const {
        const size_t at = text.find('@');
        std::string name = checked_name(text.substr(0, at), place_);
        return at == kNowhere ? name : checked_name(text.substr(at + 1), place_) + "::" + name;
    }

    ClassDeclaration& class_named(std::string_view text) {
        const std::string name = checked_name(text, place_);
        const auto [found, added] = classes_.emplace(to_upper(name), result_.classes.size());
        if (added)
            result_.classes.push_back({name, "", {}, {}, place_});
        return result_.classes[found->second];
    }

    /// An enum or a structure may be named in [TYPES] as well as in its own section.
    TypeDeclaration& type_named(std::string_view text) {
        const std::string name = type_name(text);
        const auto [found, added] = types_.emplace(to_upper(name), result_.types.size());
        if (added)
            result_.types.push_back({name, std::string(scope_of(name)), Form::Alias, "", {}, {}, place_});
        last_type_ = found->second;
        return result_.types[last_type_];
    }

    /// "Name : BASE", which starts a line of [ENUM] and of [TYPES].
    TypeDeclaration& read_head(std::string_view head) {
        const size_t colon = head.find(':');
        if (colon == kNowhere)
            fail_at(place_, "a line of [{}] must start with Name : TYPE", section_);
        TypeDeclaration& type = type_named(head.substr(0, colon));
        if (type.form == Form::Alias)
            type.base = type_name(head.substr(colon + 1));
        return type;
    }

    void define(TypeDeclaration& type, Form form) const {
        if (type.form != Form::Alias)
            fail_at(place_, "the type {} is defined twice", type.name);
        type.form = form;
    }

    void read_enum(std::string_view line) {
        const size_t semicolon = line.find(';');
        if (semicolon == kNowhere)
            fail_at(place_, R"(a line of [ENUM] must have the form Name : TYPE;"Constant"=0,)");
        TypeDeclaration& type = read_head(line.substr(0, semicolon));
        define(type, Form::Enum);
        for (const std::string_view item : split(line.substr(semicolon + 1), ',')) {
            if (trim(item).empty())
                continue;
            const size_t equals = item.find('=');
            const std::string_view name = trim(item.substr(0, equals));
            if (equals == kNowhere || name.size() < 2 || !name.starts_with('"') || !name.ends_with('"'))
                fail_at(place_, R"(a constant must have the form "Name"=0, not {:.80})", item);
            type.members.push_back({checked_name(name.substr(1, name.size() - 2), place_),
                                    checked_number(item.substr(equals + 1), "a constant's value", place_),
                                    nullptr, place_});
        }
    }

    void read_type_line(std::string_view line) {
        if (open_bits_ && line.starts_with(']')) {
            open_bits_ = false;
        } else if (open_bits_) {
            const size_t space = std::min(line.find_first_of(" \t"), line.size());
            const std::string_view name = line.substr(space);
            const int64_t number = checked_number(line.substr(0, space), "a bit's number", place_);
            result_.types[last_type_].members.push_back(
                {checked_name(name.substr(0, name.find(',')), place_), number - 1, nullptr, place_});
        } else if (line.starts_with('[') && last_type_ != kNowhere) {
            define(result_.types[last_type_], Form::Bits);
            open_bits_ = true;
        } else {
            read_head(line.substr(0, line.find(';')));
        }
    }

    void require_closed_bits() const {
        if (open_bits_)
            fail_at(place_, "the bits of {} do not end with ];", result_.types[last_type_].name);
    }

    void read_field(const std::array<std::string_view, 3>& fields) {
        TypeDeclaration& type = type_named(fields[0]);
        if (type.form != Form::Struct)
            define(type, Form::Struct);
        const std::string base = type_name(fields[1]);
        type.members.push_back({checked_name(fields[2], place_), std::nullopt,
                                std::make_unique<TypeDeclaration>(
                                    TypeDeclaration{base, type.scope, Form::Alias, base, {}, {}, place_}),
                                place_});
    }

    Export result_;
    Place place_;
    std::string section_;
    std::unordered_map<std::string, size_t> classes_;
    std::unordered_map<std::string, size_t> types_;
    size_t last_type_ = kNowhere;
    bool open_bits_ = false;
    bool has_objects_ = false;
};

}  // namespace

Export read_text_export(const ProjectFile& file) {
    return TextReader(file).read(text_of(file));
}

}  // namespace lsl::symbols
