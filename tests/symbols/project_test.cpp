// Projects given as text, a few lines each.

#include <array>

#include "support/errors.hpp"
#include "symbols/describe.hpp"

namespace lsl::symbols {
namespace {

using test::describe;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

ProjectFile file(const std::string& name, const std::string& text) {
    return {name, to_bytes(as_bytes(text))};
}

ProjectFile xml(const std::string& classes, const std::string& types = "") {
    return file("e.xml", "<File><Types>" + types + "</Types><Classes>" + classes +
                             "</Classes><Objects><Object Name='o' Datatype='C'/></Objects></File>");
}

/// The object o with the one server s.
ProjectFile xml_with_server(const std::string& type, const std::string& types = "") {
    return xml("<Class Name='C'><Servers><Server Name='s' Datatype='" + type + "'/></Servers></Class>",
               types);
}

std::string object(const std::string& name, const std::string& class_name, const std::string& channels,
                   const std::string& inner = "") {
    return fmt::format(
        "<Components><Object Name='{}' Class='{}'><Channels>{}</Channels>"
        "<Networks><Network>{}</Network></Networks></Object></Components>",
        name, class_name, channels, inner);
}

std::string connection(const std::string& source, const std::string& destination) {
    return fmt::format("<Connections><Connection Source='{}' Destination='{}'/></Connections>", source,
                       destination);
}

ProjectFile network(const std::string& content) {
    return file("n.lcn", "<Network>\n" + content + "</Network>");
}

void expect_refused(const std::vector<ProjectFile>& files, const std::string& message) {
    EXPECT_THAT([&] { parse_project(files); }, test::fails_with(Code::InvalidData, message));
}

TEST(Classes, InheritWhatTheyDoNotRepeat) {
    const Project project = parse_project({xml(
        "<Class Name='C' Base='B'><Servers><Server Name='a' Datatype='REAL' New='1'/></Servers><New/></Class>"
        "<Class Name='B' Base='RAMex'><Servers><Server Name='A' Datatype='DINT'/><Server Name='b' "
        "Datatype='INT'/>"
        "</Servers></Class>")});
    EXPECT_THAT(describe(project), ElementsAre("o.a REAL retentive", "o.b INT retentive"));
    EXPECT_THAT(project.warnings, IsEmpty());
}

TEST(Types, AliasesAndFieldsDefinedInPlace) {
    const SymbolTable table(parse_project(
        {xml_with_server("Alias",
                         "<Type Name='Alias' Datatype='S'/><Type Name='S' TypeId='STRUCT' Size='4'><Elements>"
                         "<Type Name='x' Datatype='Missing' Offset='0'/><Type Name='f' Datatype='BINT' "
                         "TypeId='BIT' Offset='2'>"
                         "<Elements><Type Name='First' BitNo='1'/></Elements></Type></Elements></Type>")}));
    const Type& type = *table.find_server("O.S")->type;
    EXPECT_EQ(type.name, "Alias");
    EXPECT_EQ(to_text(decode(type, Bytes{0xAB, 0xCD, 1, 0})), "{x=AB CD, f=First}");
    EXPECT_THAT(table.project().warnings, ElementsAre(HasSubstr("e.xml:1: the type Missing of S.x")));
    EXPECT_EQ(table.find_type("Missing"), nullptr);
}

TEST(Types, AServerOfAnUnusableTypeIsADint) {
    for (const char* type : {"LREAL", "Missing", "Array"}) {
        const Project project =
            parse_project({xml_with_server(type, "<Type Name='Array' TypeId='ARRAY' Datatype='INT'/>")});
        EXPECT_THAT(describe(project), ElementsAre("o.s DINT"));
        EXPECT_THAT(project.warnings, ElementsAre(HasSubstr(std::string("e.xml:1: the type ") + type)));
    }
}

TEST(Types, PaddingIsNotGuessedFromTheTextExport) {
    const SymbolTable table(parse_project({file("e.txt", R"([NEW]
anything
[STRUCTURES]
"S@C","SINT","a",
"S@C","INT","b",
[CHANNELS]
"C","S@C","s",{0},
[OBJECTS]
"C","o\inner",
"C","o",)")}));
    EXPECT_THAT(describe(table.project()), ElementsAre("o.s C::S", "o\\inner.s C::S"));
    EXPECT_EQ(table.find_type("c::s")->kind, Kind::Bytes);
    EXPECT_THAT(table.project().warnings, ElementsAre(HasSubstr("e.txt:4: the export does not say where")));
}

Project with_value(const std::string& type, const std::string& value) {
    return parse_project(
        {xml_with_server(type,
                         "<Type Name='E' Datatype='UDINT' TypeId='ENUM'><Elements><Type Name='On' "
                         "Value='1'/></Elements></Type>"
                         "<Type Name='F' Datatype='UDINT' TypeId='ENUM'><Elements><Type Name='On' "
                         "Value='2'/></Elements></Type>"),
         file("p.lcp",
              "<Project><Units><UnitGrp><Unit Name='mm' Factor='10'/><Unit Name='m' Factor='1000 mm'/>"
              "<Unit Name='loop' Factor='2 loop'/><Unit Name='two' Factor='1'/><Unit Name='two' Factor='2'/>"
              "</UnitGrp></Units></Project>"),
         network(object("o", "C", "<Server Name='s' Value='" + value + "'/>"))});
}

TEST(InitialValues, AreUnderstood) {
    const std::vector<std::array<std::string, 3>> examples = {
        {"DINT", "16#FFFFFFFF", "-1"}, {"DINT", "-0.07 M", "-700"}, {"REAL", "0.25mm", "2.5"},
        {"REAL", "16#10", "16"},       {"F", "ON", "On"},           {"E", "9", "9"},
        {"DINT", "F::On", "2"},        {"STRING", "10 mm", "10 mm"}};
    for (const auto& [type, value, expected] : examples)
        EXPECT_THAT(describe(with_value(type, value)), ElementsAre("o.s " + type + " = " + expected));
}

TEST(InitialValues, AreNeverGuessed) {
    const std::vector<std::array<std::string, 3>> examples = {
        {"DINT", "Off", "neither a number nor a constant"},
        {"DINT", "On", "different values"},
        {"DINT", "3 km", "no unit \"km\""},
        {"DINT", "0.01mm", "not a whole number"},
        {"DINT", "1 loop", "one clear meaning"},
        {"DINT", "1 two", "one clear meaning"},
        {"INT", "50m", "does not fit INT"},
        {"REAL", "1,5", "REAL takes"}};
    for (const auto& [type, value, cause] : examples) {
        const Project project = with_value(type, value);
        EXPECT_THAT(describe(project), ElementsAre("o.s " + type));
        EXPECT_THAT(project.warnings, ElementsAre(testing::AllOf(HasSubstr("n.lcn:2: "), HasSubstr(cause))));
    }
}

TEST(Networks, BasesAndEmbeddedObjectsShareChannels) {
    const std::string inner =
        object("_base", "Ram", "<Server Name='s' Value='2'/><Client Name='out'/>",
               object("part", "P", "<Client Name='c'/>") + connection("part.c", "this.out")) +
        connection("this.s", "_base.s");
    const Project project = parse_project(
        {xml_with_server("DINT"),
         network(object("o", "C", "<Server Name='s' Value='1'/>", inner) +
                 object("z", "Z", "<Server Name='t' Retentive='false'/>") + connection("O.OUT", "Z.T"))});
    EXPECT_THAT(describe(project), ElementsAre("o.s DINT = 1 retentive", "o.out -> z.t", "o\\part.c -> z.t",
                                               "z.t DINT unexported"));
    EXPECT_THAT(project.warnings, IsEmpty());
}

TEST(Networks, ConnectionsThatLeadNowhereAreWarnings) {
    const Project project = parse_project(
        {xml_with_server("DINT"),
         network(object("o", "C", "<Client Name='a'/><Client Name='b'/>") + connection("o.a", "gone.s") +
                 connection("o.a", "o.b") + connection("o.b", "o.a"))});
    EXPECT_THAT(describe(project), ElementsAre("o.s DINT", "o.a -> 0", "o.b -> 0"));
    EXPECT_THAT(project.warnings,
                ElementsAre(HasSubstr("no such server"), HasSubstr("circle"), HasSubstr("circle")));
}

TEST(MalformedFiles, AreNamedWithTheirLine) {
    expect_refused({file("e.xml", "<File>\n<Classes>\n</File>")}, "e.xml:3: malformed XML");
    expect_refused({file("e.xml", "")}, "e.xml:1: the file is empty");
    expect_refused({xml("\n<Class/>")}, "e.xml:2: <Class> has no Name");
    expect_refused({xml("<Class Name='C'/>\n<Class Name='c'/>")}, "e.xml:2: the class c is defined twice");
    expect_refused({xml("<Class Name='C'><Servers><Server Name='s' Datatype='DINT' "
                        "WriteProtected='ja'/></Servers></Class>")},
                   "WriteProtected must be true or false");
    expect_refused({xml("",
                        "<Type Name='B' Datatype='BINT' TypeId='BIT'><Elements>\n<Type Name='x' "
                        "BitNo='0'/></Elements></Type>")},
                   "e.xml:2: x is bit 0");
    expect_refused({file("e.txt", "[CHANNELS]\r\n\"C\",\"DI")}, "e.txt:2: a line of [CHANNELS]");
    expect_refused({file("e.txt", "[ENUM]\nE : UDINT;\"a\"=x,")}, "e.txt:2: a constant's value");
    expect_refused({file("e.txt", "[ENUM]\nE : UDINT;\"a\"=0,\"A\"=1\n[OBJECTS]")},
                   "e.txt:2: E has two members");
    expect_refused({file("e.txt", "[TYPES]\nB : BINT\n[//\n1 a,\n[OBJECTS]")}, "e.txt:5: the bits of B");
    expect_refused({file("e.txt", "[CLASSES]\n\"C\",")}, "e.txt:2: the export ends without");
    expect_refused({xml(""), network("<Components>")}, "n.lcn:2: malformed XML");
    expect_refused({file("e.xml", "<?xml version='1.0' encoding='GBK'?><File Note='\xA8\xB9'/>")},
                   "e.xml:1: the encoding GBK");
    expect_refused({network("")}, "no export");
    expect_refused(
        {xml(""), file("p.lcp", "<Project><NetworkFiles>\n<File Path='a.lcn'/></NetworkFiles></Project>")},
        "p.lcp:2: the network a.lcn is missing");
}

/// C and `levels` classes below it, each embedding `width` objects of the next.
ProjectFile tree(int levels, int width, int servers_in_leaf = 0) {
    std::string classes;
    std::string name = "C";
    for (int level = 0; level < levels; ++level, name += 'x') {
        classes += "<Class Name='" + name + "'><Objects>";
        for (int i = 0; i < width; ++i)
            classes += fmt::format("<Object Name='o{}' Datatype='{}x'/>", i, name);
        classes += "</Objects></Class>";
    }
    classes += "<Class Name='" + name + "'><Servers>";
    for (int i = 0; i < servers_in_leaf; ++i)
        classes += fmt::format("<Server Name='s{}' Datatype='DINT'/>", i);
    return xml(classes + "</Servers></Class>");
}

TEST(Limits, RefuseWhatWouldNotEnd) {
    expect_refused({xml("<Class Name='C'><Objects><Object Name='x' Datatype='C'/></Objects></Class>")},
                   "embeds itself");
    expect_refused({xml("<Class Name='C' Base='D'/><Class Name='D' Base='C'/>")}, "its own base");
    expect_refused({xml("", "<Type Name='A' Datatype='B'/><Type Name='B' Datatype='A'/>")},
                   "contains itself");
    expect_refused({tree(50, 2)}, "more than 1000000 objects");
    expect_refused({tree(64, 1)}, "more than 64 deep");
    expect_refused({tree(1, 2001, 1000)}, "more than 2000000 servers");
    expect_refused({xml("<Class Name='" + std::string(513, 'x') + "'/>")}, "limit of 512 bytes");
    std::string nested;
    for (int i = 0; i < 70; ++i)
        nested = object("_base", "B", "", nested);
    expect_refused({xml(""), network(object("o", "C", "", nested))}, "nested more than 64 deep");
}

TEST(Limits, AllowAMillionServers) {
    const Project project = parse_project({tree(1, 1000, 1000)});
    ASSERT_EQ(project.objects.size(), 1001U);
    EXPECT_EQ(project.objects.back().servers.size(), 1000U);
}

TEST(Limits, WarningsEndWithANote) {
    std::string channels;
    for (int i = 0; i < 1100; ++i)
        channels += fmt::format("<Client Name='c{}' Value='Unknown'/>", i);
    const Project project = parse_project({xml_with_server("DINT"), network(object("o", "C", channels))});
    EXPECT_EQ(project.warnings.size(), 1001U);
    EXPECT_THAT(project.warnings, Contains(HasSubstr("left out")));
}

}  // namespace
}  // namespace lsl::symbols
