// The modem functions of the Lasal32 API. Programs include Lasal32.h.
#pragma once
