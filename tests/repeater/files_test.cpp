// lslrepeater.cfg, the repeater's list, and the limit on attempts.
#include <regex>

#include "base/text.hpp"
#include "repeater/attempts.hpp"
#include "repeater/config.hpp"
#include "repeater/controller_list.hpp"
#include "support/errors.hpp"
#include "support/folders.hpp"

namespace lsl::repeater {
namespace {

using std::chrono::seconds;
using test::fails_with;

const std::string kRequired = "REPEATER_IP = localhost\nREPEATER_PORT = 7000\nREPEATER_ID = 42\n";

Config parse(const std::string& text, std::string_view serial_number = "") {
    return Config::parse("the.cfg", as_bytes(text), serial_number);
}

/// The text as various editors save it.
std::vector<std::string> savings_of(const std::string& text) {
    const std::string crlf = std::regex_replace(text, std::regex("\n"), "\r\n");
    const std::string little(as_text(to_utf16le(crlf)));
    std::string big = little;
    for (size_t i = 0; i < big.size(); i += 2)
        std::swap(big[i], big[i + 1]);
    return {text,
            crlf,
            "\xEF\xBB\xBF" + crlf,
            "\xFF\xFE" + little,
            "\xFE\xFF" + big,
            little,
            to_cp1252(crlf) + "\x1A",
            text.substr(0, text.size() - 1),
            std::regex_replace(text, std::regex(" "), "\xC2\xA0"),
            std::regex_replace(text, std::regex("\n"), "\r"),
            std::regex_replace(text, std::regex("\n"), " \t\r\n\r\n")};
}

TEST(Config, ReadsTheSameHoweverItIsSaved) {
    const Config expected{"localhost", 7000, 1234, "Grüß#e = 5€", seconds(30), seconds(20), seconds(7)};
    for (const std::string& saved :
         savings_of("Repeater-IP=localhost/repeater\n#### Süd ####\n\tREPEATER_PORT = 7000#here\n"
                    "REPEATER_ID = $SERIALNUM\nKEEPALIVE_INTERVAL = 30     #Default 20\nKEEPALIVE_TMO = 7\n"
                    "TCP_WINDOW_SIZE = 12288\nPASSWORD = Grüß#e = 5€ # since May\n"))
        EXPECT_TRUE(parse(saved, "00001234") == expected) << to_hex(as_bytes(saved));
}

TEST(Config, QuotesKeepWhatWouldBeAComment) {
    EXPECT_EQ(parse(kRequired + "PASSWORD = \"a #\"b\" # c").password, "a #\"b");
    EXPECT_EQ(parse(kRequired + "PASSWORD = \"a").password, "\"a");
}

TEST(Config, MistakesAreNamedWithoutThePassword) {
    for (const auto& mistake : std::vector<std::pair<std::string, std::string>>{
             {"", "the.cfg lacks the line PASSWORD"},
             {"PASSWORD =", "line 4: PASSWORD is empty"},
             {"PASSWORD hidden", "line 4: expected KEY = value"},
             {"PASSWORD hidden=", "line 4: expected KEY = value"},
             {"PASSWORD = hidden\nPASSWORD = other", "line 5: PASSWORD has another value"},
             {"REPEATER_ID = 123456789", "from 0 to 99999999"},
             {"REPEATER_ID = $SERIALNUM", "--serial-number"},
             {"REPEATER_IP = localhost:7000", "belongs in REPEATER_PORT"},
             {"REPEATER_IP = tcp://localhost", "an address or a host name"},
             {"KEEPALIVE_TMO = 0", "from 1 to 3600"}}) {
        const auto read = [&] { parse(kRequired + mistake.first); };
        EXPECT_THAT(read, fails_with(Code::WrongParameter, mistake.second));
        EXPECT_THAT(read, testing::Not(fails_with(Code::WrongParameter, "hidden")));
    }
}

class List : public testing::Test {
protected:
    const test::TempFolder folder;
    const Path path = folder / "list";
    const Verifier verifier = verifier_of("word", kMinRounds);
};

TEST_F(List, ReadsTheSameHoweverItIsSaved) {
    add_to_list(path, 7, verifier, "Presse Süd", false);
    for (const std::string& saved : savings_of(test::read_file(path) + "# kept\n")) {
        test::write_file(path, saved);
        add_to_list(path, 8, verifier, "", false);
        add_to_list(path, 9, verifier, "", false);
        remove_from_list(path, 8);
        const ControllerList list = read_list(path);
        ASSERT_EQ(list.size(), 2U);
        EXPECT_TRUE(same(list.at(7).verifier, verifier) && same(list.at(9).verifier, verifier));
        EXPECT_EQ(list.at(7).note, "Presse Süd");
        EXPECT_THAT(test::read_file(path), testing::HasSubstr("# kept"));
    }
}

TEST_F(List, AFileWithAMistakeIsRefusedAndKept) {
    add_to_list(path, 7, verifier, "", false);
    const std::string good = test::read_file(path);
    for (const auto& mistake : std::vector<std::pair<std::string, std::string>>{
             {"lasal-repeater-list 2\n", "version 2"},
             {"7 word\n", "line 1: a repeater's list begins"},
             {good + "8 word\n", "line 3: expected an id"},
             {good + "00" + good.substr(good.find('\n') + 1), "line 3: the id 7 is on line 2 too"},
             {good.substr(0, good.size() - 2), "the server key must have 64"}}) {
        test::write_file(path, mistake.first);
        EXPECT_THAT([&] { add_to_list(path, 9, verifier, "", false); },
                    fails_with(Code::InvalidData, mistake.second));
        EXPECT_EQ(test::read_file(path), mistake.first);
    }
}

TEST(Attempts, AreLimitedForEachIdAndEachHostForAMinute) {
    Attempts attempts;
    const Deadline now = Clock::now();
    for (int i = 0; i < Attempts::kMaxPerId; ++i) {
        EXPECT_TRUE(attempts.allows("a", 1, now));
        attempts.wrong_password("a", 1, now);
    }
    EXPECT_FALSE(attempts.allows("a", 1, now));
    EXPECT_TRUE(attempts.allows("b", 1, now));
    for (uint32_t id = 2; id <= Attempts::kMaxIds; ++id) {
        EXPECT_TRUE(attempts.allows("a", id, now));
        attempts.unknown_id("a", id, now);
        attempts.unknown_id("a", id, now);
    }
    EXPECT_FALSE(attempts.allows("a", 99, now + seconds(59)));
    EXPECT_TRUE(attempts.allows("a", 1, now + seconds(60)));
}

}  // namespace
}  // namespace lsl::repeater
