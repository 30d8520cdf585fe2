"""Follows several controllers at once with asyncio. Usage: many_machines.py [TARGET...]"""
import asyncio
import sys

import lasal


async def follow(target: str) -> None:
    async with lasal.aio.connect(target) as plc, plc.watch("Oven.Temperature:REAL") as changes:
        setpoint = await plc.read("Oven.Setpoint:REAL")
        for _ in range(3):
            change = await anext(changes)
            print(target, change.error or f"{change.value:.1f} of {setpoint} °C")


async def main() -> None:
    await asyncio.gather(*map(follow, sys.argv[1:] or ["LOOP:", "LOOP:"]))


asyncio.run(main())
