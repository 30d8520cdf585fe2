-- Wireshark dissectors for LASAL controllers: Online (TCP 1954), Comlink (TCP 1955 and 1956), and the
-- extension of this SDK. Both are also recognised on other ports, by their headers.
--
-- Copy this file into Wireshark's folder for personal Lua plugins, or: wireshark -X lua_script:lasal.lua

local lasal = Proto("lasal", "LASAL Online and Comlink")

local COMMANDS = {
    [0x22] = "FileLoad", [0x23] = "FileInfo", [0x2E] = "CpuStatus", [0x60] = "ProjectInfo", [0x6C] = "ExecIpr",
    [0x94] = "ValueList", [0xF0] = "Extension",
}
local MESSAGES = {
    [0] = "Instruction", "DefineCell", "StartList", "Report", "SessionInfo", "Nop", "MaxIdleTime", "Alive",
    [9] = "Logout",
}
local ROLES = { [0] = "One-way", "Question", "Unprocessed", "Answer" }
local OPCODES = {
    [0] = "GetObject", [3] = "Write", [8] = "Read", [11] = "Command", [32] = "GetDescriptorCrc",
    [41] = "GetVersion", [64] = "GetGlobalAddress", [65] = "GetData", [67] = "SetData", [69] = "GetObjectList",
    [70] = "VisuReady", [71] = "ReadServerList", [72] = "WriteServerList",
    [0xF0] = "Describe", [0xF1] = "ReadClient", [0xF2] = "WriteClient", [0xF3] = "Kill",
    [0xF4] = "WriteString",
}
local OPERATIONS = {
    [1] = "BindRun", [2] = "ReadMemory", [3] = "WriteMemory",
    [10] = "OpenFile", [11] = "ReadFile", [12] = "BeginUpload", [13] = "WriteUpload", [14] = "CommitUpload",
    [15] = "CloseHandle", [16] = "Flush", [17] = "SetAttributes", [18] = "Find", [19] = "RemoveFile",
    [20] = "RemoveFolder", [21] = "Rename", [22] = "MakeFolder", [23] = "ListDrives", [24] = "DiskSpace",
    [25] = "CheckDrive", [26] = "FormatDrive",
    [40] = "PlcInfo", [41] = "MemoryInfo", [42] = "SerialNumber", [43] = "ReadClock", [44] = "SetClock",
    [45] = "Run", [46] = "Reset", [47] = "Command", [48] = "FileUpdate",
    [60] = "BeginProject", [61] = "Link", [62] = "SaveProject",
    [70] = "LoginBegin", [71] = "LoginProve", [72] = "Route",
}
local STATES = { [0] = "READY", "ERROR", [3] = "BUSY" }
local MODES = { [0] = "Object", "Command server", "Data server", "Command client", "Data client", [8] = "Not found" }

-- The fields, and for each its size in bytes; "z" ends at a NUL, and "rest" at the end of the frame.
local fields, sizes = {}, {}
local function define(name, size, constructor, ...)
    fields[name] = constructor("lasal." .. name, ...)
    sizes[name] = size
