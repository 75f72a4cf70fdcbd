"""Serves unit 1 with pymodbus, on a loopback port: pymodbus_server.py tcp|rtu|ascii ADDRESS=WORD..."""

import asyncio
import logging
import sys

from pymodbus import datastore, transaction
from pymodbus.server.async_io import ModbusTcpServer

FRAMERS = {
    "tcp": transaction.ModbusSocketFramer,
    "rtu": transaction.ModbusRtuFramer,
    "ascii": transaction.ModbusAsciiFramer,
}


async def serve(framing: str, assignments: list[str]) -> None:
    registers = [0] * 0x10000
    for assignment in assignments:
        address, word = assignment.split("=")
        registers[int(address, 16)] = int(word, 16)
    block = datastore.ModbusSequentialDataBlock(0, registers)
    unit = datastore.ModbusSlaveContext(hr=block, ir=block, zero_mode=True)
    context = datastore.ModbusServerContext({1: unit}, single=False)
    server = ModbusTcpServer(context, FRAMERS[framing], address=("127.0.0.1", 0))
    serving = asyncio.create_task(server.serve_forever())
    await server.serving
    print(f"tcp://127.0.0.1:{server.server.sockets[0].getsockname()[1]}", flush=True)
    await serving


if __name__ == "__main__":
    logging.disable()
    asyncio.run(serve(sys.argv[1], sys.argv[2:]))
