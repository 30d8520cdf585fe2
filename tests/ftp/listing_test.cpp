#include "client/ftp/listing.hpp"

#include "drivers/ftp/session.hpp"
#include "support/errors.hpp"

namespace lsl::client {
namespace {

std::string read(std::string_view listing, DateTime today = {2024, 3, 10}) {
    std::string text;
    for (const files::Entry& entry : parse_ftp_listing(listing, today)) {
        const DateTime time = DateTime::from_dos(entry.time);
        text += fmt::format("[{}] {:02X} {} {}-{:02}-{:02} {:02}:{:02};", entry.name, entry.attributes,
                            entry.size, time.year, time.month, time.day, time.hour, time.minute);
    }
    return text;
}

TEST(FtpReply, OnlyThreeDigitsAndASpaceEndOne) {
    EXPECT_EQ(ftp::read_reply("550 No such file\r\n").value().code, 550);
    for (const char* line : {"230-Welcome\r\n", "2300 files\r\n", " 230 users\r\n", "-23 C\r\n", "23"})
        EXPECT_FALSE(ftp::read_reply(line)) << line;
}

TEST(FtpListing, ReadsTheUnixFormat) {
    EXPECT_EQ(read("total 2\r\ndrwxrwxrwx 1 a b 0 Jan 01 2020 .\r\ndrwxrwxrwx   1 a  b  512 Jan  2  2020 My "
                   "Data\r\n"),
              "[My Data] 10 0 2020-01-02 00:00;");
    EXPECT_EQ(read("-r--r--r-- 1 may 77 May 05 2021 May 5 2021.txt\n"),
              "[May 5 2021.txt] 21 77 2021-05-05 00:00;");
    EXPECT_EQ(read("-rw-rw-rw- 1 may may 7 Oct 05 2021 14:30 both"), "[both] 20 7 2021-10-05 14:30;");
}

TEST(FtpListing, AnEntryWithoutAYearIsRecent) {
    EXPECT_EQ(read("-rw-rw-rw- 1 a b 1 Mar 09 23:59 x"), "[x] 20 1 2024-03-09 23:59;");
    EXPECT_EQ(read("-rw-rw-rw- 1 a b 1 Dec 24 08:00 x"), "[x] 20 1 2023-12-24 08:00;");
    EXPECT_EQ(read("-rw-rw-rw- 1 a b 1 Jan 01 00:10 x", {2023, 12, 31}), "[x] 20 1 2024-01-01 00:10;");
}

TEST(FtpListing, ReadsTheWindowsFormat) {
    EXPECT_EQ(
        read("03-05-21  12:05AM       <DIR>          Old logs\r\n12-31-1999  12:30PM     1234 a b.txt\r\n"
             "01-02-98  17:45 0 c\r\n"),
        "[Old logs] 10 0 2021-03-05 00:05;[a b.txt] 20 1234 1999-12-31 12:30;[c] 20 0 1998-01-02 17:45;");
}

TEST(FtpListing, NoLineIsSkippedSilently) {
    for (const char* line :
         {"just-a-long-name.txt", "-rw-rw-rw- 1 a b 12 Jan 01 2020", "-rw-rw-rw- 1 a b Jan 01 2020 x",
          "13-05-21 12:05AM 1 x", "03-05-21 12:05AM -1 x", "03-05-21"})
        EXPECT_THAT([&] { read(line); }, test::fails_with(Code::InvalidData, line));
}

}  // namespace
}  // namespace lsl::client