end
local P = ProtoField
define("version", 2, P.uint16, "Version")
define("sequence", 2, P.uint16, "Sequence")
define("direction", 2, P.uint16, "Direction", base.DEC, { [1] = "Request", [3] = "Response" })
define("length", 4, P.uint32, "Length")
define("checksum", 2, P.uint16, "Header checksum", base.HEX)
define("command", 1, P.uint8, "Command", base.HEX, COMMANDS)
define("status", 3, P.bytes, "Status")
define("request_in", 0, P.framenum, "Request in", base.NONE, frametype.REQUEST)
define("message", 2, P.uint16, "Message", base.DEC, MESSAGES)
define("role", 2, P.uint16, "Role", base.DEC, ROLES, 0xC000)
define("operation", 2, P.uint16, "Operation", base.DEC, OPERATIONS)
define("opcode", 1, P.uint8, "Instruction", base.DEC, OPCODES)
define("state", 4, P.uint32, "Interpreter state", base.DEC, STATES)
define("block_length", 2, P.uint16, "Block length")
define("prefix", 1, P.uint8, "Prefix")
define("address", 4, P.uint32, "Address", base.HEX)
define("value", 4, P.int32, "Value")
define("method", 2, P.uint16, "Method")
define("mode", 2, P.uint16, "Kind", base.DEC, MODES)
define("loader", 2, P.uint16, "Loader version", base.HEX)
define("cpu_state", 1, P.uint8, "CPU state")
define("crc", 4, P.uint32, "Checksum", base.HEX)
define("word", 4, P.uint32, "Word", base.HEX)
define("flags", 1, P.uint8, "Flags", base.HEX)
define("library", 4, P.uint32, "Library version", base.HEX)
define("count", 4, P.uint32, "Count")
define("offset", 4, P.uint32, "Offset")
define("size", 4, P.uint32, "Size")
define("handle", 4, P.uint32, "Handle")
define("short_name", 11, P.bytes, "Short name")
define("file_time", 4, P.uint32, "FAT time", base.HEX)
define("cell", 2, P.uint16, "Cell")
define("interval", 2, P.uint16, "Interval in ms")
define("instance", 4, P.uint32, "Instance", base.HEX)
define("session", 4, P.uint32, "Session")
define("capacity", 2, P.uint16, "Capacity")
define("application", 4, P.uint32, "Application", base.HEX)
define("error", 4, P.uint32, "Error", base.HEX)
define("remote_error", 4, P.int32, "Controller's code")
define("extension_version", 2, P.uint16, "Peer's extension version")
define("name", "z", P.string, "Name")
define("path", "z", P.string, "Path")
define("project", "z", P.string, "Project")
define("text", "z", P.string, "Text")
define("data", "rest", P.bytes, "Data")
do
    local list = {}
    for _, field in pairs(fields) do
        list[#list + 1] = field
    end
    lasal.fields = list
end

local bad_header = ProtoExpert.new("lasal.bad_header", "No valid header", expert.group.PROTOCOL, expert.severity.ERROR)
local refused = ProtoExpert.new("lasal.refused", "The peer refused", expert.group.RESPONSE_CODE, expert.severity.WARN)
lasal.experts = { bad_header, refused }

-- The fields of each request and of its reply. Those marked ! also go into the Info column; what follows the
-- last is shown as data.
local LAYOUTS = {
    command = {
        FileLoad = { "library count size path! offset" },
        FileInfo = { "library size path!", "short_name flags file_time size!" },
        CpuStatus = { "", "cpu_state!" },
        ProjectInfo = { "word word", "crc count word project! word word" },
    },
    opcode = {
        GetObject = { "name!", "address! word mode" },
        GetGlobalAddress = { "name!", "address!" },
        Read = { "prefix address!", "value!" },
        Write = { "address! prefix value!", "value!" },
        Command = { "address! method!" },
        GetDescriptorCrc = { "", "crc!" },
        GetVersion = { "", "loader!" },
        GetData = { "address! count!" },
        SetData = { "address!" },
        ReadServerList = { "count!", "count!" },
        WriteServerList = { "count!" },
        Describe = { "address!", "flags text! name" },
        ReadClient = { "address!", "value!" },
        WriteClient = { "address! value!", "value!" },
        Kill = { "address!" },
        WriteString = { "address! size! offset!" },
    },
    operation = {
        BindRun = { "", "instance" },
        ReadMemory = { "address! size!" },
        WriteMemory = { "address!" },
        OpenFile = { "path!", "handle size!" },
        ReadFile = { "handle offset! count!" },
        BeginUpload = { "flags flags size path!", "handle" },
        WriteUpload = { "handle offset!" },
        CommitUpload = { "handle flags" },
        CloseHandle = { "handle" },
        SetAttributes = { "flags path!" },
        Find = { "path! name" },
        RemoveFile = { "path!" },
        RemoveFolder = { "path!" },
        Rename = { "path! path!" },
        MakeFolder = { "flags path!" },
        Command = { "text!" },
        BeginProject = { "project!" },
    },
    message = {
        DefineCell = { "cell! address! interval" },
        Report = { "address cell! value!" },
        SessionInfo = { "word instance session capacity capacity application", "word instance session capacity capacity" },
        MaxIdleTime = { "count!" },
    },
}

local SIGNATURE = "LSL-PEER"

-- Wireshark 4.0's own conversion cuts the result to the length of its input.
local function latin1_to_utf8(character)
    return string.char(0xC0 + math.floor(character:byte() / 64), 0x80 + character:byte() % 64)
end

-- Reads one frame from front to back, into its tree and its line of the Info column.
local Reader = {}
Reader.__index = Reader

function Reader.new(tvb, tree, title)
    return setmetatable({ tvb = tvb, at = 0, tree = tree:add(lasal, tvb(), title), words = {} }, Reader)
end

function Reader:left()
    return self.tvb:len() - self.at
end

function Reader:say(word)
    self.words[#self.words + 1] = word
end

-- Returns the field's value, or nil if the frame ends before it.
function Reader:take(name, shown)
    local size = sizes[name]
    if size == "z" then
        size = self:left() > 0 and self.tvb:raw(self.at):find("\0", 1, true) or 0
    elseif size == "rest" then
        size = self:left()
    end
    if size == 0 or size > self:left() then
        return nil
    end
    local range = self.tvb(self.at, size)
    self.at = self.at + size
    local value
    if sizes[name] == "z" then
        value = self.tvb:raw(self.at - size, size):sub(1, -2):gsub("[\128-\255]", latin1_to_utf8)
        self.tree:add(fields[name], range, value)
    else
        value = size <= 4 and (name == "value" and range:le_int() or range:le_uint()) or 0
        self.tree:add_le(fields[name], range)
    end
    if shown then
        self:say(name == "address" and string.format("0x%08X", value) or (tostring(value):gsub("[\1-\31\127]", "?")))
    end
    return value
end

function Reader:take_all(layout)
    for name, mark in (layout or ""):gmatch("([%w_]+)(!?)") do
        if self:take(name, mark == "!") == nil then
            break
        end
    end
end

-- Returns whether a peer's signature follows the known fields.
function Reader:take_signature()
    if self:left() < #SIGNATURE + 2 or self.tvb:raw(self.at, #SIGNATURE) ~= SIGNATURE then
        return false
    end
    self.at = self.at + #SIGNATURE
    self:take("extension_version")
    self:say("(peer)")
    return true
end

-- Takes a field that names what is asked. Returns that name, and the layouts of the request and the reply.
function Reader:take_kind(field, names)
    local number = self:take(field)
    local name = names[number] or string.format("%s 0x%02X", field, number or 0)
    return name, LAYOUTS[field][name] or {}
end

-- Returns what the reply will need to know.
local function take_instruction(reader)
    reader:take("block_length")
    local name, layout = reader:take_kind("opcode", OPCODES)
    reader:say(name)
    reader:take_all(layout[1])
    return { name = name, reply = layout[2], is_instruction = true }
end

local function take_reply(reader, asked)
    reader:say(asked.name)
    if asked.is_instruction then
        reader:say(STATES[reader:take("state")])
        reader:take("block_length")
    end
    reader:take_all(asked.reply)
    return (asked.name == "ProjectInfo" or asked.name == "GetVersion") and reader:take_signature()
end

-- Frames are seen in order only once, so what each reply answers is noted then.
local links, answered
function lasal.init()
    links, answered = {}, {}
end

local function link_of(pinfo)
    local from = tostring(pinfo.src) .. ":" .. pinfo.src_port
    local to = tostring(pinfo.dst) .. ":" .. pinfo.dst_port
    local key = from < to and from .. " " .. to or to .. " " .. from
    links[key] = links[key] or { asked = {} }
    return links[key]
end

local function note_request(pinfo, key, asked)
    if not pinfo.visited then
        local link = link_of(pinfo)
        asked.frame, asked.to_peer = pinfo.number, link.is_peer
        link.asked[key] = asked
    end
end

local function request_for(reader, pinfo, key)
    local id = pinfo.number .. " " .. key
    if not pinfo.visited then
        answered[id] = link_of(pinfo).asked[key]
    end
    if answered[id] then
        reader.tree:add(fields.request_in, answered[id].frame):set_generated()
    end
    return answered[id]
end

local function online_request(reader, pinfo, sequence)
    local name, layout = reader:take_kind("command", COMMANDS)
    if name == "ExecIpr" then
        return note_request(pinfo, sequence, take_instruction(reader))
    end
    if name == "Extension" then
        reader:say(name)
        name, layout = reader:take_kind("operation", OPERATIONS)
    end
    reader:say(name)
    reader:take_all(layout[1])
    note_request(pinfo, sequence, { name = name, reply = layout[2] })
end

local function online_response(reader, pinfo, sequence)
    local outcome = reader:take("status") % 256
    local asked = request_for(reader, pinfo, sequence)
    -- Only a peer's status bytes have a known meaning.
    if asked and asked.to_peer and outcome ~= 0 then
        reader:say(asked.name .. " refused:")
        reader.tree:add_proto_expert_info(refused)
        reader:take_all("error remote_error text!")
    elseif asked and take_reply(reader, asked) then
        link_of(pinfo).is_peer = true
    end
end

local function online_frame(reader, pinfo)
    reader:take("version")
    local sequence = reader:take("sequence")
    local is_request = reader:take("direction") == 1
    reader:take_all("length checksum")
    reader:say(is_request and "Request" or "Response")
    if is_request then
        online_request(reader, pinfo, sequence)
    else
        online_response(reader, pinfo, sequence)
    end
end

local function comlink_frame(reader, pinfo)
    reader:take_all("length word")
    local name, layout = reader:take_kind("message", MESSAGES)
    local role = ROLES[math.floor(reader:take("role") / 0x4000)]
    reader:say(role)
    if name ~= "Instruction" then
        reader:say(name)
        reader:take_all(layout[role == "Answer" and 2 or 1])
    elseif role == "Answer" then
        take_reply(reader, request_for(reader, pinfo, name) or { name = name, is_instruction = true })
    else
        reader:take("state")
        note_request(pinfo, name, take_instruction(reader))
    end
end

local HEADER = 12
local MAX_ONLINE_PAYLOAD = 1024 * 1024 + 1024

-- The size of the frame that starts at `at`, its protocol, and what reads it; nil if there is none.
local function measure(tvb, at)
    local function number(offset, size)
        return tvb(at + offset, size):le_uint()
    end
    if number(6, 2) == 0xFACE and number(0, 4) >= 4 and number(0, 4) <= 516 then
        return 8 + number(0, 4), "Comlink", comlink_frame
    end
    local direction, length = number(4, 2), number(6, 4)
    local sum = number(0, 2) + number(2, 2) + direction + number(6, 2) + number(8, 2) + number(10, 2)
    -- Whether a stock controller adds the carry to the checksum is unknown, so both ways pass.
    local sum_fits = sum % 0x10000 == 0xFFFF or sum % 0xFFFF == 0
    if number(0, 2) == 1 and (direction == 1 or direction == 3) and length <= MAX_ONLINE_PAYLOAD and sum_fits then
        return HEADER + direction + length, "Online", online_frame
    end
    return nil
end

function lasal.dissector(tvb, pinfo, tree)
    local at, lines = 0, {}
    while at < tvb:len() do
        local left = tvb:len() - at
        local size, protocol, read_frame
        if left >= HEADER then
            size, protocol, read_frame = measure(tvb, at)
        end
        if left < HEADER or (size and size > left) then
            pinfo.desegment_offset = at
            pinfo.desegment_len = size and size - left or DESEGMENT_ONE_MORE_SEGMENT
            break
        elseif not size then
            tree:add(lasal, tvb(at)):add_proto_expert_info(bad_header)
            lines[#lines + 1] = "No valid header"
            break
        end
        local reader = Reader.new(tvb(at, size):tvb(), tree, "LASAL " .. protocol)
        read_frame(reader, pinfo)
        reader:take("data")
        lines[#lines + 1] = table.concat(reader.words, " ")
        reader.tree:append_text(", " .. lines[#lines])
        pinfo.cols.protocol = "LASAL " .. protocol
        at = at + size
    end
    if #lines > 0 then
        pinfo.cols.info = table.concat(lines, "; ")
    end
    return tvb:len()
end

for _, port in ipairs({ 1954, 1955, 1956 }) do
    DissectorTable.get("tcp.port"):add(port, lasal)
end

lasal:register_heuristic("tcp", function(tvb, pinfo, tree)
    if tvb:len() < HEADER or not measure(tvb, 0) then
        return false
    end
    pinfo.conversation = lasal
    lasal.dissector(tvb, pinfo, tree)
    return true
end)
